import { defineEntity, p } from '@mikro-orm/core';
import { Item } from './item.ts';
import { Operation } from './operation.ts';

/** What one operation did to one item: the columns that changed, and `images` if they did. */
export const ItemChange = defineEntity({
  name: 'ItemChange',
  tableName: 'item_change',
  properties: {
    item: () => p.manyToOne(Item).primary().deleteRule('cascade'),
    /** The version that the change gave the item. */
    version: p.integer().primary(),
    operation: () => p.manyToOne(Operation).deleteRule('cascade'),
    before: p.json<Record<string, unknown>>(),
    after: p.json<Record<string, unknown>>(),
    /** Set on an undone change and on its undo, so that neither counts as a later edit of the item. */
    cancelled: p.boolean().default(false),
  },
  indexes: [{ properties: ['operation', 'item'] }],
});
