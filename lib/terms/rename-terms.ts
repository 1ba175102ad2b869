import { sql } from 'kysely';
import { z } from 'zod';
import { getCollection } from '#lib/collections/get-collection.ts';
import { LIMITS } from '#lib/config/limits.ts';
import type { Catalogue } from '#lib/db/storage.ts';
import { checkInput } from '#lib/errors/check-input.ts';
import { Problem, quoted } from '#lib/errors/problem.ts';
import { lockItems, patchItems } from '#lib/history/change-items.ts';
import { changeRecord } from '#lib/history/change-record.ts';
import { type Done, operate, type Operation, type Report } from '#lib/history/operate.ts';
import { line } from '#lib/items/item-draft.ts';
import { counted, named } from '#lib/text/wording.ts';
import { renameTermsInViews } from '#lib/views/view-terms.ts';
import { ensureTerms, TERM_KINDS, termColumns, type TermKind } from './ensure-terms.ts';
import { findTerms } from './find-terms.ts';
import { rewrittenTopics } from './rewrite-topics.ts';
import { tidyTerm } from './term-spelling.ts';

const renamingSchema = z.object({
  kind: z.enum(TERM_KINDS),
  from: z.array(line).min(1).max(LIMITS.filterValues),
  to: z.string().transform(tidyTerm).pipe(line),
});

export type Renaming = z.output<typeof renamingSchema>;

/** Items in the trash change too, or restoring one would bring the old name back. */
async function replaceTerms(
  operation: Operation,
  kind: TermKind,
  fromIds: number[],
  toId: number,
): Promise<number[]> {
  if (kind === 'country') {
    const ids = await lockItems(operation.em, sql`country_id = any(${fromIds})`);
    return patchItems(operation, ids, sql`jsonb_build_object('country_id', ${toId}::int)`);
  }
  const ids = await lockItems(operation.em, sql`topic_ids && ${fromIds}`);
  const topics = rewrittenTopics(new Map(fromIds.map((id) => [id, toId])));
  return patchItems(operation, ids, sql`jsonb_build_object('topic_ids', ${topics})`);
}

/** Gives countries or topics one name, as typed. If another has it already, that is a merge. */
export function renameTerms(catalogue: Catalogue, slug: string, renaming: Renaming): Promise<Done> {
  async function work(operation: Operation): Promise<Report> {
    const { kind, from, to } = checkInput(renamingSchema, renaming);
    const { id: collectionId } = await getCollection(operation.em, slug);
    const sources = await findTerms(operation.em, kind, collectionId, from);
    if (sources.length === 0)
      throw new Problem('not-found', `There is no ${kind} ${quoted(from.join(', '))}.`);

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
  return operate(catalogue, work, { isBulk: true });
}
