import { z } from 'zod';
import { checkInput } from '#lib/basics/errors/check-input.ts';
import { Problem, quoted } from '#lib/basics/errors/problem.ts';
import { LIMITS } from '#lib/basics/limits.ts';
import { distinctTerms, foldTerm } from '#lib/basics/text/term-spelling.ts';
import { counted, named } from '#lib/basics/text/wording.ts';
import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import { keyAmong, labelTaken, rivalOf } from '#lib/fields/custom/define-field.ts';
import type { NewField } from '#lib/fields/custom/starter-sets.ts';
import { CUSTOM_TYPE_NAMES, CUSTOM_TYPES } from '#lib/fields/types/custom-types.ts';
import { label, line } from '#lib/fields/types/value-rules.ts';
import { getCollection } from '#lib/reads/collections/get-collection.ts';
import type { RequestContext } from '#lib/storage/database/context.ts';
import { changeRecord, now } from '#lib/writes/operations/change-record.ts';
import { type Done, operate, type Operation } from '#lib/writes/operations/operate.ts';
import { ensureCustomFields, lockFields, type FieldRow } from './ensure-fields.ts';

export const fieldSchema = z.object({
  label,
  type: z.enum(CUSTOM_TYPE_NAMES),
  choices: z.array(z.string()).transform(distinctTerms).pipe(z.array(line).max(LIMITS.pageSize)),
});

/** A collection's fields, locked for an operation. */
export interface Fields {
  operation: Operation;
  collectionId: number;
  stored: FieldRow[];
}

function changeFields(
  context: RequestContext,
  slug: string,
  work: (fields: Fields) => Promise<string>,
): Promise<Done> {
  return operate(context, async (operation) => {
    const { id: collectionId } = await getCollection(operation.em, slug);
    const stored = await lockFields(operation, collectionId);
    return { collectionId, summary: await work({ operation, collectionId, stored }) };
  });
}

export function fieldOf({ stored }: Pick<Fields, 'stored'>, given: string): FieldRow {
  const key = checkInput(z.string(), given);
  const field = stored.find((each) => each.key === key && !each.isRemoved);
  if (field === undefined) throw new Problem('not-found', `There is no field ${quoted(key)}.`);
  return field;
}

function setColumns(
  { operation }: Fields,
  { id }: FieldRow,
  values: Record<string, unknown>,
): Promise<void> {
  return changeRecord(operation, { table: 'custom_field', id }, values);
}

export function addFields(context: RequestContext, slug: string, given: NewField[]): Promise<Done> {
  return changeFields(context, slug, async ({ operation, collectionId, stored }) => {
    const added: CustomFieldDefinition[] = [];
    for (const each of checkInput(z.array(z.unknown()), given)) {
      const field = checkInput(fieldSchema, each);
      const choices = CUSTOM_TYPES[field.type].hasChoices ? field.choices : [];
      const known = [...stored, ...added];
      if (rivalOf(field, known) !== undefined) throw labelTaken(field.label);
      added.push({ ...field, choices, key: keyAmong({ ...field, choices }, known) });
    }
    await ensureCustomFields(operation, collectionId, added);
    const [first] = added;
    return `Added ${first && added.length === 1 ? `the field ${named(first.label)}` : counted(added.length, 'field')}`;
  });
}

/** Items keep a value whose choice is no longer offered. Returns the step's summary. */
export async function setLabelAndChoices(
  fields: Fields,
  field: FieldRow,
  { label, choices }: Omit<NewField, 'type'>,
): Promise<string> {
  const others = fields.stored.filter((each) => each !== field && !each.isRemoved);
  if (others.some((each) => foldTerm(each.label) === foldTerm(label))) throw labelTaken(label);
  await setColumns(fields, field, {
    label,
    choices: CUSTOM_TYPES[field.type].hasChoices ? choices : [],
  });
  return `Edited the field ${named(label)}`;
}

export function editField(
  context: RequestContext,
  slug: string,
  key: string,
  given: Omit<NewField, 'type'>,
): Promise<Done> {
  return changeFields(context, slug, (fields) =>
    setLabelAndChoices(
      fields,
      fieldOf(fields, key),
      checkInput(fieldSchema.omit({ type: true }), given),
    ),
  );
}

export function orderFields(context: RequestContext, slug: string, keys: string[]): Promise<Done> {
  return changeFields(context, slug, async (fields) => {
    for (const [position, key] of checkInput(z.array(z.string()), keys).entries())
      await setColumns(fields, fieldOf(fields, key), { position });
    return 'Reordered the fields';
  });
}

/** Hides the field. Items keep their values, which show again if it is added back. */
export function removeField(context: RequestContext, slug: string, key: string): Promise<Done> {
  return changeFields(context, slug, async (fields) => {
    const field = fieldOf(fields, key);
    await setColumns(fields, field, { deleted_at: now() });
    return `Removed the field ${named(field.label)}`;
  });
}
