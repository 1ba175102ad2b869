import { findCollection } from '#lib/collections/get-collection.ts';
import { nameFromSlug, SLUG_PATTERN, SLUG_RULE } from '#lib/collections/slug.ts';
import { formatCount } from '#lib/config/limits.ts';
import { readSettings } from '#lib/config/settings.ts';
import { openStorage } from '#lib/db/open-storage.ts';
import { type Catalogue, openCatalogue } from '#lib/db/storage.ts';
import { Problem, quoted } from '#lib/errors/problem.ts';
import type { ImportOptions } from '#lib/import/import-options.ts';
import type { ImportWarning } from '#lib/import/import-source.ts';
import { type ImportColumn, openImport } from '#lib/import/open-import.ts';
import { storeImport } from '#lib/import/store/store-import.ts';
import type { ImportCommandFlags } from './import-command.ts';
import { printWarning, toImportOptions } from './import-flags.ts';
import { interruption } from './interruption.ts';
import { progressBar } from './progress-bar.ts';

function counted(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;
}

function describeColumns(columns: ImportColumn[]): string {
  const uses = columns.map(({ header, field }) => `${quoted(header)} → ${field ?? 'left out'}`);
  return `Columns: ${uses.join(', ')}`;
}

async function importFile(
  catalogue: Catalogue,
  { file, slug, options }: { file: string; slug: string; options: ImportOptions },
  signal: AbortSignal,
): Promise<string> {
  let warnings = 0;
  let makeRoom = (): void => undefined;
  function onWarning(warning: ImportWarning): void {
    warnings += 1;
    makeRoom();
    printWarning(warning);
  }

  const collection = await findCollection(catalogue.em, slug);
  const source = await openImport(file, options, { collection, onWarning, signal });
  console.error(describeColumns(source.columns));

  using bar = progressBar(source.rowCount, 'rows');
  makeRoom = bar.makeRoom;
  const target = { slug, name: nameFromSlug(slug) };
  const watcher = { onWarning, onProgress: bar.update, signal };
  const { items, images } = await storeImport(catalogue, target, source, watcher);
  const extras = `${counted(images, 'image')} and ${counted(warnings, 'warning')}`;
  return `Imported ${counted(items, 'item')} into ${slug}, with ${extras}.`;
}

export async function runImport(file: string, flags: ImportCommandFlags): Promise<void> {
  const slug = flags.collection;
  if (!SLUG_PATTERN.test(slug)) {
    throw new Problem('malformed', `--collection takes ${SLUG_RULE}, not ${quoted(slug)}.`);
  }
  const options = toImportOptions(flags);
  const signal = interruption();
  await using storage = await openStorage(readSettings());
  try {
    console.log(await importFile(openCatalogue(storage), { file, slug, options }, signal));
  } catch (error) {
    throw signal.aborted ? new Problem('conflict', 'Cancelled. Nothing was imported.') : error;
  }
}
