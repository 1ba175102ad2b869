import { defineEntity, type InferEntity, p } from '@mikro-orm/core';
import { CustomField } from './custom-field.ts';

/** Each part is a comma-separated list, as in a page's address. An absent one follows the data. */
export type StoredLayout = Partial<Record<'columns' | 'facets' | 'sort', string>>;

/** The choices of an import, which the wizard starts from when a file has the same columns. */
export interface LastImport {
  headers: string[];
  /** Checked when it is read, as options from outside are. */
  options: unknown;
  key: string[];
  pairInOrder: boolean;
}

export const Collection = defineEntity({
  name: 'Collection',
  tableName: 'collection',
  properties: {
    id: p.integer().primary(),
    slug: p.text().unique(),
    name: p.text(),
    currency: p.text(),
    layout: p.json<StoredLayout>().defaultRaw(`'{}'`),
    lastImport: p.json<LastImport>().nullable().lazy(),
    /** Includes the removed ones. */
    customFields: () =>
      p.oneToMany(CustomField).mappedBy('collection').orderBy({ position: 'asc', id: 'asc' }),
    createdAt: p.datetime().defaultRaw('now()'),
    deletedAt: p.datetime().nullable(),
    /** Emptied from the trash, and kept only for the history of items that had moved out of it. */
    isTombstone: p.boolean().fieldName('is_husk').default(false),
  },
});

export type Collection = InferEntity<typeof Collection>;
