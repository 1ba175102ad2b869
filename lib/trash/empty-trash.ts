import { sql } from 'kysely';
import { runSql } from '#lib/db/run-sql.ts';
import type { Catalogue } from '#lib/db/storage.ts';
import type { Done } from '#lib/history/operate.ts';
import { sweepImages } from '#lib/images/sweep-images.ts';

/** Destroys what was in the trash at that time, with its history. The one step that has no undo. */
export async function emptyTrash(catalogue: Catalogue, readAt: string): Promise<Done> {
  await catalogue.em.transactional(async (em) => {
    const collections = await runSql(
      em,
      sql<{ id: number }>`select id from collection where deleted_at <= ${readAt} for update`,
    );
    const ids = collections.map(({ id }) => id);
    await runSql(
      em,
      sql`delete from item where deleted_at <= ${readAt} or collection_id = any(${ids})`,
    );
    await runSql(em, sql`delete from collection where id = any(${ids})`);
  });
  await sweepImages(catalogue);
  return { operationId: null, summary: 'Emptied the trash' };
}
