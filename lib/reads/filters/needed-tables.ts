import { searchWords } from '#lib/basics/text/words.ts';
import type { RollupField } from '#lib/storage/rollups/grain.ts';
import type { ItemFilter, OptionalField } from './item-filter.ts';

/** The least that a value can be read from: the tallies by a field, an item's brief, or all of it. */
export type Reach = RollupField | 'brief' | 'whole';

const PRESENCE_REACH: Partial<Record<string, Reach>> = {
  country: 'country',
  year: 'year',
  price: 'currency',
  topic: 'brief',
  image: 'brief',
  summary: 'whole',
  description: 'whole',
  reference: 'whole',
} satisfies Record<OptionalField, Reach>;

/** What the filter's conditions read. */
export function filterReach(filter: ItemFilter): Reach[] {
  const ifAny = (values: unknown[], reach: Reach): Reach[] => (values.length > 0 ? [reach] : []);
  const presence = (fields: string[]): Reach[] =>
    fields.map((field) => PRESENCE_REACH[field] ?? 'whole');
  // A tally knows of one topic at a time.
  const topics = filter.topic.length + filter.withTopic.length > 1 ? 'brief' : 'topic';

  const parts = {
    q: ifAny(searchWords(filter.q), 'brief'),
    country: ifAny(filter.country, 'country'),
    year: ifAny(filter.year, filter.yearMatch === 'overlap' ? 'brief' : 'year'),
    startYear: ifAny(filter.startYear, 'year'),
    topic: ifAny(filter.topic, topics),
    withTopic: ifAny(filter.withTopic, topics),
    price: ifAny(filter.price, 'brief'),
    currency: ifAny(filter.currency, 'currency'),
    missing: presence(filter.missing),
    has: presence(filter.has),
    custom: ifAny(filter.custom, 'whole'),
  } satisfies Record<Exclude<keyof ItemFilter, 'yearMatch' | 'topicMatch'>, Reach[]>;
  return Object.values(parts).flat();
}
