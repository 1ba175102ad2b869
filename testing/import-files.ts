import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import type { ImportOptions } from '#lib/features/import/import-options.ts';
import type { ImportRow, ImportWarning } from '#lib/features/import/import-source.ts';
import {
  type FileImport,
  type ImportContext,
  openImport,
} from '#lib/features/import/open-import.ts';
import type { ItemDraft } from '#lib/fields/item/item-draft.ts';

export interface ReadImport {
  source: FileImport;
  rows: ImportRow[];
  items: ItemDraft[];
  warnings: ImportWarning[];
}

type Collection = ImportContext['collection'];

/** A folder with these files in it, removed when the test ends. */
export function folderWith(files: Record<string, string | Buffer>): string {
  const folder = mkdtempSync(path.join(tmpdir(), 'vitrine-import-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

/** The file has no extension, since none should be needed. */
export function fileWith(content: string | Buffer): string {
  return path.join(folderWith({ items: content }), 'items');
}

export async function importFile(
  file: string,
  options: ImportOptions = {},
  collection?: Collection,
): Promise<ReadImport> {
  const warnings: ImportWarning[] = [];
  const onWarning = (warning: ImportWarning): number => warnings.push(warning);
  const source = await openImport(file, options, { collection, onWarning });
  const rows = await Array.fromAsync(source.rows());
  return { source, rows, items: rows.map(({ draft }) => draft), warnings };
}

export function importContent(
  content: string | Buffer,
  options?: ImportOptions,
  collection?: Collection,
): Promise<ReadImport> {
  return importFile(fileWith(content), options, collection);
}

export function toCsv(rows: string[][], delimiter = ',', lineEnd = '\n'): string {
  const quote = (cell: string): string => `"${cell.replaceAll('"', '""')}"`;
  return rows.map((cells) => cells.map(quote).join(delimiter) + lineEnd).join('');
}

/** Imports one column of cells beside a column of names. */
export function importColumn(
  header: string,
  cells: string[],
  options?: ImportOptions,
  collection?: Collection,
): Promise<ReadImport> {
  const rows = cells.map((cell, index) => [`Item ${index + 1}`, cell]);
  return importContent(toCsv([['Title', header], ...rows]), options, collection);
}
