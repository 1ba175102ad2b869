import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { runSqlRow, type Sql } from '#lib/storage/database/run-sql.ts';
import type { ItemState } from '#lib/writes/operations/item-state.ts';
import type { Names } from './describe-state.ts';

export function findNames(em: EntityManager, states: ItemState[]): Promise<Names> {
  function namesIn(table: keyof Names, idsOf: (state: ItemState) => number[] | number | null): Sql {
    const ids = [...new Set(states.flatMap(idsOf))];
    return sql`(
      select coalesce(json_object_agg(id, name), '{}') from ${sql.table(table)} where id = any(${ids})
    ) as ${sql.ref(table)}`;
  }
  return runSqlRow(
    em,
    sql<Names>`
      select ${namesIn('collection', (state) => state.collection_id)},
        ${namesIn('country', (state) => state.country_id)},
        ${namesIn('topic', (state) => state.topic_ids)}`,
  );
}
