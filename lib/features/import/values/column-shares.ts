import { countryCode } from '#lib/basics/countries/country-code.ts';
import { readDate, saysUndated } from '#lib/basics/dates/read-date.ts';
import { readCurrency } from '#lib/basics/money/read-currency.ts';
import { lacksValue } from './blank-words.ts';
import type { ColumnProfile } from './column-profile.ts';

const LONGEST_COUNTRY = 60;

/** Smaller numbers of four digits are as often measures or codes. */
const FIRST_PLAIN_YEAR = 1400;

/** The share of the cells that pass, judged on the first different values. */
export function shareOf({ early }: ColumnProfile, passes: (text: string) => boolean): number {
  let [passing, all] = [0, 0];
  for (const [text, count] of early) {
    if (lacksValue(text)) continue;
    all += count;
    if (passes(text)) passing += count;
  }
  return all === 0 ? 0 : passing / all;
}

/** The value that most cells hold, if there is one. Fewer than three can be the same by chance. */
export function dominantValue({ early, filled }: ColumnProfile): string | undefined {
  return filled < 3 ? undefined : early.entries().find(([, count]) => count > filled / 2)?.[0];
}

const NO_ANSWER =
  /^(?:none|other|various|not (?:specified|set)|unspecified|tbd|keine?|aucune?|ningun[oa]|nessun[oa]|geen|brak|нет)$/i;

/** Most cells say "Unknown" or the like. */
export function isMostlyUnknown(profile: ColumnProfile): boolean {
  const value = dominantValue(profile);
  return (
    value !== undefined && (NO_ANSWER.test(value) || (!/\s\S+\s/.test(value) && saysUndated(value)))
  );
}

/** As names do, and kinds or grades do not. */
export function isVaried({ distinct, filled }: ColumnProfile): boolean {
  return distinct === undefined || distinct.size > filled / 4;
}

export function holdsWords(profile: ColumnProfile): boolean {
  const isWords = (text: string): boolean => /\p{L}{2}|\p{Lo}/u.test(text);
  return (
    !profile.fits.has('link') && !profile.fits.has('boolean') && shareOf(profile, isWords) >= 0.5
  );
}

/** To say that there is no date is what a column of dates does too. */
export function holdsDates(profile: ColumnProfile): boolean {
  const dated = shareOf(profile, (text) => readDate(text).year !== null);
  return dated > 0 && dated + shareOf(profile, saysUndated) >= 0.5;
}

function isPlainYear(text: string): boolean {
  const year = Number(/^(?:ca?\. ?)?(\d{4})(?:\.0|s|[-–/]\d{2}|[-–/]\d{4})?$/.exec(text)?.[1]);
  return year >= FIRST_PLAIN_YEAR && year <= new Date().getFullYear() + 1;
}

/** So many plain years that the values alone say what the column is. */
export function holdsYears(profile: ColumnProfile): boolean {
  return shareOf(profile, isPlainYear) >= 0.8;
}

/** Enough to bear a header out. Many a wine has no vintage, and a sheet may write `2,011`. */
export function holdsSomeYears(profile: ColumnProfile): boolean {
  return shareOf(profile, (text) => isPlainYear(text.replace(/(?<=^\d)[,.\s]/, ''))) >= 0.25;
}

/** Some of a collector's countries no longer exist, and so have no code. */
export function holdsCountries(profile: ColumnProfile): boolean {
  const isCountry = (text: string): boolean =>
    text.length <= LONGEST_COUNTRY && /^\p{L}\D+$/u.test(text) && countryCode(text) !== null;
  return shareOf(profile, isCountry) >= 0.6;
}

export function holdsCurrencies(profile: ColumnProfile): boolean {
  return shareOf(profile, (text) => readCurrency(text) !== undefined) >= 0.5;
}
