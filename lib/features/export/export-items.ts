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
 * The bytes of the file, all from one snapshot, read only as fast as they are taken. A refusal
 * comes before the first of them. A connection is held until the last, or until `return`.
 */
export async function* exportItems(
  em: EntityManager,
  slug: string,
  query: ExportQuery,
): AsyncGenerator<Buffer, void> {
  await using snapshot = await openLongSnapshot(em);
  yield* WRITERS[query.format](await selectItems(snapshot.em, slug, query));
}
