import { LIMITS } from '#lib/basics/limits.ts';
import { foldDate, PERIOD, QUALIFIER, UNDATED } from './date-words.ts';
import { isFarFuture } from './other-calendars.ts';
import { readParts } from './period-parts.ts';
import { centuryNumbers } from './read-century.ts';
import { reduceToYears } from './reduce-to-years.ts';
import {
  centurySpan,
  countsDown,
  signed,
  span,
  toPoints,
  type YearSpan,
  yearSpan,
} from './year-span.ts';

export interface DateReading extends YearSpan {
  doubt?: 'counts-down' | 'far-future';
}

const POINT = String.raw`(?:(?:bc|ad) )?-?\d+s?(?: (?:bc|ad)\b)?`;
const CHAIN = new RegExp(String.raw`(?<![\p{L}\d])${POINT}(?: ?[-–/] ?${POINT})*`, 'gu');

const BRACKETED_SPAN = /\((?=[^()]{0,40}\d[^()\d]{0,12}[-–][^()\d]{0,12}\d)[^()]{0,80}\)/;
const NAMED_SPAN = new RegExp(
  String.raw`(?<=${PERIOD.source}[,:]? )[^,;]{0,40}\d[-–][^,;]{0,20}(?=[,;])`,
  'u',
);

/** No catalogue nests more periods, or writes a longer date round them. */
const LONGEST_WITH_PERIODS = 200;

/** From here on, years that count down are more likely a slip than years before Christ. */
const FIRST_MODERN_YEAR = 1500;

/** Reads the years from a date as a catalogue gives it: `c.1801–10`, `63 BC`, `18th century`. */
export function readDate(text: string): YearSpan {
  const { year, yearEnd } = readDoubtfulDate(text);
  return { year, yearEnd };
}

/** As `readDate`, and says why the reading may be wrong. */
export function readDoubtfulDate(text: string): DateReading {
  const reading: DateReading = /^\d{1,4}$/.test(text)
    ? span(Number(text))
    : readClosest(foldDate(text.slice(0, LIMITS.lineLength)));
  return isFarFuture(reading.year ?? 0) ? { ...reading, doubt: 'far-future' } : reading;
}

/** In `Qing dynasty (1644–1911), c. 1820` the years of the period give way to the closer date. */
function readClosest(folded: string): DateReading {
  if (folded.length > LONGEST_WITH_PERIODS) return readFolded(folded);
  const [written] = BRACKETED_SPAN.exec(folded) ?? NAMED_SPAN.exec(folded) ?? [];
  if (written === undefined) return readFolded(folded);

  const [period, rest] = [readFolded(written), readClosest(folded.replace(written, ' '))];
  if (period.year === null || rest.year === null) return readFolded(folded);
  const [periodEnd, restEnd] = [period.yearEnd ?? period.year, rest.yearEnd ?? rest.year];
  const overlaps = rest.year <= periodEnd && restEnd >= period.year;
  if (overlaps && restEnd - rest.year < periodEnd - period.year) return rest;
  return readFolded(folded.slice(0, folded.indexOf(written) + written.length));
}

/** `lata 30. XX w.` is the 1930s. Without its century, such a decade gives no year. */
function withDecadeOfCentury(reduced: string): string {
  const short = /(?<!\d)\d0s\b/g;
  const decades = reduced.match(short) ?? [];
  const century = decades.length > 0 && Number(centuryNumbers(reduced.replace(short, ' ')));
  return century ? decades.map((decade) => `${century - 1}${decade}`).join('–') : reduced;
}

function readFolded(folded: string): DateReading {
  const reduced = withDecadeOfCentury(reduceToYears(folded));
  const centuries = centuryNumbers(reduced);
  const isInCenturies = centuries !== undefined && !/\d{3}/.test(reduced);
  const points = toPoints((isInCenturies ? centuries : findYears(reduced)) ?? '');
  const parts = readParts(folded, points.length > 1);
  const toSpan = isInCenturies ? centurySpan : yearSpan;
  if (!countsDown(points, isInCenturies)) return toSpan(points, parts);

  const [start = 0] = points.map(signed);
  const isSlip = start >= FIRST_MODERN_YEAR && !isFarFuture(start) && folded.search(PERIOD) === -1;
  const meant = isSlip ? points.slice(0, 1) : points.map((point) => ({ ...point, era: 'bc' }));
  return { ...toSpan(meant, parts), doubt: 'counts-down' };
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
