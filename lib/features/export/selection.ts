import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import { getCustomField, isCustomPath } from '#lib/fields/custom/custom-path.ts';
import type { ChosenItem, Projection } from '#lib/fields/item/projections.ts';
import { findScope } from '#lib/reads/filters/filter-scope.ts';
import { filterSql } from '#lib/reads/filters/filter-sql.ts';
import { sortableItems, sortKey } from '#lib/reads/paging/sort-keys.ts';
import { effectiveSort } from '#lib/reads/paging/sort.ts';
import { findPlainRows } from '#lib/reads/projections/load-items.ts';
import { projectItems } from '#lib/reads/projections/project-items.ts';
import { openCursor } from '#lib/storage/database/open-cursor.ts';
import type { Sql } from '#lib/storage/database/run-sql.ts';
import type { ExportQuery } from './export-query.ts';

/** Small enough that a batch of items with the longest descriptions fits in memory. */
const BATCH_ITEMS = 500;

/** The items that an export is to hold. */
export interface Selection {
  em: EntityManager;
  where: Sql;
  fields: Projection;
  headers: ExportQuery['headers'];
  customFields: CustomFieldDefinition[];
  /** The items in sort order. Can be iterated only once. */
  batches: AsyncIterable<ChosenItem[]>;
}

async function* loadBatches(
  em: EntityManager,
  found: AsyncIterable<{ id: number }[]>,
  fields: Projection,
): AsyncGenerator<ChosenItem[]> {
  for await (const rows of found) {
    const ids = rows.map(({ id }) => id);
    const items = await projectItems(em, ids, fields, findPlainRows);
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
  const { fields, headers } = query;
  const scope = await findScope(em, slug, query);
  const { customFields } = scope;
  for (const path of fields.filter(isCustomPath)) getCustomField(customFields, path);

  const keys = effectiveSort(query.sort, query.q).map(({ field, descending }) => ({
    ...sortKey(field, customFields),
    descending,
  }));
  const order = keys.map(({ value, descending }) =>
    descending ? sql`${value} desc nulls last` : value,
  );
  const items = sortableItems(query, scope, keys);
  const found = await openCursor(
    em,
    sql<{ id: number }>`
      select item.id from ${items.from} where ${items.where} order by ${sql.join(order)}, item.id`,
    BATCH_ITEMS,
  );
  const where = filterSql(query, scope);
  return { em, where, fields, headers, customFields, batches: loadBatches(em, found, fields) };
}
