import type { EntityManager, MikroORM } from '@mikro-orm/postgresql';
import type { Pool } from 'pg';
import type { Role } from '#lib/basics/roles.ts';
import type { FileStore } from '#lib/storage/files/file-store.ts';
import { imageStore } from '#lib/storage/files/image-store.ts';
import type { FileLocation } from '#lib/storage/files/open-store.ts';
import { createOrm } from './orm.ts';

/** The resources that a process opens once and shares between requests. */
export interface Storage extends FileLocation {
  pool: Pool;
}

/** The database, files and user of one request or command. */
export interface RequestContext extends FileLocation {
  em: EntityManager;
  /** The images. */
  files: FileStore;
  /** The name that the history records for a change. */
  actor: string;
  role: Role;
  /** Whether a write blocked by an import waits, as scripts expect, instead of being refused. */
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
