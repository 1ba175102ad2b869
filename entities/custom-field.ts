import { defineEntity, type InferEntity, p } from '@mikro-orm/core';
import { Collection } from './collection.ts';

export const CustomField = defineEntity({
  name: 'CustomField',
  tableName: 'custom_field',
  properties: {
    id: p.integer().primary(),
    collection: () => p.manyToOne(Collection).deleteRule('cascade'),
    key: p.text(),
    label: p.text(),
    /** One of the types that `lib/fields` declares. */
    type: p.text(),
    choices: p.json<string[]>(),
    position: p.integer(),
    /** A removed field is only hidden: items keep its values, so it can come back. */
    deletedAt: p.datetime().nullable(),
  },
  uniques: [{ properties: ['collection', 'key'] }],
});

export type CustomField = InferEntity<typeof CustomField>;
