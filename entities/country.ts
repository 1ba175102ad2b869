import { defineEntity, type InferEntity, p } from '@mikro-orm/core';
import { termProperties } from './term.ts';

export const Country = defineEntity({
  name: 'Country',
  tableName: 'country',
  properties: {
    ...termProperties,
    /** ISO 3166-1 alpha-2, if the name is that of a present-day country. */
    code: p.text().nullable(),
  },
  uniques: [{ properties: ['collection', 'key'] }],
});

export type Country = InferEntity<typeof Country>;
