import { defineEntity, type InferEntity, p } from '@mikro-orm/core';
import { Collection } from './collection.ts';

/** A change to a row other than an item: the columns that changed, before and after. */
export interface RecordChange {
  table: 'collection' | 'custom_field' | 'country' | 'topic' | 'saved_view';
  id: number;
  before: Record<string, unknown>;
  after: Record<string, unknown>;
}

/** One thing that someone did, which is undone as one step. */
export const Operation = defineEntity({
  name: 'Operation',
  tableName: 'operation',
  properties: {
    id: p.integer().primary(),
    /** Null only until the operation's transaction ends. */
    collection: () => p.manyToOne(Collection).nullable().deleteRule('cascade').index(),
    summary: p.text(),
    actor: p.text(),
    createdAt: p.datetime().defaultRaw('now()'),
    records: p.json<RecordChange[]>().defaultRaw(`'[]'`),
    /** For an import, and for its undo and redo, the SHA-256 of its file. */
    fileHash: p.text().nullable(),
    isUndo: p.boolean().default(false),
    /** It applied to a set of items, as an import, a bulk change or a renaming does. */
    isBulk: p.boolean().default(false),
    /** Set once nothing of it is left to undo. */
    undoneAt: p.datetime().nullable(),
  },
});

export type Operation = InferEntity<typeof Operation>;
