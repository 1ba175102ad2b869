import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import { getCustomField, isCustomPath } from '#lib/fields/custom/custom-path.ts';
import type { ChosenItem, Projection } from '#lib/fields/item/projections.ts';
import { findScope } from '#lib/reads/filters/filter-scope.ts';
import { filterSql } from '#lib/reads/filters/filter-sql.ts';
import { sortableItems, sortKey } from '#lib/reads/paging/sort-keys.ts';
import { projectItems } from '#lib/reads/projections/project-items.ts';
import { runSql, type Sql } from '#lib/storage/database/run-sql.ts';
import type { ExportQuery } from './export-query.ts';

/** Few enough that items with the longest descriptions still fit in memory. */
const BATCH_ITEMS = 500;

/** The items that an export is to hold. */
export interface Selection {
  em: EntityManager;
  where: Sql;
  fields: Projection;
  customFields: CustomFieldDefinition[];
  /** In order. They can be read once. */
  batches: AsyncIterable<ChosenItem[]>;
}

async function* fetchBatches(em: EntityManager, fields: Projection): AsyncGenerator<ChosenItem[]> {
  const fetchIds = sql<{ id: number }>`fetch ${sql.lit(BATCH_ITEMS)} from exported`;
  for (;;) {
    const ids = (await runSql(em, fetchIds)).map(({ id }) => id);
    if (ids.length === 0) return;
    const items = await projectItems(em, ids, fields);
    yield ids.flatMap((id) => items.get(id) ?? []);
  }
}

/**
 * Needs a transaction. A database cursor sorts the ids once, whereas paging would sort them for
 * every page unless an index had their order.
 */
export async function selectItems(
  em: EntityManager,
  slug: string,
  query: ExportQuery,
): Promise<Selection> {
  const { fields, sort } = query;
  const scope = await findScope(em, slug, query);
  const { customFields } = scope;
  for (const path of fields.filter(isCustomPath)) getCustomField(customFields, path);

  const keys = sort.map(({ field, descending }) => ({
    ...sortKey(field, customFields),
    descending,
  }));
  const order = keys.map(({ value, descending }) =>
    descending ? sql`${value} desc nulls last` : value,
  );
  const items = sortableItems(query, scope, keys);
  await runSql(
    em,
    sql`declare exported no scroll cursor for
        select item.id from ${items.from} where ${items.where} order by ${sql.join(order)}, item.id`,
  );
  const where = filterSql(query, scope);
  return { em, where, fields, customFields, batches: fetchBatches(em, fields) };
}
