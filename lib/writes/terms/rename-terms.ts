import { sql } from 'kysely';
import { z } from 'zod';
import { checkInput } from '#lib/basics/errors/check-input.ts';
import { Problem, quoted } from '#lib/basics/errors/problem.ts';
import { LIMITS } from '#lib/basics/limits.ts';
import { tidyTerm } from '#lib/basics/text/term-spelling.ts';
import { counted, named } from '#lib/basics/text/wording.ts';
import { line } from '#lib/fields/types/value-rules.ts';
import { getCollection } from '#lib/reads/collections/get-collection.ts';
import type { RequestContext } from '#lib/storage/database/context.ts';
import {
  ensureTerms,
  TERM_KINDS,
  termColumns,
  type TermKind,
} from '#lib/storage/terms/ensure-terms.ts';
import { findTerms } from '#lib/storage/terms/find-terms.ts';
import { lockItems, patchItems } from '#lib/writes/operations/change-items.ts';
import { changeRecord } from '#lib/writes/operations/change-record.ts';
import { type Done, operate, type Operation, type Report } from '#lib/writes/operations/operate.ts';
import { rewrittenTopics } from './rewrite-topics.ts';
import { renameTermsInViews } from './view-terms.ts';

const renamingSchema = z.object({
  kind: z.enum(TERM_KINDS),
  from: z.array(line).min(1).max(LIMITS.filterValues),
  to: z.string().transform(tidyTerm).pipe(line),
});

export type Renaming = z.output<typeof renamingSchema>;

async function getTerms(
  { em }: Operation,
  kind: TermKind,
  collectionId: number,
  names: string[],
): Promise<number[]> {
  const ids = await findTerms(em, kind, collectionId, names);
  if (ids.length > 0) return ids;
  throw new Problem('not-found', `There is no ${kind} ${quoted(names.join(', '))}.`);
}

/** Items in the trash change too, or restoring one would bring the old name back. */
async function replaceTerms(
  operation: Operation,
  kind: TermKind,
  fromIds: number[],
  toId: number | null,
): Promise<number[]> {
  if (kind === 'country') {
    const ids = await lockItems(operation.em, sql`country_id = any(${fromIds})`);
    return patchItems(operation, ids, sql`jsonb_build_object('country_id', ${toId}::int)`);
  }
  const ids = await lockItems(operation.em, sql`topic_ids && ${fromIds}`);
  const topics = rewrittenTopics(new Map(fromIds.map((id) => [id, toId])));
  return patchItems(operation, ids, sql`jsonb_build_object('topic_ids', ${topics})`);
}

/** Renames countries or topics, exactly as typed. If the name is taken, they are merged into it. */
export function renameTerms(
  context: RequestContext,
  slug: string,
  renaming: Renaming,
): Promise<Done> {
  async function work(operation: Operation): Promise<Report> {
    const { kind, from, to } = checkInput(renamingSchema, renaming);
    const { id: collectionId } = await getCollection(operation.em, slug);
    const sources = await getTerms(operation, kind, collectionId, from);
    const [toId = 0] = (await ensureTerms(operation.em, kind, collectionId, [to])).values();
    await changeRecord(operation, { table: kind, id: toId }, termColumns(kind, to));
    const others = sources.filter((id) => id !== toId);
    const changed = await replaceTerms(operation, kind, others, toId);
    await renameTermsInViews(operation, slug, { kind, from, to });

    const reach = changed.length === 0 ? '' : ` on ${counted(changed.length, 'item')}`;
    return {
      collectionId,
      summary: `Changed the ${kind} ${named(from.join(', '))} to ${named(to)}${reach}`,
    };
  }
  return operate(context, work, { isBulk: true });
}

/** Clears countries or topics from the items that have them. */
export function deleteTerms(
  context: RequestContext,
  slug: string,
  kind: TermKind,
  names: string[],
): Promise<Done> {
  async function work(operation: Operation): Promise<Report> {
    const { id: collectionId } = await getCollection(operation.em, slug);
    const ids = await getTerms(operation, kind, collectionId, names);
    const { length } = await replaceTerms(operation, kind, ids, null);
    const summary = `Deleted the ${kind} ${named(names.join(', '))} from ${counted(length, 'item')}`;
    return { collectionId, summary };
  }
  return operate(context, work, { isBulk: true });
}
