import type { EntityManager } from '@mikro-orm/postgresql';
import { kysely } from '#lib/storage/database/kysely.ts';
import type { Sql } from '#lib/storage/database/run-sql.ts';

export async function countItems(em: EntityManager, where: Sql): Promise<number> {
  const { count } = await kysely(em)
    .selectFrom('item')
    .select(({ fn }) => fn.countAll().as('count'))
    .where(where.$castTo<boolean>())
    .executeTakeFirstOrThrow();
  return Number(count);
}
