import type { Run, ScenarioResult } from '../results.ts';
import { ratio } from './cells.ts';

/** How many times faster than Directus, by the medians after a write. */
export function speedUp({ vitrine, directus }: ScenarioResult): number | undefined {
  return ratio(directus?.afterWrite.p50, vitrine.at(-1)?.afterWrite.p50);
}

/** From the smallest catalogue to the largest. */
export function growth(values: (number | undefined)[]): number | undefined {
  return values.length < 2 ? undefined : ratio(values.at(-1), values[0]);
}

export function timeGrowth({ vitrine }: ScenarioResult): number | undefined {
  return growth(vitrine.map((measurement) => measurement?.afterWrite.p50));
}

export function rowsPerSecond(run: Run | undefined): number | undefined {
  return run && (run.rows * 1000) / run.ms;
}
