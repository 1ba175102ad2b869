import { z } from 'zod';
import { checkInput } from '#lib/basics/errors/check-input.ts';
import { LIMITS } from '#lib/basics/limits.ts';
import { tidyTerm } from '#lib/basics/text/term-spelling.ts';
import { counted, named } from '#lib/basics/text/wording.ts';
import { oneOfOrCustom } from '#lib/fields/custom/custom-path.ts';
import { line } from '#lib/fields/types/value-rules.ts';
import { getCollection } from '#lib/reads/collections/get-collection.ts';
import {
  BUILT_IN_TIDY_FIELDS,
  getWordsField,
  isTermField,
  type TidyField,
} from '#lib/reads/values/tidy-fields.ts';
import type { RequestContext } from '#lib/storage/database/context.ts';
import type { TermKind } from '#lib/storage/terms/ensure-terms.ts';
import { lockFields } from '#lib/writes/custom-fields/ensure-fields.ts';
import { type Done, operate, type Operation, type Report } from '#lib/writes/operations/operate.ts';
import { deleteTerms, renameTerms } from '#lib/writes/terms/rename-terms.ts';
import { type Replacement, replaceValues } from './replace-values.ts';

const selectionSchema = z.object({
  field: oneOfOrCustom(BUILT_IN_TIDY_FIELDS),
  from: z.array(line).min(1).max(LIMITS.filterValues),
});

const renamingSchema = selectionSchema.extend({ to: z.string().transform(tidyTerm).pipe(line) });

export type ValueSelection = z.output<typeof selectionSchema>;
export type ValueRenaming = z.output<typeof renamingSchema>;

function replaceInField(
  context: RequestContext,
  slug: string,
  name: Exclude<TidyField, TermKind>,
  { from, to }: Replacement,
): Promise<Done> {
  async function work(operation: Operation): Promise<Report> {
    const { id: collectionId } = await getCollection(operation.em, slug);
    const stored = await lockFields(operation, collectionId);
    const shown = stored.filter(({ isRemoved }) => !isRemoved);
    const field = getWordsField(name, shown);
    const fields = { operation, collectionId, stored };
    const { length } = await replaceValues(fields, slug, field, { from, to });

    const old = named((from.length > 1 ? from.filter((each) => each !== to) : from).join(', '));
    const change = to === null ? `Deleted ${old}` : `Changed ${old} to ${named(to)}`;
    const summary = `${change} in ${named(field.label)} on ${counted(length, 'item')}`;
    return { collectionId, summary };
  }
  return operate(context, work, { isBulk: true });
}

/** Renames values of a field. If the new name is in use, they are merged into it. */
export async function renameValues(
  context: RequestContext,
  slug: string,
  given: ValueRenaming,
): Promise<Done> {
  const { field, from, to } = checkInput(renamingSchema, given);
  return isTermField(field)
    ? renameTerms(context, slug, { kind: field, from, to })
    : replaceInField(context, slug, field, { from, to });
}

/** Clears values of a field from the items that have them. */
export async function deleteValues(
  context: RequestContext,
  slug: string,
  given: ValueSelection,
): Promise<Done> {
  const { field, from } = checkInput(selectionSchema, given);
  return isTermField(field)
    ? deleteTerms(context, slug, field, from)
    : replaceInField(context, slug, field, { from, to: null });
}
