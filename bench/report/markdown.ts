import { counted } from '#lib/basics/text/wording.ts';
import type { Results, Run } from '../results.ts';
import { figure, inMegabytes, kilobytes, saving, table, timingCell } from './cells.ts';
import { rowsPerSecond } from './figures.ts';
import { comparedAnswers, readSections } from './read-tables.ts';
import { judgeTargets } from './targets.ts';

const megabytes = (bytes: number | undefined): string => figure(inMegabytes(bytes));

function opening(results: Results): string[] {
  const failures = Object.entries(results.failures).flatMap(([part, messages]) =>
    messages.map((message) => `- ${part}: ${message.split('\n')[0] ?? ''}`),
  );
  const compared = `${counted(comparedAnswers(results), 'answer')} were compared with Directus's`;
  return [
    `Measured on ${results.machine}. Directus ${results.trigrams ? 'had' : 'had no'} trigram indexes.`,
    'Times are in ms, as p50 / p95 (samples), straight after a write unless marked as repeated. ' +
      `A figure that names no catalogue is for ${results.catalogues.at(-1) ?? ''}.`,
    ...(failures.length === 0
      ? [`${compared}, and all were the same.`]
      : [`${compared}.`, '## Failures', failures.join('\n')]),
  ];
}

function targets(results: Results): string[] {
  const rows = judgeTargets(results).map(({ work, target, measured, result }) => [
    work,
    target,
    measured,
    result === 'Missed' ? `**${result}**` : result,
  ]);
  return ['## Targets', table(['Work', 'Target', 'Measured', 'Result'], rows, 4)];
}

function transfers(results: Results): string[] {
  const row = (work: string, run: Run): string[] => [
    work,
    figure(run.rows),
    figure(run.ms / 1000),
    figure(rowsPerSecond(run)),
    megabytes(run.peakMemory),
  ];
  const rows = [
    ...(results.import ?? []).map((run) => row('Import', run)),
    ...(results.directusImport ? [row('Import into Directus', results.directusImport)] : []),
    ...(results.export ?? []).map((run) => row('Export as JSON Lines', run)),
  ];
  if (rows.length === 0) return [];
  return [
    '## Import and export',
    table(['Work', 'Rows', 'Seconds', 'Rows a second', 'Peak MB'], rows),
  ];
}

function memory({ browsingMemory, catalogues }: Results): string[] {
  if (!browsingMemory) return [];
  const peaks = [...browsingMemory.vitrine, browsingMemory.directus].map(megabytes);
  return ['## Memory in browsing', table(['', ...catalogues, 'Directus'], [['Peak MB', ...peaks]])];
}

function projections(results: Results): string[] {
  if (!results.projections) return [];
  const { list, whole } = results.projections;
  const bytes = ['databaseBytes', 'jsonBytes'] as const;
  const rows = [
    ['Whole entities', timingCell(whole.time), ...bytes.map((key) => kilobytes(whole[key]))],
    ['The list DTO', timingCell(list.time), ...bytes.map((key) => kilobytes(list[key]))],
    [
      'Saved',
      figure(saving(list.time.p50, whole.time.p50), '%'),
      ...bytes.map((key) => figure(saving(list[key], whole[key]), '%')),
    ],
  ];
  const headers = [
    '50 items as',
    'Load and serialise',
    'kB from the database',
    'kB to the browser',
  ];
  return ['## Projections', table(headers, rows)];
}

function browser(results: Results): string[] {
  if (!results.browser) return [];
  const { clicks, clicksWhileCounting, suddenClicks, scroll, scripts } = results.browser;
  const clickRows = [
    ['After the counts have come', timingCell(clicks)],
    ['With the counts held back', timingCell(clicksWhileCounting)],
    ['Without resting on it first', timingCell(suddenClicks)],
  ];
  const scriptRows = scripts.map(({ page, sentBytes, bytes }) => [
    page,
    kilobytes(sentBytes),
    kilobytes(bytes),
  ]);
  return [
    '## In the browser',
    table(['Click on a facet or a header', 'To new rows painted'], clickRows),
    table(['JavaScript for', 'kB sent', 'kB unpacked'], scriptRows),
    `The page had ${counted(scroll.nodesAtFirst, 'element')} at first, and at most ` +
      `${figure(scroll.mostNodes)} while scrolling through ${counted(scroll.rows, 'row')}.`,
  ];
}

function load(results: Results): string[] {
  if (!results.load) return [];
  const { readers, seconds, reads, writes, errors, peakMemory } = results.load;
  const row = [timingCell(reads), timingCell(writes), figure(errors), megabytes(peakMemory)];
  return [
    `## ${readers} readers and a writer for ${seconds} s`,
    table(['Reads', 'Writes', 'Errors', 'Peak MB'], [row], 0),
  ];
}

export function markdownReport(results: Results): string {
  const sections = [opening, targets, readSections, projections, browser, transfers, memory, load];
  return `${sections.flatMap((section) => section(results)).join('\n\n')}\n`;
}
