import { MikroORM, type Options } from '@mikro-orm/postgresql';
import { PostgresDialect } from 'kysely';
import type { Pool } from 'pg';
import { entities } from '#entities/index.ts';

/** An ORM on a pool that it does not own: closing the pool is left to whoever opened it. */
export function createOrm(pool: Pool, options: Partial<Options> = {}): MikroORM {
  return new MikroORM({
    entities,
    driverOptions: new PostgresDialect({ pool }),
    // Never connected to, since the pool is already on the right database. But the migrator hangs
    // trying to create this database if it is missing, and every server has `template1`.
    dbName: 'template1',
    ensureDatabase: false,
    // Much is written by SQL, after which an entity kept from an earlier read would be stale. So
    // entities are never tracked: write with `insert` and `nativeUpdate`, as `flush` sees no change.
    disableIdentityMap: true,
    ...options,
  });
}
