import type { EntityManager, MikroORM } from '@mikro-orm/postgresql';
import type { Pool } from 'pg';
import type { Role } from '#lib/accounts/roles.ts';
import type { FileStore } from '#lib/images/file-store.ts';
import { guardedStore } from '#lib/images/guarded-store.ts';
import { createOrm } from './orm.ts';

/** What a process opens once. */
export interface Storage {
  pool: Pool;
  dataDir: string;
}

/** What one request or command works with. */
export interface Catalogue {
  em: EntityManager;
  files: FileStore;
  dataDir: string;
  /** Who the history says made a change. */
  actor: string;
  role: Role;
}

// Each of Next's bundles has its own copy of the entities, and so needs its own ORM.
const orms = new WeakMap<Pool, MikroORM>();

export function openCatalogue({ pool, dataDir }: Storage, actor = 'Command line'): Catalogue {
  const orm = orms.get(pool) ?? createOrm(pool);
  orms.set(pool, orm);
  return { em: orm.em.fork(), files: guardedStore(dataDir), dataDir, actor, role: 'owner' };
}
