import { z } from 'zod';
import { DEFAULT_CURRENCY } from '#lib/basics/money/money.ts';
import { fieldChangeSchema } from '#lib/features/convert/field-change.ts';
import { EXPORT_FORMATS } from '#lib/features/export/export-formats.ts';
import { exportSchema } from '#lib/features/export/export-query.ts';
import { itemInputShape } from '#lib/fields/item/item-input.ts';
import { seenVersionSchema } from '#lib/fields/item/writable-values.ts';
import { moneyInput } from '#lib/fields/types/built-in-types.ts';
import { facetSchema } from '#lib/reads/facets/facet-query.ts';
import { suggestionSchema } from '#lib/reads/facets/suggest-values.ts';
import { detailSchema } from '#lib/reads/items/get-item.ts';
import { itemsSchema } from '#lib/reads/items/list-items.ts';
import { laidOutAnswer } from '#lib/reads/layouts/describe-collection.ts';
import { searchSchema } from '#lib/reads/search/search-everything.ts';
import { groupingSchema, statsSchema } from '#lib/reads/statistics/stats-query.ts';
import { statsResultSchema } from '#lib/reads/statistics/stats-result.ts';
import {
  collectionChangeSchema,
  newCollectionSchema,
} from '#lib/writes/collections/edit-collection.ts';
import { newFieldSchema } from '#lib/writes/custom-fields/add-field.ts';
import {
  changedFieldAnswer,
  collectionAnswer,
  facetsAnswer,
  fieldAnswer,
  itemAnswer,
  pageAnswer,
} from './answer-schemas.ts';

export interface Endpoint {
  id: string;
  method: 'get' | 'post' | 'patch' | 'delete';
  path: string;
  summary: string;
  query?: z.ZodObject<Record<string, z.ZodType>>;
  /** A JSON body, or a file in a form. */
  body?: z.ZodType | 'file';
  /** 200 unless given. */
  status?: number;
  /** JSON, or the media types of a download. */
  answer?: z.ZodType | string[];
}

/** The custom values' rules depend on the collection, which a general document cannot know. */
const customValues = z.record(
  z.string(),
  z
    .union([z.string(), z.number(), z.boolean(), z.array(z.string()), moneyInput(DEFAULT_CURRENCY)])
    .nullable(),
);
const itemValues = z.object({ ...itemInputShape(), custom: customValues }).partial();

const COLLECTION = '/collections/{slug}';
const ITEM = '/items/{id}';

/** Each names the schemas that its route validates with. */
export const ENDPOINTS: Endpoint[] = [
  {
    id: 'listCollections',
    method: 'get',
    path: '/collections',
    summary: 'The collections, empty ones included',
    answer: z.strictObject({ collections: z.array(collectionAnswer) }),
  },
  {
    id: 'createCollection',
    method: 'post',
    path: '/collections',
    summary: 'Create a collection',
    body: newCollectionSchema,
    status: 201,
    answer: collectionAnswer,
  },
  {
    id: 'getCollection',
    method: 'get',
    path: COLLECTION,
    summary: 'A collection and its layout',
    answer: laidOutAnswer,
  },
  {
    id: 'updateCollection',
    method: 'patch',
    path: COLLECTION,
    summary: 'Change the name, the currency or parts of the layout. A null layout is automatic',
    body: collectionChangeSchema,
    answer: laidOutAnswer,
  },
  {
    id: 'listFields',
    method: 'get',
    path: `${COLLECTION}/fields`,
    summary: 'The custom fields, in order',
    answer: z.strictObject({ fields: z.array(fieldAnswer) }),
  },
  {
    id: 'addField',
    method: 'post',
    path: `${COLLECTION}/fields`,
    summary: 'Add a custom field',
    body: newFieldSchema,
    status: 201,
    answer: fieldAnswer,
  },
  {
    id: 'changeField',
    method: 'patch',
    path: `${COLLECTION}/fields/{key}`,
    summary: 'Rename a custom field, change its type, or move it into a built-in one',
    body: fieldChangeSchema,
    answer: changedFieldAnswer,
  },
  {
    id: 'listItems',
    method: 'get',
    path: `${COLLECTION}/items`,
    summary: 'A page of the matching items',
    query: itemsSchema,
    answer: pageAnswer,
  },
  {
    id: 'addItem',
    method: 'post',
    path: `${COLLECTION}/items`,
    summary: 'Add an item',
    body: itemValues.required({ name: true }),
    status: 201,
    answer: itemAnswer,
  },
  {
    id: 'countFacets',
    method: 'get',
    path: `${COLLECTION}/facets`,
    summary: 'How many items match, and how many each value would give',
    query: facetSchema,
    answer: facetsAnswer,
  },
  {
    id: 'suggestTerms',
    method: 'get',
    path: `${COLLECTION}/suggestions`,
    summary: 'Values in use that match what has been typed',
    query: suggestionSchema,
    answer: z.strictObject({ suggestions: z.array(z.string()) }),
  },
  {
    id: 'groupItems',
    method: 'get',
    path: `${COLLECTION}/stats`,
    summary: 'A page of groups with their measures',
    query: statsSchema,
    answer: statsResultSchema,
  },
  {
    id: 'downloadGroups',
    method: 'get',
    path: `${COLLECTION}/stats/csv`,
    summary: 'All of the groups as CSV',
    query: groupingSchema,
    answer: ['text/csv'],
  },
  {
    id: 'exportItems',
    method: 'get',
    path: `${COLLECTION}/export`,
    summary: 'All of the matching items as a file',
    query: exportSchema,
    answer: Object.values(EXPORT_FORMATS).map(({ mediaType }) => mediaType),
  },
  {
    id: 'searchEverything',
    method: 'get',
    path: '/search',
    summary: 'The best matches from every collection',
    query: searchSchema,
    answer: pageAnswer.pick({ items: true }),
  },
  {
    id: 'getItem',
    method: 'get',
    path: ITEM,
    summary: 'One item',
    query: detailSchema,
    answer: itemAnswer,
  },
  {
    id: 'updateItem',
    method: 'patch',
    path: ITEM,
    summary: 'Change the given fields. 409 if the version is stale',
    body: itemValues.extend(seenVersionSchema.shape),
    answer: itemAnswer,
  },
  {
    id: 'trashItem',
    method: 'delete',
    path: ITEM,
    summary: 'Move an item to the trash',
    status: 204,
  },
  {
    id: 'restoreItem',
    method: 'post',
    path: `${ITEM}/restore`,
    summary: 'Bring an item back from the trash',
    answer: itemAnswer,
  },
  {
    id: 'addImage',
    method: 'post',
    path: `${ITEM}/images`,
    summary: 'Add a picture after the others',
    body: 'file',
    status: 201,
    answer: itemAnswer,
  },
  {
    id: 'downloadBackup',
    method: 'get',
    path: '/backup',
    summary: 'A backup of everything, for an owner. Vitrine-Missing-Images counts what it lacks',
    answer: ['application/x-tar'],
  },
  {
    id: 'describeApi',
    method: 'get',
    path: '/openapi.json',
    summary: 'This document',
    answer: z.looseObject({ openapi: z.string() }),
  },
];
