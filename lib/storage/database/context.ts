import type { EntityManager, MikroORM } from '@mikro-orm/postgresql';
import type { Pool } from 'pg';
import type { Role } from '#lib/basics/roles.ts';
import type { FileStore } from '#lib/storage/files/file-store.ts';
import { imageStore } from '#lib/storage/files/image-store.ts';
import type { FileLocation } from '#lib/storage/files/open-store.ts';
import { createOrm } from './orm.ts';

/** What a process opens once. */
export interface Storage extends FileLocation {
  pool: Pool;
}

/** What one request or command works with. */
export interface RequestContext extends FileLocation {
  em: EntityManager;
  /** The images. */
  files: FileStore;
  /** Who the history says made a change. */
  actor: string;
  role: Role;
  /** A write that an import holds up waits for it, as scripts expect. Otherwise it is refused. */
  waitsForImports?: boolean;
}

// Each of Next's bundles has its own copy of the entities, and so needs its own ORM.
const orms = new WeakMap<Pool, MikroORM>();

export function openContext(
  { pool, dataDir, shared, secondPlace }: Storage,
  actor = 'Command line',
): RequestContext {
  const orm = orms.get(pool) ?? createOrm(pool);
  orms.set(pool, orm);
  const files = imageStore({ dataDir, shared });
  return { em: orm.em.fork(), files, dataDir, shared, secondPlace, actor, role: 'owner' };
}
