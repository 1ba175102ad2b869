import { defineEntity, p } from '@mikro-orm/core';
import { Collection } from './collection.ts';

export const SavedView = defineEntity({
  name: 'SavedView',
  tableName: 'saved_view',
  properties: {
    id: p.integer().primary(),
    collection: () => p.manyToOne(Collection).deleteRule('cascade').index(),
    name: p.text(),
    /** The query string of the page's address, a format that later versions must read anyway. */
    query: p.text(),
    /** A deleted view is only hidden, so that deleting can be undone. */
    deletedAt: p.datetime().nullable(),
  },
});
