import { readDate } from '#lib/basics/dates/read-date.ts';
import { isCustomField, type StandardField } from '../import-field.ts';
import * as shares from '../values/column-shares.ts';
import { hasPictureExtension } from '../values/picture-name.ts';
import type { Column } from '../values/profile-table.ts';
import { foldHeader, matchHeader } from './match-header.ts';
import { isAboutOthers, isDateOfMaking, isThing, matchWords } from './match-words.ts';

/** What a header says for a field. Synonyms lie between `synonym` and `plainWords`, by their tier. */
export const HEADER_SCORES = {
  declared: 1.2,
  own: 1.1,
  synonym: 1,
  plainWords: 0.7,
  doubtful: 0.6,
  thing: 0.55,
  partialWords: 0.45,
  lastResort: 0.25,
};

const TIER_STEP = 0.09;

/** For a header that is a synonym only without its extras, such as `(EUR)`. It breaks ties. */
const NOT_WHOLE = 0.01;

/** An empty column is better than none, since in an update it clears its field. */
const EMPTY = 0.05;

/** Whether the values are what a header that is not sure needs them to be. */
export function cellsFit(field: StandardField, { profile }: Column): boolean {
  if (profile.filled === 0) return false;
  if (field === 'price' || field === 'quantity') return profile.fits.has(field);
  if (field === 'year') return profile.samples.every((text) => readDate(text).year !== null);
  if (field === 'images') return profile.samples.some(hasPictureExtension);
  return !profile.fits.has('number');
}

/** Under "Minted" or "Issued", numbers that are no years are how many were. */
function isWordedYear({ header, profile }: Column): boolean {
  const areDates = (): boolean => !profile.fits.has('number') && shares.holdsDates(profile);
  if (matchWords(header, 'year') === 'plain') return shares.holdsSomeYears(profile) || areDates();
  return isDateOfMaking(header) && (shares.holdsYears(profile) || areDates());
}

function wordedNameScore({ header, profile }: Column): number {
  const match = matchWords(header, 'name');
  if (match === 'plain') return HEADER_SCORES.plainWords;
  if (!shares.holdsWords(profile)) return 0;
  if (isThing(header)) return HEADER_SCORES.thing;
  // Beside a title, a label is a record label.
  if (foldHeader(header) === 'label') return HEADER_SCORES.lastResort;
  return match === 'partial' ? HEADER_SCORES.partialWords : 0;
}

/** An import cannot do without a name. "Year of reprint" may as well stay a field of its own. */
function wordScore(field: StandardField, column: Column): number {
  if (field === 'name') return wordedNameScore(column);
  const fits =
    field === 'year'
      ? isWordedYear(column)
      : field === 'country' &&
        matchWords(column.header, field) === 'plain' &&
        shares.holdsCountries(column.profile);
  return fits ? HEADER_SCORES.plainWords : 0;
}

export function headerScore(field: StandardField, column: Column): number {
  const { header, declaration } = column;
  if (declaration?.field) return declaration.field === field ? HEADER_SCORES.declared : 0;
  if (header === field && field !== 'topics' && field !== 'currency') return HEADER_SCORES.own;

  const match = matchHeader(header);
  if (match === undefined) return isCustomField(header) ? 0 : wordScore(field, column);
  if (match.field !== field) return 0;
  const extras = match.isWhole ? 0 : NOT_WHOLE;
  if (!match.isDoubtful) return HEADER_SCORES.synonym - match.tier * TIER_STEP - extras;
  return cellsFit(field, column) ? HEADER_SCORES.doubtful - extras : 0;
}

/** 1 unless the values speak against the field, so that headers decide between ordinary columns. */
export function valueScore(field: StandardField, column: Column, rowCount: number): number {
  const { profile } = column;
  const fullness = profile.filled / rowCount;
  if (profile.filled === 0) return EMPTY;
  if (column.declaration?.field) return 1;

  if (field === 'name') {
    if (shares.isMostlyUnknown(profile)) return 0.3;
    // Many copies of one coin are no reason to doubt a column that is plainly headed as the name.
    if (shares.dominantValue(profile) !== undefined)
      return matchWords(column.header, field) ? 0.75 : 0.5;
    const isSure = headerScore(field, column) > HEADER_SCORES.plainWords;
    return (fullness < 0.5 ? 0.5 : 1) * (isSure || shares.isVaried(profile) ? 1 : 0.6);
  }
  if (field === 'year' && !shares.holdsDates(profile)) return 0.3;
  return (field === 'year' || field === 'country') && fullness < 0.1 ? 0.5 : 1;
}

/** A column that says nothing by its header, and whose values could name the items. */
export function couldBeName(column: Column, rowCount: number): boolean {
  const { header, profile, declaration } = column;
  if (declaration?.field || matchHeader(header) || isAboutOthers(header)) return false;
  const isFull = profile.filled >= rowCount * 0.9;
  return (
    isFull &&
    shares.holdsWords(profile) &&
    shares.isVaried(profile) &&
    shares.dominantValue(profile) === undefined
  );
}

/** The field that the values alone point to, unless the header speaks of something else. */
export function evidentField({
  header,
  profile,
  declaration,
}: Column): 'year' | 'country' | undefined {
  if (declaration?.field || profile.filled === 0 || isAboutOthers(header)) return undefined;
  const named = matchHeader(header)?.field;
  if ((named ?? 'year') === 'year' && shares.holdsYears(profile)) return 'year';
  return (named ?? 'country') === 'country' && shares.holdsCountries(profile)
    ? 'country'
    : undefined;
}
