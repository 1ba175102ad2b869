import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { customKey, isCustomPath } from '#lib/fields/custom/custom-path.ts';
import type { FieldName, NestedPath } from '#lib/fields/item/item-fields.ts';
import type { DtoOf, Projection } from '#lib/fields/item/projections.ts';
import { runSql } from '#lib/storage/database/run-sql.ts';
import { loadItems, type WhichItems } from './load-items.ts';

type Values = Record<string, unknown>;

/** The named custom values alone. A field list can name a column, but not a key inside one. */
async function loadCustomValues(
  em: EntityManager,
  ids: number[],
  keys: string[],
): Promise<Map<number, Values>> {
  const rows = await runSql(
    em,
    sql<{ id: number; values: Values }>`
      select id, (select json_object_agg(key, custom -> key) from unnest(${keys}::text[]) as key) as values
      from item where id = any(${ids})`,
  );
  return new Map(rows.map(({ id, values }) => [id, values]));
}

/** Turns `{ 'price.amount': '5' }` into `{ price: { amount: '5' } }`, keeping a blank parent blank. */
function nest(flat: Values): Values {
  const nested: Values = {};
  for (const [path, value] of Object.entries(flat)) {
    const [name = path, part] = path.split('.');
    const isPartOfValue = part !== undefined && value !== null;
    nested[name] = isPartOfValue ? { ...(nested[name] as Values), [part]: value } : value;
  }
  return nested;
}

/** The DTOs of the matching items by id, with exactly the fields of the projection. */
export async function projectItems<Fields extends Projection>(
  em: EntityManager,
  which: WhichItems,
  fields: Fields,
): Promise<Map<number, DtoOf<Fields>>> {
  const declared = fields.filter((name): name is FieldName | NestedPath => !isCustomPath(name));
  const loaded = await loadItems(em, which, declared);
  const keys = fields.filter(isCustomPath).map(customKey);
  const custom =
    keys.length === 0 ? undefined : await loadCustomValues(em, [...loaded.keys()], keys);

  return new Map(
    Array.from(loaded, ([id, flat]) => {
      const dto = nest(flat);
      if (custom !== undefined) dto.custom = { ...(dto.custom as Values), ...custom.get(id) };
      return [id, dto as DtoOf<Fields>];
    }),
  );
}
