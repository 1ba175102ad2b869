import { z } from 'zod';
import type { ProblemDocument } from '#lib/basics/errors/problem-document.ts';
import type { ChosenItem } from '#lib/fields/item/projections.ts';
import type { CollectionSummary } from '#lib/reads/collections/list-collections.ts';
import type { FacetResult } from '#lib/reads/facets/facet-query.ts';

const text = z.string().nullable();
const whole = z.int().nullable();
const money = z.strictObject({
  amount: z.string().regex(/^\d+(\.\d{1,4})?$/),
  currency: z.string(),
});
const image = z.strictObject({ url: z.string(), width: z.int(), height: z.int() });

/** Tied to the projections' types: a field that is missing here, or differs, does not compile. */
const itemShape = {
  id: z.int(),
  name: z.string(),
  summary: text,
  description: text,
  reference: text,
  dateText: text,
  year: whole,
  yearEnd: whole,
  country: text,
  topics: z.array(z.string()),
  price: money.nullable(),
  quantity: z.int(),
  smallImage: image.nullable(),
  image: image.nullable(),
  images: z.array(
    image.extend({
      smallImage: image,
      largeImage: image,
      originalUrl: z.string(),
      fileName: z.string(),
      rotation: z.int(),
    }),
  ),
  custom: z.record(z.string(), z.union([z.string(), z.boolean()]).nullable()),
  collection: z.strictObject({ slug: z.string(), name: z.string() }),
  version: z.int(),
  createdAt: z.iso.datetime(),
  updatedAt: z.iso.datetime(),
  label: z.string(),
  value: money.nullable(),
  decade: whole,
  century: whole,
  countryCode: text,
} satisfies { [Name in keyof Required<ChosenItem>]: z.ZodType<ChosenItem[Name]> };

export const itemAnswer = z
  .strictObject({
    ...itemShape,
    // `fields=` can name a part of these.
    price: money.partial().nullable(),
    value: money.partial().nullable(),
    smallImage: image.partial().nullable(),
    image: image.partial().nullable(),
    collection: itemShape.collection.partial(),
  })
  .partial()
  .describe('The fields that were asked for, and no others');

export const pageAnswer = z.strictObject({ items: z.array(itemAnswer), nextCursor: text });

export const collectionAnswer = z.strictObject({
  slug: z.string(),
  name: z.string(),
  currency: z.string(),
  itemCount: z.int(),
}) satisfies z.ZodType<CollectionSummary>;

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
