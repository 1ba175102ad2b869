import { type EntityManager, raw } from '@mikro-orm/postgresql';
import { StagedImport } from '#entities/staged-import.ts';
import { Problem } from '#lib/basics/errors/problem.ts';
import { formatCount, formatMegabytes, LIMITS } from '#lib/basics/limits.ts';
import { kysely } from '#lib/storage/database/kysely.ts';
import { uploadsGone } from './import-failures.ts';
import type { StagedFile } from './staged-files.ts';

/** Refuses one more file of that size if the import cannot take it. */
export async function requireRoom(em: EntityManager, id: string, bytes: number): Promise<void> {
  const used = await kysely(em)
    .selectFrom('staged_import')
    .select(['file_count as files', 'byte_count as bytes'])
    .where('id', '=', id)
    .where('state', '<>', 'stored')
    // Uploads that end together are counted one after the other. The ORM lacks this lock mode.
    .forNoKeyUpdate()
    .executeTakeFirst();
  if (used === undefined) throw uploadsGone();
  if (used.files < LIMITS.pictureFiles && Number(used.bytes) + bytes <= LIMITS.pictureBytes) return;
  throw new Problem(
    'too-large',
    `One import takes at most ${formatCount(LIMITS.pictureFiles)} files ` +
      `and ${formatMegabytes(LIMITS.pictureBytes)}.`,
  );
}

export async function recordUpload(
  em: EntityManager,
  id: string,
  { role, name, key, contents }: StagedFile,
  bytes: number,
): Promise<void> {
  await em.transactional(async (tx) => {
    await requireRoom(tx, id, bytes);
    await tx.nativeUpdate(
      StagedImport,
      { id },
      { fileCount: raw('file_count + 1'), byteCount: raw('byte_count + ?', [bytes]) },
    );
    // The ORM would garble paths in `contents` that start with a space or hold a line break.
    await kysely(tx)
      .insertInto('staged_file')
      .values({ import_id: id, role, name, key, contents })
      .execute();
  });
}

/** There can be 200,000, which is too many to make entities of. */
export function listUploads(em: EntityManager, id: string): Promise<StagedFile[]> {
  return kysely(em)
    .selectFrom('staged_file')
    .select(['role', 'name', 'key', 'contents'])
    .where('import_id', '=', id)
    .orderBy('id')
    .execute();
}
