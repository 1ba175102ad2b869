import { readDate } from '#lib/basics/dates/read-date.ts';
import { readCurrency } from '#lib/basics/money/read-currency.ts';
import type { StandardField } from '../import-field.ts';
import type { Warn } from '../read/table.ts';
import { hasPictureExtension } from '../values/picture-name.ts';
import type { Column } from '../values/profile-table.ts';
import { listHeaders } from './chosen-columns.ts';
import { headerCurrency, type HeaderMatch, matchHeader } from './match-header.ts';

export interface GuessContext {
  /** The column that the price is read from, once that is known. */
  priceColumn: Column | undefined;
  /** Chooses between price columns in different currencies. */
  preferredCurrency: string | undefined;
  hasPictures: boolean;
  warn: Warn;
}

interface Candidate extends HeaderMatch {
  column: Column;
}

/** Picks the columns for a field from those that are still free. */
export function guessField(field: StandardField, free: Column[], context: GuessContext): Column[] {
  if (field === 'images') return guessImages(free, context);
  const own = free.filter(({ header }) => header === field);
  if (own.length > 0 && field !== 'currency' && field !== 'topics') return own;

  const candidates = rankCandidates(field, free);
  const [best] = candidates;
  if (!best) return [];
  const equals = candidates.filter(({ tier }) => tier === best.tier).map(({ column }) => column);

  if (field === 'topics') return equals;
  if (field === 'price') return choosePrice(equals, context);
  if (field === 'currency' && !isPriceCurrency(best, context.priceColumn)) return [];
  return [best.column];
}

function rankCandidates(field: StandardField, columns: Column[]): Candidate[] {
  const candidates = columns.flatMap((column) => {
    const match = matchHeader(column.header);
    const fits = match?.field === field && (!match.isDoubtful || cellsFit(field, column));
    return fits ? [{ ...match, column }] : [];
  });
  const filled = candidates.filter(({ column }) => column.profile.filled > 0);
  return (filled.length > 0 ? filled : candidates).toSorted(
    (a, b) => a.tier - b.tier || Number(b.isWhole) - Number(a.isWhole),
  );
}

function cellsFit(field: StandardField, { profile }: Column): boolean {
  if (profile.filled === 0) return false;
  if (field === 'price' || field === 'quantity') return profile.fits.has(field);
  if (field === 'year') return profile.samples.every((text) => readDate(text).year !== null);
  if (field === 'images') return profile.samples.some(hasPictureExtension);
  return !profile.fits.has('number');
}

/** With a list price in each of four currencies, only the user knows which one matters. */
function choosePrice(columns: Column[], { preferredCurrency, warn }: GuessContext): Column[] {
  const currencyOf = (column: Column): string | undefined => headerCurrency(column.header)?.usual;
  const preferred = columns.find((column) => currencyOf(column) === preferredCurrency);
  if (preferred) return [preferred];
  if (new Set(columns.map(currencyOf)).size === 1) return columns.slice(0, 1);

  warn({
    message:
      `The columns ${listHeaders(columns)} could each be the price, so all are kept as ` +
      'custom fields. Choose one with --map price=COLUMN.',
  });
  return [];
}

/** In a list of coins or stamps, "Currency" is often that of the face value. */
function isPriceCurrency({ column, tier }: Candidate, priceColumn: Column | undefined): boolean {
  if (!priceColumn) return false;
  if (tier === 0 || (column.header === 'currency' && priceColumn.header === 'price')) return true;
  if (headerCurrency(priceColumn.header)?.candidates.length === 1) return false;
  const { samples } = column.profile;
  return samples.filter((text) => readCurrency(text)).length >= samples.length / 2;
}

function guessImages(free: Column[], { hasPictures, warn }: GuessContext): Column[] {
  // Links are kept as links, and thumbnails would only repeat the pictures.
  const possible = free.filter(
    ({ header, profile }) =>
      profile.filled > 0 && !profile.fits.has('link') && !/thumb|small|preview/i.test(header),
  );
  const byHeader = new Set(rankCandidates('images', possible).map(({ column }) => column));
  const namesFiles = (column: Column): boolean => cellsFit('images', column);

  if (!hasPictures) return [...byHeader].filter(namesFiles);

  const columns = possible.filter((column) => {
    const signs = [byHeader.has(column), namesFiles(column), column.profile.fits.has('picture')];
    return column.header === 'images' || signs.filter(Boolean).length >= 2;
  });
  if (columns.length === 0) {
    warn({ message: 'No column names the pictures. Choose one with --map images=COLUMN.' });
  }
  return columns;
}
