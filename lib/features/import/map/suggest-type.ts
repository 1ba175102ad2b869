import { readCurrency } from '#lib/basics/money/read-currency.ts';
import { likeliestSeparator, splitValues } from '#lib/basics/text/split-list.ts';
import { distinctTerms, foldTerm } from '#lib/basics/text/term-spelling.ts';
import type { CustomFieldType } from '#lib/fields/types/custom-types.ts';
import type { ColumnProfile } from '../values/column-profile.ts';
import type { Column } from '../values/profile-table.ts';
import { matchHeader } from './match-header.ts';

/** A symbol, or a code in capitals. Other signs are units too, as `ft` and `dm` are. */
const CLEAR_SIGN = /\p{Sc}|zł|Kč|(?<!\p{L})(?:[A-Z]{3}|kr)(?!\p{L})/gu;

/** Longer parts are the clauses of a sentence. Commas are common in prose, and so prove less. */
const mostWords = (separator: string): number => (separator === ',' ? 3 : 5);

function namesCurrency(text: string): boolean {
  return text.match(CLEAR_SIGN)?.some((sign) => readCurrency(sign) !== undefined) ?? false;
}

function holdsMoney({ header, profile }: Column): boolean {
  if (!profile.fits.has('price') || !profile.fits.has('measure')) return false;
  const match = matchHeader(header);
  const isPrice = match?.field === 'price' && !match.isDoubtful;
  return isPrice || [header, ...profile.early.keys()].some(namesCurrency);
}

function share<Each>(all: Each[], test: (each: Each) => boolean): number {
  return all.filter(test).length / all.length;
}

/** In "Romano, Gustavo" each part keeps its place. In a list, a value may come first or later. */
function changePlaces(lists: string[][]): boolean {
  const later = new Set(lists.flatMap((values) => values.slice(1)));
  return share(lists, ([first = '']) => later.has(first)) >= 0.25;
}

/** Whether cells that differ are made of the same short values. */
function holdsLists({ early, separators, stated }: ColumnProfile): boolean {
  if (stated === 'list') return true;
  const separator = likeliestSeparator(separators);
  const lists = Array.from(early.keys(), (text) =>
    distinctTerms(splitValues(text, separator)).map(foldTerm),
  );
  const values = lists.flat();
  const areSeveral = share(lists, ({ length }) => length > 1) >= 0.25;
  const areShort = share(values, (value) => value.split(' ').length <= mostWords(separator)) >= 0.8;
  if (!areSeveral || !areShort) return false;
  if (separator === '|') return true;

  const recur = new Set(values).size <= values.length * 0.75;
  if (separator !== ',') return recur;
  return recur && (share(lists, ({ length }) => length > 2) >= 0.5 || changePlaces(lists));
}

/** Money or a list, if the column's values show it. Neither is guessed on the command line. */
export function suggestType(column: Column, guessed: CustomFieldType): CustomFieldType | undefined {
  const isWords = guessed === 'text' || guessed === 'choice';
  if (column.profile.filled === 0 || (!isWords && guessed !== 'number')) return undefined;
  if (holdsMoney(column)) return 'money';
  return isWords && holdsLists(column.profile) ? 'list' : undefined;
}
