import { p } from '@mikro-orm/core';
import { Collection } from './collection.ts';

/** What countries and topics share: each is one spelling of a name within a collection. */
export const termProperties = {
  id: p.integer().primary(),
  collection: () => p.manyToOne(Collection).deleteRule('cascade'),
  name: p.text(),
  /** A hash of the folded name, since a name may be longer than an index entry can be. */
  key: p.text(),
  /** Derived: the name's searchable words, each after a space. */
  words: p.text(),
};
