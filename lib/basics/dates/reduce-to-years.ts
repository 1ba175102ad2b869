import * as words from './date-words.ts';
import { monthNumber } from './month-names.ts';
import { withWesternYears } from './other-calendars.ts';
import { withoutParts } from './period-parts.ts';
import { withUsualSpellings } from './usual-spellings.ts';

type Step = (text: string) => string;

const markEras: Step = (text) =>
  text.replace(words.BEFORE_CHRIST, ' bc ').replace(words.ANNO_DOMINI, ' ad ');

/** Coins often carry a year of the Hijra beside the Gregorian one. */
const dropHijriYears: Step = (text) =>
  text.replace(/\ba\.?h\.? ?\d+(?:-\d{1,4}\b)?|\b\d+ ?a\.?h\b\.?/g, ' ');

const dropTimes: Step = (text) =>
  text.replace(/[t ]\d{1,2}:\d\d(?::\d\d(?:\.\d+)?)?(?: ?[ap]m|z|[+-]\d\d:?\d\d)?/g, '');

const dropNumericDays: Step = (text) =>
  text
    .replace(/^(\d{4})(?:0[1-9]|1[0-2])(?:[0-2]\d|3[01])$/, '$1')
    .replace(/(?<!\d)(\d{4})([-/.])\d{1,2}\2\d{1,2}(?!\d)/g, '$1')
    .replace(/(?<!\d)\d{1,2}([-/.]) ?(?:\d{1,2}|[ivx]+)\1 ?(\d{4})(?!\d)/g, '$2')
    .replace(/(?<![\d/.])(?:0?[1-9]|1[0-2])[-/.](\d{4})(?!\d)/g, '$1')
    // What is left has a year of two digits, whose century nobody can tell.
    .replace(/(?<!\d)\d{1,2}([-/.])\d{1,2}\1\d{2}(?!\d)/g, ' ');

/** `1971-03` is a month, but `1910-11` is two years and `c. 1801-10` is ten. */
const dropNumericMonths: Step = (text) =>
  text.replace(
    /(?<!\d|\bca?\.? ?)(\d{4})[-/.](0[1-9]|1[0-2])(?!\d)/g,
    (whole, year: string, month: string) =>
      Number(month) === (Number(year) % 100) + 1 ? whole : year,
  );

const NAMED_DAY =
  /(?<!\d)(?:\d{1,2}(?:st|nd|rd|th|er)?[-./ ]*(?:de |of )?)?(\p{L}{3,})\.?(?:[-/ ]?\d{1,2}(?:st|nd|rd|th)?(?!\d| +(?:bc|ad)))?(?:[-/](?=\d{4})|,| de\b)?/gu;

const dropNamedDays: Step = (text) =>
  text.replace(NAMED_DAY, (whole, word: string) => (monthNumber(word) ? ' ' : whole));

const dropNumberFormatting: Step = (text) =>
  text
    .replace(/^(-?\d{1,3})[,.'’ ](\d{3})(?=(?:[.,]0{1,2})?$)/, '$1$2')
    .replace(/(?<!\d)(\d{1,3})[,. ](\d{3})(?= +bc)/g, '$1$2')
    .replace(/^(-?\d+)[.,]0+$/, '$1');

/** Libraries write an unknown digit as in `186-`, `18??` or `19uu`. */
const expandUnknownDigits: Step = (text) =>
  text
    .replace(/(?<![\d-])(1\d|20)[-?ux_]{2}(?![\p{L}\d])/gu, '$100-$199')
    .replace(/(?<![\d-])(1\d\d|20\d)(?:[?ux_](?![\p{L}\d])|-(?=\??\]?(?:$|\/)))/gu, '$10s');

const markDecades: Step = (text) => {
  const unmarked = text.replace(words.DECADE_BEFORE, '');
  const marked =
    unmarked === text ? text : unmarked.replace(/\b((?:\d\d)?\d0)\b(?! century)\.?/g, '$1s');
  return marked.replace(/(?<=\d0)(?:['’]s|er|-?[ех]|-talet)(?!\p{L})/gu, 's');
};

const BETWEEN_DECADES = new RegExp(
  String.raw`(?<=\d0s) +(?:${words.OR.source}|${words.AND.source}) +(?=\d+0s)`,
  'gu',
);

/** An item of the `1860s or 1870s` is from either. */
const joinDecades: Step = (text) => text.replace(BETWEEN_DECADES, '–');

const markRanges: Step = (text) => {
  const withoutBetween = text.replace(words.BETWEEN, ' ');
  const joined = withoutBetween === text ? text : withoutBetween.replace(words.AND, '–');
  // The dash in `?-1850` is no minus sign.
  return joined.replace(words.RANGE, '–').replace(/\.{2,}|-{2,}|^\? ?-/g, '–');
};

const STEPS = [
  withUsualSpellings,
  withoutParts,
  markEras,
  dropHijriYears,
  withWesternYears,
  dropTimes,
  dropNumberFormatting,
  dropNumericDays,
  dropNumericMonths,
  dropNamedDays,
  expandUnknownDigits,
  markDecades,
  joinDecades,
  markRanges,
];

/**
 * Rewrites a folded date so that its numbers are years or centuries, with one spelling for each
 * era, decade and range: `26 jan 1962 bis 1970er` gives `1962 – 1970s`.
 */
export function reduceToYears(text: string): string {
  return STEPS.reduce((reduced, step) => step(reduced), text);
}
