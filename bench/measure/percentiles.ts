import { nth } from '../catalogue/random.ts';

export interface Timing {
  samples: number;
  /** In milliseconds. */
  p50: number;
  p95: number;
}

/** By nearest rank, so it is always a value that was measured. */
export function percentile(values: number[], percent: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  return nth(sorted, Math.ceil((percent * sorted.length) / 100) - 1);
}

export function timing(times: number[]): Timing {
  return { samples: times.length, p50: percentile(times, 50), p95: percentile(times, 95) };
}

export function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function geometricMean(values: number[]): number {
  return Math.exp(sum(values.map(Math.log)) / values.length);
}
