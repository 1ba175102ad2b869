import { LIMITS } from '#lib/basics/limits.ts';
import { foldDate, QUALIFIER, UNDATED } from './date-words.ts';
import { centuryNumbers } from './read-century.ts';
import { reduceToYears } from './reduce-to-years.ts';

export interface YearSpan {
  /** Signed: 63 BC is -63, and there is no year 0. */
  year: number | null;
  /** Set only for a span of more than one year. */
  yearEnd: number | null;
}

/** One number in a date, with what is written round it. */
interface Point {
  digits: string;
  era: string | undefined;
  isDecade: boolean;
  followsSlash: boolean;
}

const POINT = String.raw`(?:(?:bc|ad) )?-?\d+s?(?: (?:bc|ad)\b)?`;
const CHAIN = new RegExp(String.raw`(?<![\p{L}\d])${POINT}(?: ?[-–/] ?${POINT})*`, 'gu');
const CHAIN_LINK =
  /(?<joint>(?<!^) ?[-–/] ?)?(?:(?<before>bc|ad) )?(?<minus>-)?(?<digits>\d+)(?<decade>s)?(?: (?<after>bc|ad))?/g;

/** Reads the years from a date as a catalogue gives it: `c.1801–10`, `63 BC`, `18th century`. */
export function readDate(text: string): YearSpan {
  if (/^\d{1,4}$/.test(text)) return span(Number(text));

  const reduced = reduceToYears(foldDate(text.slice(0, LIMITS.lineLength)));
  const centuries = centuryNumbers(reduced);
  if (centuries !== undefined && !/\d{3}/.test(reduced)) return centurySpan(toPoints(centuries));

  const chain = findYears(reduced);
  return chain === undefined ? span(0) : yearSpan(toPoints(chain));
}

/** True for text such as `n.d.` or `date not known`, which states that there is no date. */
export function saysUndated(text: string): boolean {
  return foldDate(text).search(UNDATED) !== -1 || /^\?+$/.test(text);
}

/** The first year counts: what follows, as in `1978, printed 2005`, is later history. */
function findYears(reduced: string): string | undefined {
  const text = reduced
    .replace(QUALIFIER, ' ')
    .replace(/[?()[\]]/g, ' ')
    .replace(/ +/g, ' ')
    .replace(/^[ –]+/, '')
    .trim();
  const chains = text.match(CHAIN) ?? [];
  // Among other words, a short number is more likely a plate, an edition or a day.
  return (
    chains.find((chain) => /\d{4}|bc|ad/.test(chain)) ??
    chains.find((chain) => /\d{3}/.test(chain) || (chain === text && !chain.includes('s')))
  );
}

function toPoints(chain: string): Point[] {
  const points = Array.from(chain.matchAll(CHAIN_LINK), ({ groups = {} }) => ({
    digits: groups.digits ?? '',
    era: groups.minus ? 'minus' : (groups.before ?? groups.after),
    isDecade: groups.decade !== undefined,
    followsSlash: groups.joint?.includes('/') ?? false,
  }));
  // In `265-242 BC` the era at the end covers both years.
  const lastEra = points.at(-1)?.era;
  return points.map((point) => ({ ...point, era: point.era ?? lastEra }));
}

function signed({ digits, era }: Point): number {
  return era === 'bc' || era === 'minus' ? -Number(digits) : Number(digits);
}

function yearSpan(points: Point[]): YearSpan {
  const [first] = points;
  const last = points.at(-1);
  if (!first || !last) return span(0);

  const start = signed(first);
  const end = last === first ? start : completeEnd(first, last);
  if (start < 0) return span(first.isDecade ? start - 9 : start, end);
  if (!last.isDecade) return span(start, end);

  // "The 1800s" is a century, while "the 1900s" and "the 2000s" are usually decades.
  const isCentury = end % 100 === 0 && end < 1900;
  return span(start, end + (isCentury ? 99 : 9));
}

/** Supplies the digits that the end of a range leaves out: `1843–4`, `1798–02`, `211/10 BC`. */
function completeEnd(first: Point, last: Point): number {
  const start = signed(first);
  const omitted = first.digits.length - last.digits.length;
  if (omitted <= 0 || (start < 0 && (!last.followsSlash || last.era !== 'bc'))) return signed(last);

  const end = signed({ ...last, digits: first.digits.slice(0, omitted) + last.digits });
  if (end >= start) return end;
  const step = 10 ** last.digits.length;
  return end + step - start <= step / 2 ? end + step : start;
}

function centurySpan(points: Point[]): YearSpan {
  const first = points.map(signed).at(0) ?? 0;
  const last = points.map(signed).at(-1) ?? 0;
  if (first === 0) return span(0);
  const start = first < 0 ? first * 100 : Math.max(1, (first - 1) * 100);
  return span(start, last * 100 + (last < 0 ? 99 : -1));
}

function span(start: number, end = start): YearSpan {
  if (!isYear(start)) return { year: null, yearEnd: null };
  return { year: start, yearEnd: isYear(end) && end > start ? end : null };
}

function isYear(year: number): boolean {
  return year !== 0 && year >= LIMITS.earliestYear && year <= LIMITS.latestYear;
}
