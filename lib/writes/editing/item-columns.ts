import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import type { ItemInput } from '#lib/fields/item/item-input.ts';
import { type ColumnValues, writeColumns } from '#lib/storage/columns/field-columns.ts';
import type { Sql } from '#lib/storage/database/run-sql.ts';
import { ensureTerms } from '#lib/storage/terms/ensure-terms.ts';

/** The columns for each input, once the countries and topics that they name have been stored. */
export async function toColumns(
  em: EntityManager,
  collectionId: number,
  inputs: ItemInput[],
): Promise<ColumnValues[]> {
  const countries = inputs.flatMap((input) => input.country ?? []);
  const topics = inputs.flatMap((input) => input.topics ?? []);
  const ids = {
    country: await ensureTerms(em, 'country', collectionId, countries),
    topic: await ensureTerms(em, 'topic', collectionId, topics),
  };
  return inputs.map((input) => ({ ...writeColumns(input, ids), custom: input.custom }));
}

/** The patch for `item` from such columns as jsonb. Its other custom values stay as they are. */
export function patchFrom(columns: Sql): Sql {
  return sql`(${columns} || jsonb_build_object(
    'custom', jsonb_strip_nulls(item.custom || coalesce(${columns} -> 'custom', '{}'))
  ))`;
}
