import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import type { ItemInput } from '#lib/fields/item/item-input.ts';
import type { Sql } from '#lib/storage/database/run-sql.ts';
import { ensureTerms } from '#lib/storage/terms/ensure-terms.ts';
import type { ItemState } from '#lib/writes/operations/item-state.ts';

/** A value that an input does not give is undefined, and so drops out of JSON. */
export type ItemColumns = Partial<Record<keyof ItemState, unknown>>;

/** The columns for each input, once the countries and topics that they name have been stored. */
export async function toColumns(
  em: EntityManager,
  collectionId: number,
  inputs: ItemInput[],
): Promise<ItemColumns[]> {
  const countries = inputs.flatMap(({ country }) => country ?? []);
  const countryIds = await ensureTerms(em, 'country', collectionId, countries);
  const topics = inputs.flatMap((input) => input.topics ?? []);
  const topicIds = await ensureTerms(em, 'topic', collectionId, topics);

  return inputs.map((input) => ({
    name: input.name,
    summary: input.summary,
    description: input.description,
    reference: input.reference,
    date_text: input.dateText,
    year: input.year,
    year_end: input.yearEnd,
    country_id: input.country && countryIds.get(input.country),
    topic_ids: input.topics && [...new Set(input.topics.map((topic) => topicIds.get(topic)))],
    price_amount: input.price === null ? null : input.price?.amount,
    price_currency: input.price === null ? null : input.price?.currency,
    quantity: input.quantity,
    custom: input.custom,
  }));
}

/** The patch for `item` from such columns as jsonb. Its other custom values stay as they are. */
export function patchFrom(columns: Sql): Sql {
  return sql`(${columns} || jsonb_build_object(
    'custom', jsonb_strip_nulls(item.custom || coalesce(${columns} -> 'custom', '{}'))
  ))`;
}
