import { z } from 'zod';
import { checkInput } from '#lib/basics/errors/check-input.ts';
import { named } from '#lib/basics/text/wording.ts';
import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import { customPath, getCustomField } from '#lib/fields/custom/custom-path.ts';
import { keyAmong, labelTaken, sameLabel } from '#lib/fields/custom/define-field.ts';
import { CUSTOM_TYPES } from '#lib/fields/types/custom-types.ts';
import { getCollection } from '#lib/reads/collections/get-collection.ts';
import type { RequestContext } from '#lib/storage/database/context.ts';
import { type Done, operate } from '#lib/writes/operations/operate.ts';
import { fieldSchema } from './edit-fields.ts';
import { ensureCustomFields, lockFields } from './ensure-fields.ts';

export const newFieldSchema = z
  .strictObject({ ...fieldSchema.shape, choices: fieldSchema.shape.choices.default([]) })
  .refine(({ type, choices }) => choices.length === 0 || CUSTOM_TYPES[type].hasChoices, {
    path: ['choices'],
    error: 'are only for a choice field',
  });

/** Adds a field whose label is free, or brings back a removed one with that label and type. */
export function addField(
  context: RequestContext,
  slug: string,
  given: unknown,
): Promise<Done & { field: CustomFieldDefinition }> {
  return operate(context, async (operation) => {
    const { id: collectionId } = await getCollection(operation.em, slug);
    const wanted = checkInput(newFieldSchema, given);
    const stored = await lockFields(operation, collectionId);
    if (stored.some((each) => !each.isRemoved && sameLabel(each, wanted))) {
      throw labelTaken(wanted.label);
    }
    const key = keyAmong(wanted, stored);
    await ensureCustomFields(operation, collectionId, [{ ...wanted, key }]);

    const { customFields } = await getCollection(operation.em, slug);
    const field = getCustomField(customFields, customPath(key));
    return { collectionId, summary: `Added the field ${named(field.label)}`, field };
  });
}
