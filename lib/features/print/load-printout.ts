import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import type { DtoOf, Projection } from '#lib/fields/item/projections.ts';
import { getCollection } from '#lib/reads/collections/get-collection.ts';
import { findScope } from '#lib/reads/filters/filter-scope.ts';
import { type ItemSource, itemSource } from '#lib/reads/filters/item-source.ts';
import { listItems } from '#lib/reads/items/list-items.ts';
import { projectItems } from '#lib/reads/projections/project-items.ts';
import { openSnapshot } from '#lib/storage/database/open-snapshot.ts';
import { runSql } from '#lib/storage/database/run-sql.ts';
import { describeQuery, type Description } from './describe-query.ts';
import { type Division, findPart, type Part } from './parts.ts';
import type { PrintQuery } from './print-query.ts';
import { sumItems, type Total } from './sum-items.ts';

export interface Printout<Item> {
  collection: { slug: string; name: string };
  description: Description;
  /** The count and the totals are those of all the parts. */
  itemCount: number;
  totals: Total[];
  part: Part;
  items: Item[];
}

async function loadTicked<Fields extends Projection>(
  em: EntityManager,
  { ids, from, where }: ItemSource & { ids: number[] },
  { offset, limit }: Part,
  fields: Fields,
): Promise<DtoOf<Fields>[]> {
  const rows = await runSql(
    em,
    sql<{ id: number }>`
      select item.id from ${from} where ${where}
      order by array_position(${ids}::int[], item.id) offset ${offset} limit ${limit}`,
  );
  const items = await projectItems(
    em,
    rows.map(({ id }) => id),
    fields,
  );
  return rows.flatMap(({ id }) => items.get(id) ?? []);
}

/** Loads one part of the items from a single snapshot, so that the rows add up to the totals. */
export async function loadPrintout<Fields extends Projection>(
  manager: EntityManager,
  slug: string,
  query: PrintQuery,
  { fields, ...division }: Division & { fields: Fields },
): Promise<Printout<DtoOf<Fields>>> {
  await using snapshot = await openSnapshot(manager);
  const { em } = snapshot;
  const { ids } = query;
  const { name, customFields } = await getCollection(em, slug);
  const scope = await findScope(em, slug, query);
  const matching = itemSource(query, scope, [ids === undefined ? 'currency' : 'summaryRow']);
  const ticked = ids === undefined ? sql`true` : sql`item.id = any(${ids})`;
  const source = { ...matching, where: sql`${matching.where} and ${ticked}` };

  const totals = await sumItems(em, source);
  const itemCount = totals.reduce((sum, { count }) => sum + count, 0);
  const part = findPart(query.part, itemCount, division);
  const page = { ...query, offset: part.offset, limit: part.limit, cursor: undefined };
  const items =
    ids === undefined
      ? (await listItems(em, slug, page, fields)).items
      : await loadTicked(em, { ...source, ids }, part, fields);

  const description = describeQuery(query, customFields);
  return { collection: { slug, name }, description, itemCount, totals, part, items };
}
