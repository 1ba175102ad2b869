import type { Timing } from './measure/percentiles.ts';
import type { ReadPart } from './scenarios.ts';

export interface Run {
  rows: number;
  ms: number;
  /** In bytes. */
  peakMemory: number | undefined;
}

export interface Measurement {
  afterWrite: Timing;
  repeated: Timing;
  /** The median of a sample's responses together. */
  bytes: number;
  /** The median total, where the answer has one. */
  matches: number | undefined;
}

export interface ScenarioResult {
  name: string;
  /** One for each catalogue, the smallest first. */
  vitrine: (Measurement | undefined)[];
  directus: Measurement | undefined;
  /** How many answers of the two products were compared. */
  compared: number;
}

export interface Loading {
  time: Timing;
  /** For a page, on average. */
  databaseBytes: number;
  jsonBytes: number;
}

export interface BrowserResult {
  clicks: Timing;
  clicksWhileCounting: Timing;
  /** With no time to load the rows ahead, as with a key or a tap. */
  suddenClicks: Timing;
  scroll: { rows: number; nodesAtFirst: number; mostNodes: number };
  /** What each page adds to those before it. */
  scripts: { page: string; sentBytes: number; bytes: number }[];
}

export interface LoadResult {
  seconds: number;
  readers: number;
  reads: Timing;
  writes: Timing;
  errors: number;
  peakMemory: number | undefined;
}

/** A list has an entry for each catalogue. The other figures are for the largest. */
export interface Results extends Partial<Record<ReadPart, ScenarioResult[]>> {
  catalogues: string[];
  machine: string;
  trigrams: boolean;
  import?: Run[];
  export?: Run[];
  directusImport?: Run;
  browsingMemory?: { vitrine: (number | undefined)[]; directus: number | undefined };
  projections?: { list: Loading; whole: Loading };
  browser?: BrowserResult;
  load?: LoadResult;
  /** By part. */
  failures: Record<string, string[]>;
}
