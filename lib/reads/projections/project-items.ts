import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { customKey, isCustomPath } from '#lib/fields/custom/custom-path.ts';
import type { NestedPath } from '#lib/fields/item/field-sources.ts';
import type { FieldName } from '#lib/fields/item/item-fields.ts';
import type { DtoOf, Projection } from '#lib/fields/item/projections.ts';
import { anyId, kysely } from '#lib/storage/database/kysely.ts';
import { type ItemFinder, loadItems, type WhichItems } from './load-items.ts';

type Values = Record<string, unknown>;

/** Loads only the named custom values. A field list can name a column, but not a key inside one. */
async function loadCustomValues(
  em: EntityManager,
  ids: number[],
  keys: string[],
): Promise<Map<number, Values>> {
  const chosen = sql<Values>`(
    select json_object_agg(key, custom -> key) from unnest(${keys}::text[]) as key
  )`;
  const rows = await kysely(em)
    .selectFrom('item')
    .select(['id', chosen.as('values')])
    .where('id', '=', anyId(ids))
    .execute();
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
  find?: ItemFinder,
): Promise<Map<number, DtoOf<Fields>>> {
  const declared = fields.filter((name): name is FieldName | NestedPath => !isCustomPath(name));
  const loaded = await loadItems(em, which, declared, find);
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
