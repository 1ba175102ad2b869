import { defineEntity, type InferEntity, p } from '@mikro-orm/core';

export const Collection = defineEntity({
  name: 'Collection',
  tableName: 'collection',
  properties: {
    id: p.integer().primary(),
    slug: p.text().unique(),
    name: p.text(),
    currency: p.text(),
    createdAt: p.datetime().defaultRaw('now()'),
    deletedAt: p.datetime().nullable(),
  },
});

export type Collection = InferEntity<typeof Collection>;
