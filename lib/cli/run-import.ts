import path from 'node:path';
import { Problem, quoted } from '#lib/basics/errors/problem.ts';
import { formatCount } from '#lib/basics/limits.ts';
import { interruptSignal } from '#lib/basics/process/interrupt-signal.ts';
import { readSettings } from '#lib/basics/settings/settings.ts';
import { nameFromSlug, SLUG_PATTERN, SLUG_RULE } from '#lib/basics/slug.ts';
import { counted } from '#lib/basics/text/wording.ts';
import { withKeyColumn } from '#lib/features/import/import-options.ts';
import type { ImportWarning } from '#lib/features/import/import-source.ts';
import { type ImportColumn, openImport } from '#lib/features/import/open-import.ts';
import { fileHash, importDestination } from '#lib/features/import/store/import-destination.ts';
import {
  type ImportSummary,
  type ImportTarget,
  storeImport,
} from '#lib/features/import/store/store-import.ts';
import { openStorage } from '#lib/features/startup/open-storage.ts';
import { type RequestContext, openContext } from '#lib/storage/database/context.ts';
import { confirm } from './confirm.ts';
import type { ImportCommandFlags } from './import-command.ts';
import { printSuggestedTypes, printWarning, toImportOptions } from './import-flags.ts';
import { progressBar } from './progress-bar.ts';

function describeColumns(columns: ImportColumn[]): string {
  const uses = columns.map(({ header, field }) => `${quoted(header)} → ${field ?? 'left out'}`);
  return `Columns: ${uses.join(', ')}`;
}

function describeResult(summary: ImportSummary, target: ImportTarget, warnings: number): string {
  const { items, images, added, changed, unchanged } = summary;
  const extras = `${counted(images, 'image')} and ${counted(warnings, 'warning')}`;
  const matches = [
    `${formatCount(added)} added`,
    `${formatCount(changed)} changed`,
    `${formatCount(unchanged)} unchanged`,
  ];
  const detail = target.key === undefined ? '' : `: ${matches.join(', ')}`;
  return `Imported ${counted(items, 'item')} into ${target.slug}, with ${extras}${detail}.`;
}

/** Stores the import. If the file has been imported before, it asks first. */
async function storeUnlessRepeated(
  target: ImportTarget,
  store: (target: ImportTarget) => Promise<ImportSummary>,
): Promise<ImportSummary> {
  try {
    return await store(target);
  } catch (error) {
    if (!(error instanceof Problem) || error.fields.again === undefined) throw error;
    if (await confirm(`${error.message} Add its items again?`))
      return store({ ...target, again: true });
    throw new Problem(
      'conflict',
      `${error.message} Use --key to update its items, or --again to add them again.`,
    );
  }
}

async function importFile(
  context: RequestContext,
  file: string,
  flags: ImportCommandFlags,
  signal: AbortSignal,
): Promise<string> {
  const { collection: slug, key, again } = flags;
  let warnings = 0;
  let makeRoom = (): void => undefined;
  function onWarning(warning: ImportWarning): void {
    warnings += 1;
    makeRoom();
    printWarning(warning);
  }

  const collection = await importDestination(context.em, slug);
  const source = await openImport(file, withKeyColumn(toImportOptions(flags), key), {
    collection,
    onWarning,
    signal,
  });
  console.error(describeColumns(source.columns));
  printSuggestedTypes(source.columns);

  const identity = { name: path.basename(file), hash: await fileHash(file) };
  const target = { slug, name: nameFromSlug(slug), key, again, file: identity };
  const summary = await storeUnlessRepeated(target, async (confirmed) => {
    using bar = progressBar(source.rowCount, 'rows');
    makeRoom = bar.makeRoom;
    return await storeImport(context, confirmed, source, {
      onWarning,
      onProgress: bar.update,
      signal,
    });
  });
  return describeResult(summary, target, warnings);
}

export async function runImport(file: string, flags: ImportCommandFlags): Promise<void> {
  if (!SLUG_PATTERN.test(flags.collection)) {
    throw new Problem(
      'malformed',
      `--collection takes ${SLUG_RULE}, not ${quoted(flags.collection)}.`,
    );
  }
  const signal = interruptSignal();
  await using storage = await openStorage(readSettings());
  try {
    console.log(await importFile(openContext(storage), file, flags, signal));
  } catch (error) {
    throw signal.aborted ? new Problem('conflict', 'Cancelled. Nothing was imported.') : error;
  }
}
