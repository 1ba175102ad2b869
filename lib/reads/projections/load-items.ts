import { LoadStrategy, type ObjectQuery, raw } from '@mikro-orm/core';
import type { EntityManager } from '@mikro-orm/postgresql';
import { Item } from '#entities/item.ts';
import { DECLARED_FIELDS, type NestedPath } from '#lib/fields/item/field-sources.ts';
import type { FieldName } from '#lib/fields/item/item-fields.ts';

/** Their ids, or a condition. */
export type WhichItems = number[] | ObjectQuery<Item>;

/**
 * The ORM's types cannot follow a field list that is made at run time, so it is typed as "all".
 * Each field's declaration has checked that it reads only the paths that it loads.
 */
type Paths = '*'[];
type Reader = (item: Item) => unknown;

/** Loads the paths of the matching items, in one statement. */
export type ItemFinder = (
  em: EntityManager,
  where: ObjectQuery<Item>,
  fields: Paths,
) => Promise<Item[]>;

const strategy = LoadStrategy.JOINED;

const findEntities: ItemFinder = (em, where, fields) => em.find(Item, where, { fields, strategy });

/**
 * A short cut for bulk reads: the statement of `em.find`, with its rows left as plain objects.
 * Making entities of them would more than double the CPU time of loading an export's items.
 */
export const findPlainRows: ItemFinder = async (em, where, fields) => {
  const hints: unknown = await em.preparePopulate(Item, { fields, strategy });
  const options = { fields, strategy, populate: hints as Paths };
  const ctx = em.getTransactionContext<unknown>();
  return (await em.getDriver().find(Item, where, { ...options, ctx })) as Item[];
};

/** The one place where items are read: it loads the fields' paths, and gives their values by id. */
export async function loadItems(
  em: EntityManager,
  which: WhichItems,
  fields: (FieldName | NestedPath)[],
  find = findEntities,
): Promise<Map<number, Record<string, unknown>>> {
  const paths = [...new Set(['id', ...fields.flatMap((name) => DECLARED_FIELDS[name].loads)])];
  // The ids go as one array value, since the ORM is slow to process a long list.
  const where = Array.isArray(which) ? { id: raw('any(?)', [`{${which.join()}}`]) } : which;
  const items = await find(em, where, paths as Paths);
  return new Map(
    items.map((item) => [
      item.id,
      Object.fromEntries(
        fields.map((name) => [name, (DECLARED_FIELDS[name].read as Reader)(item)]),
      ),
    ]),
  );
}
