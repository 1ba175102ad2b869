import { type ObjectQuery, raw } from '@mikro-orm/core';
import type { EntityManager } from '@mikro-orm/postgresql';
import { Item } from '#entities/item.ts';
import { DECLARED_FIELDS, type FieldName, type NestedPath } from '#lib/fields/item/item-fields.ts';

/** Their ids, or a condition. */
export type WhichItems = number[] | ObjectQuery<Item>;

/** The builder types its paths by the joins made so far, which here are only known at run time. */
interface PathQuery {
  leftJoinAndSelect: (relation: string, alias: string, on: object, fields: string[]) => unknown;
}

function ownProperties(paths: string[]): string[] {
  return paths.filter((path) => !path.includes('.'));
}

/** Joins each relation that the paths lead through: `images.image.hash` takes two joins. */
function joinRelations(query: PathQuery, alias: string, paths: string[]): void {
  const related = paths.filter((path) => path.includes('.'));
  for (const [relation, through] of Map.groupBy(related, (path) => path.split('.')[0] ?? '')) {
    const onward = through.map((path) => path.slice(relation.length + 1));
    query.leftJoinAndSelect(`${alias}.${relation}`, relation, {}, ownProperties(onward));
    joinRelations(query, relation, onward);
  }
}

/**
 * The one place where items are read: it selects what the fields load, and hands out their values by
 * id. The rows stay plain objects, since making entities of them takes longer than the query does.
 * The casts hold because `field` has checked each `read` against its `loads`.
 */
export async function loadItems(
  em: EntityManager,
  which: WhichItems,
  fields: (FieldName | NestedPath)[],
): Promise<Map<number, Record<string, unknown>>> {
  const paths = [...new Set(['id', ...fields.flatMap((name) => DECLARED_FIELDS[name].loads)])];
  const query = em.createQueryBuilder(Item, 'i0').select(ownProperties(paths) as never[]);
  joinRelations(query as unknown as PathQuery, 'i0', paths);
  // As one value, since the builder would work through the ids one by one.
  const where = Array.isArray(which) ? raw('"i0"."id" = any(?)', [`{${which.join()}}`]) : which;
  const items = await query.where(where as never).execute<{ id: number }[]>();
  return new Map(
    items.map((item) => {
      const values = fields.map(
        (name) => [name, DECLARED_FIELDS[name].read(item as never)] as const,
      );
      return [item.id, Object.fromEntries(values)];
    }),
  );
}
