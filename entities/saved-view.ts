import { defineEntity, p } from '@mikro-orm/core';
import { Collection } from './collection.ts';

export const SavedView = defineEntity({
  name: 'SavedView',
  tableName: 'saved_view',
  properties: {
    id: p.integer().primary(),
    collection: () => p.manyToOne(Collection).deleteRule('cascade').index(),
    name: p.text(),
    /** As in the page's address, which every later version must be able to read anyway. */
    query: p.text(),
    /** A deleted view is only hidden, so that deleting can be undone. */
    deletedAt: p.datetime().nullable(),
  },
});
