import { Problem, quoted } from '#lib/basics/errors/problem.ts';
import { parseQuery } from '#lib/basics/parameters/parameters.ts';
import { interruptSignal } from '#lib/basics/process/interrupt-signal.ts';
import { readSettings } from '#lib/basics/settings/settings.ts';
import { FORMAT_NAMES } from '#lib/features/export/export-formats.ts';
import { exportItems } from '#lib/features/export/export-items.ts';
import { type ExportQuery, exportSchema } from '#lib/features/export/export-query.ts';
import { openStorage } from '#lib/features/startup/open-storage.ts';
import { openContext } from '#lib/storage/database/context.ts';
import type { ExportFlags } from './export-command.ts';
import { writeOutput } from './write-output.ts';

function toExportQuery({
  format,
  output,
  filter = [],
  sort,
  fields,
  headers,
}: ExportFlags): ExportQuery {
  const query = new URLSearchParams();
  for (const pair of filter) {
    const [name = '', ...value] = pair.split('=');
    if (value.length === 0) {
      throw new Problem('malformed', `--filter takes NAME=VALUE, not ${quoted(pair)}.`);
    }
    query.append(name, value.join('='));
  }
  const implied = FORMAT_NAMES.find((name) => output?.toLowerCase().endsWith(`.${name}`));
  for (const [name, value] of Object.entries({
    format: format ?? implied,
    sort,
    fields,
    headers,
  })) {
    if (value !== undefined) query.append(name, value);
  }
  return parseQuery(exportSchema, query.toString());
}

export async function runExport(flags: ExportFlags): Promise<void> {
  const query = toExportQuery(flags);
  if (query.format === 'xlsx' && flags.output === undefined && process.stdout.isTTY) {
    throw new Problem('malformed', 'A terminal cannot show a workbook. Add --output FILE.');
  }
  const signal = interruptSignal();
  await using storage = await openStorage(readSettings());
  await using chunks = exportItems(openContext(storage).em, flags.collection, query);
  try {
    await writeOutput(chunks, flags.output, signal);
  } catch (error) {
    throw signal.aborted ? new Problem('conflict', 'Cancelled. The export is not whole.') : error;
  }
}
