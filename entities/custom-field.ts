import { defineEntity, type InferEntity, p } from '@mikro-orm/core';
import { Collection } from './collection.ts';
import { CUSTOM_FIELD_TYPES } from './custom-values.ts';

export const CustomField = defineEntity({
  name: 'CustomField',
  tableName: 'custom_field',
  properties: {
    id: p.integer().primary(),
    collection: () => p.manyToOne(Collection).deleteRule('cascade'),
    key: p.text(),
    label: p.text(),
    type: p.enum(CUSTOM_FIELD_TYPES),
    choices: p.json<string[]>(),
    position: p.integer(),
    /** A removed field is only hidden: items keep its values, so it can come back. */
    deletedAt: p.datetime().nullable(),
  },
  uniques: [{ properties: ['collection', 'key'] }],
});

export type CustomField = InferEntity<typeof CustomField>;
