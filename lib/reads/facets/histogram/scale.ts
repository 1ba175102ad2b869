/** An end bar for outliers may be added on each side. */
export const MOST_BARS = 30;

/** Where most of the values lie, outliers aside, and how far all of them go. */
export interface Spread {
  low: bigint;
  median: bigint;
  high: bigint;
  max: bigint;
  /** The least value above zero. */
  leastPositive: bigint | undefined;
}

/**
 * Puts values on a line of whole units, such as cents or days. A range includes both of its ends,
 * so a bar ends one unit before the next starts, and no value can fall between them.
 */
export interface Scale {
  read: (text: string) => bigint;
  write: (units: bigint) => string;
  /** Round starts for bars in rising order, from at or below the spread to just above it. */
  starts: (spread: Spread) => bigint[];
}

/** 1, 2, 5, 10, 20, 50 and so on. */
export function* roundNumbers(): Generator<bigint, never> {
  for (let power = 1n; ; power *= 10n) yield* [power, 2n * power, 5n * power];
}

/** Division of a bigint rounds towards zero. */
function floorTo(value: bigint, step: bigint): bigint {
  return value - (((value % step) + step) % step);
}

/**
 * The multiples of the first step that covers `low` to `high` in few enough bars, up to the start
 * of the bar after them. There are none if no step does.
 */
export function evenStarts(low: bigint, high: bigint, steps: Iterable<bigint>): bigint[] {
  for (const step of steps) {
    const first = floorTo(low, step);
    const bars = Number((high - first) / step) + 1;
    if (bars <= MOST_BARS) {
      return Array.from({ length: bars + 1 }, (_, bar) => first + BigInt(bar) * step);
    }
  }
  return [];
}
