import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { except } from '#lib/basics/records.ts';
import { customPath } from '#lib/fields/custom/custom-path.ts';
import { customValueOf } from '#lib/fields/custom/custom-value.ts';
import { STORED_NAMES } from '#lib/fields/item/item-fields.ts';
import type { CollectionDto } from '#lib/reads/collections/get-collection.ts';
import type { ColumnName } from '#lib/reads/views/columns.ts';
import { builtInSql } from '#lib/storage/columns/field-columns.ts';
import { runSql } from '#lib/storage/database/run-sql.ts';

const SAMPLE_ITEMS = 500;
/** The sample is drawn from no more than these, so that a huge collection costs no more. */
const FIRST_ITEMS = 100_000;
const SAMPLED_CHARACTERS = 160;

/** For each field, the start of each sampled item's value as text, or null where it is blank. */
export type Sample = Map<ColumnName, (string | null)[]>;

/** Money as it is read, and not as JSON, which is several times as long. */
const VALUE_TEXT = sql`coalesce((value ->> 'amount') || ' ' || (value ->> 'currency'), value #>> '{}')`;

const SAMPLED_NAMES = except(STORED_NAMES, ['dateText']);

/**
 * SQL, so that long texts are cut before they leave PostgreSQL. Multiplying by the golden ratio spreads
 * the ids evenly, whatever pattern the items have, and a new item changes little of the sample.
 */
export async function sampleValues(em: EntityManager, collection: CollectionDto): Promise<Sample> {
  const length = sql.lit(SAMPLED_CHARACTERS);
  const texts = SAMPLED_NAMES.map(
    (name) => sql`nullif(left(${builtInSql(name)}::text, ${length}), '[]')`,
  );
  const rows = await runSql(
    em,
    sql<{ builtIn: (string | null)[]; custom: Record<string, string> | null }>`
      select array[${sql.join(texts)}] as "builtIn",
             (select json_object_agg(key, left(${VALUE_TEXT}, ${length})) from jsonb_each(custom)) as custom
      from item
      where id = any(array(
        select id from (
          select id from item_brief where collection_id = ${collection.id} order by id limit ${FIRST_ITEMS}
        ) as first
        order by id::bigint * 2654435761 % 4294967296 limit ${SAMPLE_ITEMS}
      ))`,
  );
  return new Map([
    ...SAMPLED_NAMES.map(
      (name, place) => [name, rows.map(({ builtIn }) => builtIn[place] ?? null)] as const,
    ),
    ...collection.customFields.map(
      ({ key }) =>
        [
          customPath(key),
          rows.map(({ custom }) => customValueOf(custom ?? {}, key) ?? null),
        ] as const,
    ),
  ]);
}
