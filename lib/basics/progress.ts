import type { Outcome } from '#lib/basics/errors/outcome.ts';

export interface Progress {
  done: number;
  total: number;
}

/** One message from long work: any number of progress reports, and then the outcome. */
export type ProgressLine<Value> = { progress: Progress } | { outcome: Outcome<Value> };
