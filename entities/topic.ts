import { defineEntity, type InferEntity } from '@mikro-orm/core';
import { termProperties } from './term.ts';

export const Topic = defineEntity({
  name: 'Topic',
  tableName: 'topic',
  properties: termProperties,
  uniques: [{ properties: ['collection', 'key'] }],
});

export type Topic = InferEntity<typeof Topic>;
