import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { Image } from '#entities/image.ts';
import { ADVISORY_LOCKS } from '#lib/storage/database/advisory-locks.ts';
import { openLongSnapshot, type Snapshot } from '#lib/storage/database/open-snapshot.ts';
import { runSql } from '#lib/storage/database/run-sql.ts';

const BATCH = 1_000;

export interface RecordedImage {
  id: number;
  hash: string;
  mediaType: string;
}

export async function* recordedImages(em: EntityManager): AsyncGenerator<RecordedImage> {
  for (let after: number | undefined = 0; after !== undefined;) {
    const images: RecordedImage[] = await em.find(
      Image,
      { id: { $gt: after } },
      { fields: ['hash', 'mediaType'], orderBy: { id: 'asc' }, limit: BATCH },
    );
    yield* images;
    after = images.at(-1)?.id;
  }
}

/** A snapshot of the records, whose image files nobody can delete for as long as it is open. */
export async function openSnapshotWithFiles(em: EntityManager): Promise<Snapshot> {
  await using opened = new AsyncDisposableStack();
  // The lock is taken in a separate transaction. A snapshot that waited for the lock would see the
  // records from before the wait, including images that have been deleted meanwhile.
  const holder = opened.use(await openLongSnapshot(em));
  await runSql(holder.em, sql`select pg_advisory_xact_lock_shared(${ADVISORY_LOCKS.imageFiles})`);
  const snapshot = opened.use(await openLongSnapshot(em));

  const kept = opened.move();
  return { em: snapshot.em, [Symbol.asyncDispose]: () => kept.disposeAsync() };
}
