import { geometricMean } from '../measure/percentiles.ts';
import type { Results, ScenarioResult } from '../results.ts';
import { figure, inMegabytes, ratio, saving } from './cells.ts';
import { growth, rowsPerSecond, speedUp, timeGrowth } from './figures.ts';

/** The most that memory may grow from the smallest catalogue to the largest, and count as flat. */
const FLAT = 1.25;
/** Ten times the rows may take twelve times as long. */
const IMPORT_ALLOWANCE = 1.2;

const HOLDS = {
  'at least': (value: number, limit: number) => value >= limit,
  'at most': (value: number, limit: number) => value <= limit,
  under: (value: number, limit: number) => value < limit,
  over: (value: number, limit: number) => value > limit,
};

type Bound = [relation: keyof typeof HOLDS, limit: number, unit: string];

export interface Verdict {
  work: string;
  target: string;
  measured: string;
  result: 'Met' | 'Missed' | 'Not measured';
}

function judge(work: string, [relation, limit, unit]: Bound, value: number | undefined): Verdict {
  const verdict = {
    work,
    target: `${relation} ${figure(limit, unit)}`,
    measured: figure(value, unit),
  };
  if (value === undefined) return { ...verdict, result: 'Not measured' };
  return { ...verdict, result: HOLDS[relation](value, limit) ? 'Met' : 'Missed' };
}

/** Goes by the worst scenario. One that Directus answered and Vitrine did not is a miss. */
function judgeEach(
  work: string,
  bound: Bound,
  scenarios: ScenarioResult[] = [],
  figureOf: (scenario: ScenarioResult) => number | undefined = speedUp,
): Verdict {
  const [relation, limit] = bound;
  const figures = scenarios
    .flatMap((scenario) => {
      const value = figureOf(scenario);
      return value === undefined ? [] : { name: scenario.name, value };
    })
    .sort((a, b) => (relation === 'at least' ? a.value - b.value : b.value - a.value));
  const [worst] = figures;
  const verdict = judge(work, bound, worst?.value);

  const failed = scenarios.find(
    ({ vitrine, directus }) => !vitrine.at(-1) && (directus ?? vitrine[0]),
  );
  if (failed) return { ...verdict, measured: `No answer (${failed.name})`, result: 'Missed' };
  if (worst === undefined || scenarios.length === 1) return verdict;
  const met = figures.filter(({ value }) => HOLDS[relation](value, limit)).length;
  const note = `at worst (${worst.name}); met in ${met} of ${figures.length}`;
  return { ...verdict, measured: `${verdict.measured} ${note}` };
}

const times = (relation: Bound[0], limit: number): Bound => [relation, limit, '×'];

function readTargets({ pages, sorts, views, search, deep }: Results): Verdict[] {
  const speedUps = (views ?? []).flatMap((view) => speedUp(view) ?? []);
  const mean = speedUps.length === 0 ? undefined : geometricMean(speedUps);
  return [
    judgeEach('A page or a detail: speed against Directus', times('at least', 1), pages),
    judgeEach('A page or a detail: growth in time', times('at most', 1.5), pages, timeGrowth),
    judgeEach('A sorted page: speed against Directus', times('at least', 1), sorts),
    judgeEach('A sorted page: growth in time', times('at most', 1.5), sorts, timeGrowth),
    judge('A whole view: speed against Directus, geometric mean', times('at least', 5), mean),
    judgeEach('A whole view: speed against Directus', times('at least', 1), views),
    judgeEach('A rare word with its total: speed', times('at least', 30), search?.slice(0, 1)),
    judgeEach('A common word with its total: speed', times('at least', 5), search?.slice(1)),
    judgeEach('The page at 90% by cursor: speed', times('at least', 50), deep?.slice(0, 1)),
    judgeEach('The page at 90% by offset: speed', times('at least', 5), deep?.slice(1)),
  ];
}

function browserTargets({ browser }: Results): Verdict[] {
  const instant: Bound = ['under', 100, ' ms'];
  const nodes = ratio(browser?.scroll.mostNodes, browser?.scroll.nodesAtFirst);
  return [
    judge('Click to new rows painted, p95', instant, browser?.clicks.p95),
    judge('The same while counts are pending', instant, browser?.clicksWhileCounting.p95),
    judge('The same without resting the pointer first', instant, browser?.suddenClicks.p95),
    judge('Growth of the DOM while scrolling', times('at most', 2), nodes),
  ];
}

function importTargets({ import: runs = [], directusImport }: Results): Verdict[] {
  const rate = ratio(rowsPerSecond(runs.at(-1)), rowsPerSecond(directusImport));
  const allowed = IMPORT_ALLOWANCE * (growth(runs.map(({ rows }) => rows)) ?? 10);
  return [
    judge('Import: rate against Directus', times('at least', 5), rate),
    judge('Import: growth in time', times('at most', allowed), growth(runs.map(({ ms }) => ms))),
  ];
}

function memoryTargets(results: Results): Verdict[] {
  const peaks = {
    import: results.import?.map(({ peakMemory }) => peakMemory),
    export: results.export?.map(({ peakMemory }) => peakMemory),
    browsing: results.browsingMemory?.vitrine,
  };
  return Object.entries(peaks).flatMap(([work, bytes = []]) => [
    judge(`Memory in ${work}`, ['under', 500, ' MB'], inMegabytes(bytes.at(-1))),
    judge(`Memory in ${work}: growth`, times('at most', FLAT), growth(bytes)),
  ]);
}

function projectionTargets({ projections }: Results): Verdict[] {
  const saved = (bytes: 'databaseBytes' | 'jsonBytes'): number | undefined =>
    projections && saving(projections.list[bytes], projections.whole[bytes]);
  return [
    judge(
      'Bytes that the list DTO saves from the database',
      ['over', 80, '%'],
      saved('databaseBytes'),
    ),
    judge('Bytes that it saves to the browser', ['over', 80, '%'], saved('jsonBytes')),
  ];
}

export function judgeTargets(results: Results): Verdict[] {
  return [
    ...readTargets(results),
    ...browserTargets(results),
    ...importTargets(results),
    ...memoryTargets(results),
    judge('Errors with 20 readers and a writer', ['at most', 0, ''], results.load?.errors),
    ...projectionTargets(results),
  ];
}
