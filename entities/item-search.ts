import { defineEntity, p } from '@mikro-orm/core';
import { Item } from './item.ts';

/** Derived: an item's searchable words. Kept apart so that scans of `item` stay narrow. */
export const ItemSearch = defineEntity({
  name: 'ItemSearch',
  tableName: 'item_search',
  properties: {
    item: () => p.oneToOne(Item).owner().primary().deleteRule('cascade'),
    words: p.text().columnType('tsvector'),
    /** Read only to rank the items that `words` has found, so it needs no index. */
    nameWords: p.text().columnType('tsvector'),
  },
  indexes: [{ name: 'item_search_words_index', properties: ['words'], type: 'gin' }],
});
