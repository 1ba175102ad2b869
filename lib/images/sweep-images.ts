import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { ADVISORY_LOCKS } from '#lib/db/advisory-locks.ts';
import { runSql, runSqlRow } from '#lib/db/run-sql.ts';
import type { Catalogue } from '#lib/db/storage.ts';
import { originalKey, renditionKey } from './file-store.ts';
import { everyRendition } from './renditions.ts';

/** Runs the work only if no write is under way. Otherwise a later sweep will do it. */
function whenQuiet(
  em: EntityManager,
  work: (em: EntityManager) => Promise<string[]>,
): Promise<string[]> {
  return em.transactional(async (tx) => {
    const { isQuiet } = await runSqlRow(
      tx,
      sql<{
        isQuiet: boolean;
      }>`select pg_try_advisory_xact_lock(${ADVISORY_LOCKS.imageFiles}) as "isQuiet"`,
    );
    return isQuiet ? work(tx) : [];
  });
}

/** Deletes the images that no item uses, now or anywhere in its history. */
export async function sweepImages({ em, files }: Catalogue): Promise<void> {
  const hashes = await whenQuiet(em, async (tx) => {
    const unused = await runSql(
      tx,
      sql<{ hash: string }>`
        delete from image where id in (
          select id from image
          except select image_id from item_image
          except select (used ->> 'image_id')::int
                 from item_change, jsonb_array_elements((before -> 'images') || (after -> 'images')) as used
        )
        returning hash`,
    );
    return unused.map(({ hash }) => hash);
  });

  // The files go only once the records have, so that no record ever points at a missing file.
  await whenQuiet(em, async (tx) => {
    const stillUnused = await runSql(
      tx,
      sql<{ hash: string }>`select unnest(${hashes}::text[]) as hash except select hash from image`,
    );
    const keys = stillUnused.flatMap(({ hash }) => [
      originalKey(hash),
      ...everyRendition(hash).map(renditionKey),
    ]);
    for (const key of keys) await files.remove(key);
    return keys;
  });
}
