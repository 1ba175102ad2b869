import type { EntityManager } from '@mikro-orm/postgresql';
import { openLongSnapshot } from '#lib/storage/database/open-snapshot.ts';
import type { ExportFormat } from './export-formats.ts';
import type { ExportQuery } from './export-query.ts';
import { type Selection, selectItems } from './selection.ts';
import { csvChunks, jsonLinesChunks } from './text-chunks.ts';
import { workbookChunks } from './workbook/workbook-chunks.ts';

const WRITERS: Record<ExportFormat, (selection: Selection) => AsyncGenerator<Buffer>> = {
  csv: csvChunks,
  xlsx: workbookChunks,
  jsonl: jsonLinesChunks,
};

/**
 * Streams the file from one snapshot, only as fast as the caller reads it. A bad query throws
 * before the first chunk. A connection is held until the generator ends or is closed.
 */
export async function* exportItems(
  em: EntityManager,
  slug: string,
  query: ExportQuery,
): AsyncGenerator<Buffer, void> {
  await using snapshot = await openLongSnapshot(em);
  yield* WRITERS[query.format](await selectItems(snapshot.em, slug, query));
}
