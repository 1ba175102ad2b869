import { z } from 'zod';
import { CUSTOM_FIELD_TYPES } from '#entities/custom-values.ts';
import type { CustomFieldDefinition } from '#lib/collections/custom-field-definition.ts';
import { getCollection } from '#lib/collections/get-collection.ts';
import { LIMITS } from '#lib/config/limits.ts';
import type { Catalogue } from '#lib/db/storage.ts';
import { checkInput } from '#lib/errors/check-input.ts';
import { Problem, quoted } from '#lib/errors/problem.ts';
import { changeRecord, now } from '#lib/history/change-record.ts';
import { type Done, operate, type Operation } from '#lib/history/operate.ts';
import { label, line } from '#lib/items/item-draft.ts';
import { distinctTerms, foldTerm } from '#lib/terms/term-spelling.ts';
import { counted, named } from '#lib/text/wording.ts';
import { keyAmong, labelTaken, rivalOf } from './define-field.ts';
import { ensureCustomFields, lockFields, type StoredField } from './ensure-fields.ts';
import type { NewField } from './starter-sets.ts';

const fieldSchema = z.object({
  label,
  type: z.enum(CUSTOM_FIELD_TYPES),
  choices: z.array(z.string()).transform(distinctTerms).pipe(z.array(line).max(LIMITS.pageSize)),
});

interface Fields {
  operation: Operation;
  collectionId: number;
  stored: StoredField[];
}

function changeFields(
  catalogue: Catalogue,
  slug: string,
  work: (fields: Fields) => Promise<string>,
): Promise<Done> {
  return operate(catalogue, async (operation) => {
    const { id: collectionId } = await getCollection(operation.em, slug);
    const stored = await lockFields(operation, collectionId);
    return { collectionId, summary: await work({ operation, collectionId, stored }) };
  });
}

function fieldOf({ stored }: Fields, key: string): StoredField {
  const field = stored.find((each) => each.key === key && !each.isRemoved);
  if (field === undefined) throw new Problem('not-found', `There is no field ${quoted(key)}.`);
  return field;
}

function setColumns(
  { operation }: Fields,
  { id }: StoredField,
  values: Record<string, unknown>,
): Promise<void> {
  return changeRecord(operation, { table: 'custom_field', id }, values);
}

export function addFields(catalogue: Catalogue, slug: string, given: NewField[]): Promise<Done> {
  return changeFields(catalogue, slug, async ({ operation, collectionId, stored }) => {
    const added: CustomFieldDefinition[] = [];
    for (const each of given) {
      const field = checkInput(fieldSchema, each);
      const choices = field.type === 'choice' ? field.choices : [];
      const known = [...stored, ...added];
      if (rivalOf(field, known) !== undefined) throw labelTaken(field.label);
      added.push({ ...field, choices, key: keyAmong({ ...field, choices }, known) });
    }
    await ensureCustomFields(operation, collectionId, added);
    const [first] = added;
    return `Added ${first && added.length === 1 ? `the field ${named(first.label)}` : counted(added.length, 'field')}`;
  });
}

/** The key and the type stay, and so does a value whose choice is no longer offered. */
export function editField(
  catalogue: Catalogue,
  slug: string,
  key: string,
  given: Omit<NewField, 'type'>,
): Promise<Done> {
  return changeFields(catalogue, slug, async (fields) => {
    const field = fieldOf(fields, key);
    const { label, choices } = checkInput(fieldSchema.omit({ type: true }), given);
    const others = fields.stored.filter((each) => each !== field && !each.isRemoved);
    if (others.some((each) => foldTerm(each.label) === foldTerm(label))) throw labelTaken(label);
    await setColumns(fields, field, { label, choices: field.type === 'choice' ? choices : [] });
    return `Edited the field ${named(label)}`;
  });
}

export function orderFields(catalogue: Catalogue, slug: string, keys: string[]): Promise<Done> {
  return changeFields(catalogue, slug, async (fields) => {
    for (const [position, key] of keys.entries())
      await setColumns(fields, fieldOf(fields, key), { position });
    return 'Reordered the fields';
  });
}

/** Hides the field. Items keep their values, which show again if it is added back. */
export function removeField(catalogue: Catalogue, slug: string, key: string): Promise<Done> {
  return changeFields(catalogue, slug, async (fields) => {
    const field = fieldOf(fields, key);
    await setColumns(fields, field, { deleted_at: now() });
    return `Removed the field ${named(field.label)}`;
  });
}
