import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { z } from 'zod';
import { checkInput } from '#lib/basics/errors/check-input.ts';
import { Problem } from '#lib/basics/errors/problem.ts';
import { counted, named } from '#lib/basics/text/wording.ts';
import { getCollection } from '#lib/reads/collections/get-collection.ts';
import type { RequestContext } from '#lib/storage/database/context.ts';
import { runSqlRow } from '#lib/storage/database/run-sql.ts';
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

/** Tries the shortest and the longest text too, which are the likeliest to be refused. */
export async function previewReplace(
  em: EntityManager,
  slug: string,
  request: PreviewRequest,
): Promise<ReplacePreview> {
  const { selection, replacement } = checkInput(previewSchema, request);
  const replacer = replacerFor(await getCollection(em, slug), replacement);
  // `offset 0` has each text read once.
  const { count, first, extremes } = await runSqlRow(
    em,
    sql<{ count: number; first: number[] | null; extremes: number[] }>`
      select count(*)::int as count, (array_agg(id order by id))[1:${EXAMPLES}] as first,
        array_remove(array[
          (min(array[octet_length(text), id]))[2], (max(array[octet_length(text), id]))[2]
        ], null) as extremes
      from (
        select item.id, ${replacer.text} as text from item
        where ${await selectionSql(em, slug, selection)} offset 0
      ) as selected
      where ${replacer.changes(sql`text`)}`,
  );
  const tried = await replacer.read(em, [...(first ?? []), ...extremes]);
  return { count, examples: tried.slice(0, EXAMPLES), refusal: findRefusal(replacer, tried) };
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
    const { field, text, changes, read, check } = replacerFor(collection, replacement);
    const ids = await lockItems(
      em,
      sql`${await selectionSql(em, slug, selection)} and ${changes(text)}`,
    );
    requireCount(ids.length, count);

    // The new texts pass through here in batches, to be tidied and checked as typed ones are.
    for (let start = 0; start < ids.length; start += BATCH) {
      const texts = await read(em, ids.slice(start, start + BATCH));
      const edits = texts.map((each) => ({ id: each.id, input: check(each) }));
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
