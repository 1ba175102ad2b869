import path from 'node:path';
import { Problem, quoted } from '#lib/basics/errors/problem.ts';
import { formatCount } from '#lib/basics/limits.ts';
import { interruptSignal } from '#lib/basics/process/interrupt-signal.ts';
import { readSettings } from '#lib/basics/settings/settings.ts';
import { nameFromSlug, SLUG_PATTERN, SLUG_RULE } from '#lib/basics/slug.ts';
import { counted } from '#lib/basics/text/wording.ts';
import type { ImportColumn } from '#lib/features/import/describe-columns.ts';
import { withKeyColumn } from '#lib/features/import/import-options.ts';
import { openImport } from '#lib/features/import/open-import.ts';
import { fileHash, importDestination } from '#lib/features/import/store/import-destination.ts';
import {
  type ImportSummary,
  type ImportTarget,
  refuseRepeat,
  storeImport,
} from '#lib/features/import/store/store-import.ts';
import { isUpdate } from '#lib/features/import/update/update-rules.ts';
import { openStorage } from '#lib/features/startup/open-storage.ts';
import { type RequestContext, openContext } from '#lib/storage/database/context.ts';
import { confirm } from './confirm.ts';
import { dryRunLines } from './dry-run.ts';
import type { ImportCommandFlags } from './import-command.ts';
import { toImportOptions } from './import-flags.ts';
import { printHint, printSuggestions, warningPrinter } from './import-notes.ts';
import { progressBar } from './progress-bar.ts';
import { repeatedRowsWarning } from './repeated-rows.ts';
import { writeOutput } from './write-output.ts';

function describeColumns(columns: ImportColumn[]): string {
  const uses = columns
    .filter(({ isUnused }) => !isUnused)
    .map(({ header, field }) => `${quoted(header)} → ${field ?? 'left out'}`);
  return `Columns: ${uses.join(', ')}`;
}

function describeResult(summary: ImportSummary, target: ImportTarget, warnings: number): string {
  const { items, images, added, changed, unchanged } = summary;
  const extras = `${counted(images, 'image')} and ${counted(warnings, 'warning')}`;
  const matches = [
    `${formatCount(added)} added`,
    `${formatCount(changed)} changed`,
    `${formatCount(unchanged)} unchanged`,
    ...(target.trashMissing ? [`${formatCount(summary.trashed)} moved to the trash`] : []),
    ...(target.keepEdits ? [`${counted(summary.edited, 'edited value')} kept`] : []),
  ];
  const detail = isUpdate(target) ? `: ${matches.join(', ')}` : '';
  return `Imported ${counted(items, 'item')} into ${target.slug}, with ${extras}${detail}.`;
}

/** If the file has been imported before, this asks first. */
async function unlessRepeated<Result>(
  target: ImportTarget,
  work: (target: ImportTarget) => Promise<Result>,
): Promise<Result> {
  try {
    return await work(target);
  } catch (error) {
    if (!(error instanceof Problem) || error.fields.again === undefined) throw error;
    if (await confirm(`${error.message} Add its items again?`))
      return work({ ...target, again: true });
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
): Promise<void> {
  const { collection: slug, key = [], again, pairInOrder, keepEdits, trashMissing } = flags;
  const rules = { key, pairInOrder, keepEdits, followsEdits: keepEdits, trashMissing };
  using warnings = warningPrinter(flags.allWarnings);
  const onWarning = warnings.add;

  const collection = await importDestination(context.em, slug);
  const source = await openImport(file, withKeyColumn(toImportOptions(flags), key), {
    collection,
    isUpdate: isUpdate(rules),
    onWarning,
    signal,
  });
  warnings.flush();
  console.error(describeColumns(source.columns));
  printSuggestions(source.columns);

  const identity = { name: path.basename(file), hash: await fileHash(file) };
  const target = { ...rules, slug, name: nameFromSlug(slug), again, file: identity };
  const mayRepeat = collection !== undefined && !isUpdate(rules) && !again;
  const repeats = mayRepeat ? await repeatedRowsWarning(context.em, collection, source) : undefined;
  if (flags.dryRun) {
    if (repeats) onWarning(repeats);
    // No collection has the id 0, so every row is new.
    const scope = { ...rules, collectionId: collection?.id ?? 0, source };
    await unlessRepeated(target, (confirmed) =>
      refuseRepeat(context.em, scope.collectionId, confirmed),
    );
    await writeOutput(dryRunLines(context.em, scope, onWarning), undefined, signal);
    return;
  }

  const summary = await unlessRepeated(target, async (confirmed) => {
    using bar = progressBar(source.rowCount, 'rows');
    warnings.beforeLine = bar.makeRoom;
    return await storeImport(context, confirmed, source, {
      onWarning,
      onProgress: bar.update,
      signal,
    });
  });
  warnings.beforeLine = undefined;
  if (repeats) onWarning(repeats);
  warnings.flush();
  if (summary.edited > 0 && !keepEdits) {
    printHint(
      `This replaced ${counted(summary.edited, 'value')} edited in Vitrine. To keep such values, use --keep-edits`,
    );
  }
  console.log(describeResult(summary, target, warnings.count()));
}

function checkUpdateFlags({ key, pairInOrder, keepEdits, trashMissing }: ImportCommandFlags): void {
  const given = {
    '--pair-in-order': pairInOrder,
    '--keep-edits': keepEdits,
    '--trash-missing': trashMissing,
  };
  const [flag] = Object.entries(given).find(([, isGiven]) => isGiven) ?? [];
  if (flag !== undefined && key === undefined)
    throw new Problem('malformed', `${flag} needs --key.`);
}

export async function runImport(file: string, flags: ImportCommandFlags): Promise<void> {
  if (!SLUG_PATTERN.test(flags.collection)) {
    throw new Problem(
      'malformed',
      `--collection takes ${SLUG_RULE}, not ${quoted(flags.collection)}.`,
    );
  }
  checkUpdateFlags(flags);
  const signal = interruptSignal();
  await using storage = await openStorage(readSettings());
  try {
    await importFile(openContext(storage), file, flags, signal);
  } catch (error) {
    throw signal.aborted ? new Problem('conflict', 'Cancelled. Nothing was imported.') : error;
  }
}
