import { z } from 'zod';
import type { ProblemDocument } from '#lib/basics/errors/problem-document.ts';
import { mapValues } from '#lib/basics/records.ts';
import type { ChangedField } from '#lib/features/convert/change-field.ts';
import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import { ITEM_FIELDS } from '#lib/fields/item/item-fields.ts';
import { CUSTOM_TYPE_NAMES, customValueShape } from '#lib/fields/types/custom-types.ts';
import type { CollectionSummary } from '#lib/reads/collections/list-collections.ts';
import type { FacetResult } from '#lib/reads/facets/facet-query.ts';

const itemShape = mapValues(ITEM_FIELDS, ({ type: { shape }, isOptional }): z.ZodType => {
  // `fields=` can name a part of an object.
  const value: z.ZodType = shape instanceof z.ZodObject ? shape.partial() : shape;
  return isOptional ? value.nullable() : value;
});

export const itemAnswer = z
  .strictObject({
    ...itemShape,
    // A custom field that is asked for by its key is null if it is not set.
    custom: z.record(z.string(), customValueShape.nullable()),
  })
  .partial()
  .describe('The fields that were asked for, and no others');

export const pageAnswer = z.strictObject({
  items: z.array(itemAnswer),
  nextCursor: z.string().nullable(),
});

export const collectionAnswer = z.strictObject({
  slug: z.string(),
  name: z.string(),
  currency: z.string(),
  itemCount: z.int(),
}) satisfies z.ZodType<CollectionSummary>;

export const fieldAnswer = z.strictObject({
  key: z.string(),
  label: z.string(),
  type: z.enum(CUSTOM_TYPE_NAMES),
  choices: z.array(z.string()),
}) satisfies z.ZodType<CustomFieldDefinition>;

export const changedFieldAnswer = fieldAnswer.extend({
  removed: z.boolean().describe('All of its values have moved into a built-in field'),
  converted: z.int().describe('How many values were converted or moved'),
  kept: z.int().describe('How many were kept as written'),
  keptIn: z.string().nullable().describe('The key of the custom field that has those'),
}) satisfies z.ZodType<ChangedField>;

const facetValue = z.union([z.string(), z.int(), z.boolean()]).nullable();

export const facetsAnswer = z.strictObject({
  total: z.int(),
  facets: z.record(z.string(), z.array(z.strictObject({ value: facetValue, count: z.int() }))),
  countryCodes: z.record(z.string(), z.string()),
} satisfies Record<keyof FacetResult, z.ZodType>);

export const problemAnswer = z.strictObject({
  type: z.literal('about:blank'),
  title: z.string(),
  status: z.int(),
  detail: z.string(),
}) satisfies z.ZodType<ProblemDocument>;
