import { sum } from '../measure/percentiles.ts';
import type { Results, ScenarioResult } from '../results.ts';
import type { ReadPart } from '../scenarios.ts';
import { figure, kilobytes, table, timingCell } from './cells.ts';
import { speedUp } from './figures.ts';

const TITLES: Record<ReadPart, string> = {
  pages: 'A page of 50 rows, and a detail',
  views: 'A whole view: rows, total and three facets',
  search: 'Text search with its total',
  deep: 'The page at 90%',
  statistics: 'Statistics',
  sorts: 'The first page of each sort',
  custom: 'Custom fields',
};

const READ_PARTS = Object.keys(TITLES) as ReadPart[];

function readTable(scenarios: ScenarioResult[], catalogues: string[]): string {
  const hasTotals = scenarios.some(({ vitrine }) => vitrine.at(-1)?.matches !== undefined);
  const headers = [
    'Scenario',
    ...(hasTotals ? ['Matches'] : []),
    ...catalogues,
    'Directus',
    'Times faster',
    'Repeated',
    'Directus repeated',
    'kB',
    'Directus kB',
  ];
  const rows = scenarios.map((scenario) => {
    const { name, vitrine, directus } = scenario;
    const largest = vitrine.at(-1);
    return [
      name,
      ...(hasTotals ? [figure(largest?.matches)] : []),
      ...[...vitrine, directus].map((each) => timingCell(each?.afterWrite)),
      figure(speedUp(scenario)),
      ...[largest, directus].map((each) => timingCell(each?.repeated)),
      ...[largest, directus].map((each) => kilobytes(each?.bytes)),
    ];
  });
  return table(headers, rows);
}

export function comparedAnswers(results: Results): number {
  return sum(READ_PARTS.flatMap((part) => results[part] ?? []).map(({ compared }) => compared));
}

export function readSections(results: Results): string[] {
  return READ_PARTS.flatMap((part) => {
    const scenarios = results[part];
    return scenarios ? [`## ${TITLES[part]}`, readTable(scenarios, results.catalogues)] : [];
  });
}
