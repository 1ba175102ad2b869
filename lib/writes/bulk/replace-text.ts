import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { z } from 'zod';
import { checkInput } from '#lib/basics/errors/check-input.ts';
import { Problem } from '#lib/basics/errors/problem.ts';
import { counted, named } from '#lib/basics/text/wording.ts';
import { getCollection } from '#lib/reads/collections/get-collection.ts';
import type { RequestContext } from '#lib/storage/database/context.ts';
import { runSql, runSqlRow } from '#lib/storage/database/run-sql.ts';
import { setEach } from '#lib/writes/editing/set-each.ts';
import { lockItems } from '#lib/writes/operations/change-items.ts';
import { type Done, operate, type Operation, type Report } from '#lib/writes/operations/operate.ts';
import { requireCount } from '#lib/writes/operations/require-count.ts';
import { replacementSchema, selectionSchema } from './bulk-request.ts';
import { selectionSql } from './change-many.ts';
import { type ReplacedText, type Replacer, replacerFor } from './replacer.ts';

const EXAMPLES = 5;
const BATCH = 2_000;

const previewSchema = z.object({ selection: selectionSchema, replacement: replacementSchema });
/** With the count that the user agreed to. */
const requestSchema = previewSchema.extend({ count: z.int() });

export type PreviewRequest = z.output<typeof previewSchema>;
export type ReplaceRequest = z.output<typeof requestSchema>;

export interface ReplacePreview {
  /** How many items would change. */
  count: number;
  examples: ReplacedText[];
  /** Why the change would be refused, if one of the texts that were tried shows that it would. */
  refusal: string | null;
}

function findRefusal({ check }: Replacer, texts: ReplacedText[]): string | null {
  try {
    texts.forEach(check);
    return null;
  } catch (error) {
    if (error instanceof Problem) return error.message;
    throw error;
  }
}

/** Tries the shortest and the longest result too, which are the likeliest to be refused. */
export async function previewReplace(
  em: EntityManager,
  slug: string,
  request: PreviewRequest,
): Promise<ReplacePreview> {
  const { selection, replacement } = checkInput(previewSchema, request);
  const replacer = replacerFor(await getCollection(em, slug), replacement);
  const { count, examples, extremes } = await runSqlRow(
    em,
    sql<{ count: number; examples: ReplacedText[]; extremes: ReplacedText[] }>`
      with replaced as materialized (
        select ${replacer.columns} from item
        where ${await selectionSql(em, slug, selection)} and ${replacer.changes}
      )
      select (select count(*)::int from replaced) as count,
        to_json(array(select replaced from replaced order by id limit ${EXAMPLES})) as examples,
        to_json(array(
          (select replaced from replaced order by octet_length(btrim(after)) limit 1) union all
          (select replaced from replaced order by length(after) desc limit 1)
        )) as extremes`,
  );
  return { count, examples, refusal: findRefusal(replacer, [...examples, ...extremes]) };
}

/** Replaces text in one field of all the selected items, or of none. */
export function replaceText(
  context: RequestContext,
  slug: string,
  request: ReplaceRequest,
): Promise<Done> {
  async function work(operation: Operation): Promise<Report> {
    const { em } = operation;
    const { selection, replacement, count } = checkInput(requestSchema, request);
    const collection = await getCollection(em, slug);
    const { field, changes, columns, check } = replacerFor(collection, replacement);
    const ids = await lockItems(em, sql`${await selectionSql(em, slug, selection)} and ${changes}`);
    requireCount(ids.length, count);

    // The new texts pass through here in batches, to be tidied and checked as typed ones are.
    for (let start = 0; start < ids.length; start += BATCH) {
      const batch = ids.slice(start, start + BATCH);
      const texts = await runSql(
        em,
        sql<ReplacedText>`select ${columns} from item where item.id = any(${batch})`,
      );
      const edits = texts.map((text) => ({ id: text.id, input: check(text) }));
      await setEach(operation, collection.id, edits);
    }
    const { find, replaceWith } = replacement;
    const what =
      replaceWith === ''
        ? `Removed ${named(find)} from`
        : `Replaced ${named(find)} with ${named(replaceWith)} in`;
    const summary = `${what} ${named(field.label)} of ${counted(operation.itemCount, 'item')}`;
    return { collectionId: collection.id, summary };
  }
  return operate(context, work, { isBulk: true });
}
