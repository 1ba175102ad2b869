import type { Pool } from 'pg';
import { Item } from '#entities/item.ts';
import { SCALAR_NAMES, STORED_FIELDS } from '#lib/fields/item/item-fields.ts';
import { createOrm } from '#lib/storage/database/orm.ts';

/** The compiler sees a string in all of these, but a `numeric(10,0)` would round 5.9 to 6. */
export function columnFaults(pool: Pool): string[] {
  const { properties } = createOrm(pool).getMetadata().get(Item);
  return SCALAR_NAMES.flatMap((name) => {
    const wanted = STORED_FIELDS[name].type.columnType;
    const [found = ''] = properties[name].columnTypes;
    return found === wanted ? [] : `Item.${name} is ${found}, and its type needs ${wanted}.`;
  });
}
