import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import type { RequestContext } from '#lib/storage/database/context.ts';
import { describeTables, type Table } from '#lib/storage/database/describe-tables.ts';
import { openLongSnapshot } from '#lib/storage/database/open-snapshot.ts';
import { runSqlRow } from '#lib/storage/database/run-sql.ts';
import { MIGRATION_TABLE, RECORD_TABLES } from '#lib/storage/database/tables.ts';
import { unchanged } from '#lib/storage/files/content-hash.ts';
import { requireImageFolder } from '#lib/storage/files/image-store.ts';
import { originalKey } from '#lib/storage/images/image-keys.ts';
import { inspectOriginal, type OriginalFault } from '#lib/storage/images/inspect-original.ts';
import { openSnapshotWithFiles, recordedImages } from '#lib/storage/images/recorded-images.ts';
import {
  checksumLine,
  CHECKSUMS,
  imageName,
  LOST_IMAGES,
  MANIFEST,
  partName,
} from './archive/layout.ts';
import { FORMAT, type Manifest } from './archive/manifest.ts';
import { packTar, type TarFile } from './archive/tar.ts';
import { tableFacts, tableParts } from './read-table.ts';
import type { ImageSurvey } from './survey-images.ts';

export interface BackupOptions {
  withImages: boolean;
  /** The caller already holds the exclusive lock on image files, so the backup must not wait for it. */
  hasImageLock?: boolean;
  onStart?: (manifest: Manifest) => void;
  /** Checks the snapshot's images before the first byte. Those it reads are not checked again. */
  survey?: (seen: RequestContext) => Promise<ImageSurvey>;
  /** One lost picture must not stand in the way of saving all the rest. */
  onLostImage?: (hash: string, fault: OriginalFault) => void;
}

async function describeBackup(
  em: EntityManager,
  tables: Table[],
  withImages: boolean,
): Promise<Manifest> {
  const { migration } = await runSqlRow(
    em,
    sql<{ migration: string }>`select max(name) as migration from ${sql.table(MIGRATION_TABLE)}`,
  );
  const createdAt = new Date().toISOString();
  const manifest: Manifest = { ...FORMAT, createdAt, migration, withImages, tables: {} };
  for (const table of tables) manifest.tables[table.name] = await tableFacts(em, table);
  return manifest;
}

async function* recordFiles(em: EntityManager, table: Table): AsyncGenerator<TarFile> {
  let number = 0;
  for await (const lines of tableParts(em, table)) {
    number += 1;
    yield { name: partName(table.name, number), bytes: await promisify(gzip)(lines) };
  }
}

async function* imageFiles(
  { em, files }: RequestContext,
  { onLostImage }: BackupOptions,
  survey?: ImageSurvey,
): AsyncGenerator<TarFile> {
  let lost = '';
  for await (const image of recordedImages(em)) {
    const { hash } = image;
    const original = survey?.get(hash) ?? (await inspectOriginal(files, hash));
    if (original.fault === undefined) {
      const chunks = unchanged(files.stream(originalKey(hash)), hash);
      yield { name: imageName(image), size: original.size, chunks };
    } else {
      lost += `${hash}\n`;
      onLostImage?.(hash, original.fault);
    }
  }
  if (lost !== '') yield { name: LOST_IMAGES, bytes: Buffer.from(lost) };
}

async function* backupFiles(
  context: RequestContext,
  options: BackupOptions,
): AsyncGenerator<TarFile> {
  if (options.withImages) await requireImageFolder(context);
  const open = options.hasImageLock ? openLongSnapshot : openSnapshotWithFiles;
  await using snapshot = await open(context.em);
  const { em } = snapshot;
  const tables = await describeTables(em, RECORD_TABLES);
  const manifest = await describeBackup(em, tables, options.withImages);
  const seen = { ...context, em };
  const survey = await options.survey?.(seen);
  options.onStart?.(manifest);

  yield { name: MANIFEST, bytes: Buffer.from(`${JSON.stringify(manifest, null, 2)}\n`) };
  for (const table of tables) yield* recordFiles(em, table);
  if (options.withImages) yield* imageFiles(seen, options, survey);
}

async function* withChecksums(files: AsyncIterable<TarFile>): AsyncGenerator<TarFile> {
  let lines = '';
  for await (const file of files) {
    // Only the images come as streams, and their names are their checksums.
    if ('bytes' in file) lines += checksumLine(file.name, file.bytes);
    yield file;
  }
  yield { name: CHECKSUMS, bytes: Buffer.from(lines) };
}

/**
 * Streams an archive from one snapshot, as fast as the consumer reads. Other work continues
 * meanwhile. Two connections are held until the last byte, or until `return`.
 */
export function backupChunks(
  context: RequestContext,
  options: BackupOptions,
): AsyncGenerator<Buffer, void> {
  return packTar(withChecksums(backupFiles(context, options)));
}

export function describeLostImage(hash: string, fault: OriginalFault): string {
  return `The original of the picture ${hash} is ${fault}, so the backup lacks it.`;
}
