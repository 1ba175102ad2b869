import { MikroORM, type Options } from '@mikro-orm/postgresql';
import { PostgresDialect } from 'kysely';
import type { Pool } from 'pg';
import { entities } from '#entities/index.ts';

/** An ORM on a pool that it does not own: closing the pool is left to whoever opened it. */
export function createOrm(pool: Pool, options: Partial<Options> = {}): MikroORM {
  return new MikroORM({
    entities,
    driverOptions: new PostgresDialect({ pool }),
    // Required, but never used: the pool is already on the right database.
    dbName: 'vitrine',
    ensureDatabase: false,
    ...options,
  });
}
