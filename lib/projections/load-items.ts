import type { FilterQuery } from '@mikro-orm/core';
import type { EntityManager } from '@mikro-orm/postgresql';
import { Item } from '#entities/item.ts';
import { ITEM_FIELDS } from './item-fields.ts';
import type { DtoOf, Projection } from './projections.ts';

/**
 * The one place where items are read: it selects what the fields load, and hands out DTOs by id.
 * The casts hold because `field` has checked each field's `read` against its `loads`.
 */
export async function loadItems<Fields extends Projection>(
  em: EntityManager,
  where: FilterQuery<Item>,
  fields: Fields,
): Promise<Map<number, DtoOf<Fields>>> {
  const paths = new Set(fields.flatMap((name) => ITEM_FIELDS[name].loads));
  const items = await em.find(Item, where, {
    fields: [...paths] as never[],
    strategy: 'joined',
    // Half-loaded entities must not be found again by a later read or write.
    disableIdentityMap: true,
  });
  return new Map(
    items.map((item) => {
      const values = fields.map((name) => [name, ITEM_FIELDS[name].read(item as never)]);
      return [item.id, Object.fromEntries(values) as DtoOf<Fields>];
    }),
  );
}
