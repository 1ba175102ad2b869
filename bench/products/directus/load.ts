import { customText, type ExportedItem } from '../../catalogue/exported-items.ts';
import type { Profile } from '../../catalogue/profile.ts';
import { connect } from '../postgres.ts';
import { INDEXES, TABLES, TRIGRAM_INDEXES } from './schema.ts';

/** A country's or a topic's id in Directus is its rank. */
export function termIds(names: string[]): Map<string, number> {
  return new Map(names.map((name, index) => [name, index + 1]));
}

/** Turns an item into the shape that Directus's import takes. */
export function recordMaker(profile: Profile): (item: ExportedItem) => object {
  const countries = termIds(profile.countries);
  const topics = termIds(profile.topics);
  return (item) => ({
    id: item.id,
    name: item.name,
    summary: item.summary,
    description: item.description,
    reference: item.reference,
    custom: customText(item) || null,
    year: item.year,
    country: item.country === null ? null : countries.get(item.country),
    price: item.price?.amount,
    currency: item.price?.currency,
    quantity: item.quantity,
    topics: item.topics.map((name) => ({ topic: topics.get(name) })),
  });
}

const INSERT_ITEMS = `
  with record as (select jsonb_array_elements($1) as value),
  items as (insert into item select item.* from record, jsonb_populate_record(null::item, value) as item)
  insert into item_topic (item, topic)
  select (value -> 'id')::int, (jsonb_array_elements(value -> 'topics') -> 'topic')::int from record`;

export interface DirectusData {
  profile: Profile;
  batches: AsyncIterable<ExportedItem[]> | ExportedItem[][];
  trigrams: boolean;
}

/** Fills a bootstrapped database by SQL, since Directus's own import would take hours. */
export async function loadDirectus(databaseUrl: string, data: DirectusData): Promise<void> {
  const { profile, batches, trigrams } = data;
  await using database = await connect(databaseUrl);
  await database.query(TABLES);
  await database.query('insert into country (name) select unnest($1::text[])', [profile.countries]);
  await database.query('insert into topic (name) select unnest($1::text[])', [profile.topics]);

  const toRecord = recordMaker(profile);
  for await (const items of batches) {
    await database.query(INSERT_ITEMS, [JSON.stringify(items.map(toRecord))]);
  }
  await database.query(INDEXES);
  if (trigrams) await database.query(TRIGRAM_INDEXES);
  await database.query('vacuum analyze');
}
