import type { FilterQuery } from '@mikro-orm/core';
import type { EntityManager } from '@mikro-orm/postgresql';
import { Item } from '#entities/item.ts';
import { DECLARED_FIELDS, type FieldName, type NestedPath } from './item-fields.ts';

/**
 * The one place where item entities are read: it selects what the fields load, and hands out their
 * values by id. The casts hold because `field` has checked each `read` against its `loads`.
 */
export async function loadItems(
  em: EntityManager,
  where: FilterQuery<Item>,
  fields: (FieldName | NestedPath)[],
): Promise<Map<number, Record<string, unknown>>> {
  const paths = new Set(['id', ...fields.flatMap((name) => DECLARED_FIELDS[name].loads)]);
  const items = await em.find(Item, where, {
    fields: [...paths] as never[],
    strategy: 'joined',
    // Half-loaded entities must not be found again by a later read or write.
    disableIdentityMap: true,
  });
  return new Map(
    items.map((item) => {
      const values = fields.map(
        (name) => [name, DECLARED_FIELDS[name].read(item as never)] as const,
      );
      return [item.id, Object.fromEntries(values)];
    }),
  );
}
