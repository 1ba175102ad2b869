import { evenStarts, MOST_BARS, roundNumbers, type Scale, type Spread } from './scale.ts';

/** Values are skewed if half of them lie in the first eighth of their spread. */
const SKEW = 8n;
/** How far above the spread the growing bars go on. */
const LONGEST_TAIL = 1_000n;

function starts({ low, median, high, max, leastPositive = 1n }: Spread): bigint[] {
  const isSkewed = low >= 0n && median * SKEW < high && high - low >= MOST_BARS;
  if (!isSkewed) return evenStarts(low, high, roundNumbers());

  // Even bars would leave most of the items in the first, so these grow: 1, 2–4, 5–9, 10–19.
  const growing = [0n];
  for (const start of roundNumbers()) {
    if (start > max || start > high * LONGEST_TAIL) break;
    if (start <= leastPositive) growing.length = 1;
    growing.push(start);
  }
  return growing.slice(-MOST_BARS);
}

/** For exact decimals. The unit is the last place that any of them has. */
export function numberScale(decimals: string[]): Scale {
  const places = decimals.reduce((most, each) => Math.max(most, placesOf(each)), 0);
  return {
    read: (decimal) => BigInt(decimal.replace('.', '') + '0'.repeat(places - placesOf(decimal))),
    write(units) {
      const digits = String(units < 0n ? -units : units).padStart(places + 1, '0');
      const point = digits.length - places;
      const fraction = digits.slice(point).replace(/0+$/, '');
      return `${units < 0n ? '-' : ''}${digits.slice(0, point)}${fraction && `.${fraction}`}`;
    },
    starts,
  };
}

function placesOf(decimal: string): number {
  const point = decimal.indexOf('.');
  return point === -1 ? 0 : decimal.length - point - 1;
}
