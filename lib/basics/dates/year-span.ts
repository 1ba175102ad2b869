import { LIMITS } from '#lib/basics/limits.ts';
import { narrowed, type Parts } from './period-parts.ts';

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

const CHAIN_LINK =
  /(?<joint>(?<!^) ?[-–/] ?)?(?:(?<before>bc|ad) )?(?<minus>-)?(?<digits>\d+)(?<decade>s)?(?: (?<after>bc|ad))?/g;

export function toPoints(chain: string): Point[] {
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

export function signed({ digits, era }: Point): number {
  return era === 'bc' || era === 'minus' ? -Number(digits) : Number(digits);
}

export function yearSpan(points: Point[], parts: Parts): YearSpan {
  const [first] = points;
  const last = points.at(-1);
  if (!first || !last) return span(0);

  const start = signed(first);
  const end = last === first ? start : completeEnd(first, last);
  if (start < 0) return span(first.isDecade ? start - 9 : start, end);
  if (!last.isDecade) return span(start, end);

  // "The 1800s" is a century, while "the 1900s" and "the 2000s" are usually decades.
  const isCentury = end % 100 === 0 && end < 1900;
  const length = isCentury ? 100 : 10;
  // "The early 1900s" is that whole decade, if not more.
  const isNarrowed = first.isDecade && (isCentury || first !== last || start % 100 !== 0);
  const wholeEnd = end + length - 1;
  return isNarrowed ? span(...narrowed(start, wholeEnd, length, parts)) : span(start, wholeEnd);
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

export function centurySpan(points: Point[], parts: Parts): YearSpan {
  const first = points.map(signed).at(0) ?? 0;
  const last = points.map(signed).at(-1) ?? 0;
  if (first === 0) return span(0);
  const wholeStart = first < 0 ? first * 100 : (first - 1) * 100;
  const [start, end] = narrowed(wholeStart, last * 100 + (last < 0 ? 99 : -1), 100, parts);
  return span(start || 1, end);
}

export function span(start: number, end = start): YearSpan {
  if (!isYear(start)) return { year: null, yearEnd: null };
  return { year: start, yearEnd: isYear(end) && end > start ? end : null };
}

function isYear(year: number): boolean {
  return year !== 0 && year >= LIMITS.earliestYear && year <= LIMITS.latestYear;
}

/** A shorter end is usually one with digits left out, but not in `1200-800`. */
export function countsDown([first, last]: Point[], isInCenturies: boolean): boolean {
  if (!first || !last || (first.era ?? last.era) !== undefined) return false;
  if (signed(last) >= signed(first) || signed(last) === 0 || !isYear(signed(first))) return false;
  if (!isInCenturies && last.followsSlash && first.digits.length < 3) return false;
  if (isInCenturies || last.digits.length === first.digits.length) return true;
  const completed = completeEnd(first, last) - signed(first);
  return last.digits.length > 2 && (completed <= 0 || completed > 100);
}
