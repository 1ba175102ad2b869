import { quoted } from '#lib/basics/errors/problem.ts';
import { holdsCurrencies } from '../values/column-shares.ts';
import type { Column } from '../values/profile-table.ts';
import { listHeaders } from './chosen-columns.ts';
import { faceValueBeside, isItemsCurrency, mayBeFaceValue, unitOf } from './face-value.ts';
import type { GuessContext } from './guess-context.ts';
import { headerCurrency, matchHeader } from './match-header.ts';
import { matchWords } from './match-words.ts';
import { type Candidate, closeToBest, rankColumns, warnOfRivals } from './rank-columns.ts';

export function guessPrice(ranked: Candidate[], context: GuessContext): Column[] {
  const { columns, preferredCurrency, warn } = context;
  const possible = ranked.filter(({ column }) => unitOf(column, columns) === undefined);
  if (possible.length === 0) {
    warnOfFaceValue(ranked[0]?.column, context);
    return [];
  }

  // With a list price in each of four currencies, only the user knows which one matters.
  const currencyOf = ({ column }: Candidate): string | undefined =>
    headerCurrency(column.header)?.usual;
  const equals = closeToBest(possible);
  const preferred = equals.filter((each) => currencyOf(each) === preferredCurrency);
  const rivals = preferred.length > 0 ? preferred : equals;
  if (new Set(rivals.map(currencyOf)).size > 1) {
    warn({
      message:
        `The columns ${listHeaders(equals.map(({ column }) => column))} could each be the price, so all are kept as ` +
        'custom fields. Choose one with --map price=COLUMN.',
    });
    return [];
  }
  warnOfRivals('price', rivals, warn);
  const chosen = rivals.slice(0, 1).map(({ column }) => column);
  for (const { header } of chosen.filter((column) => mayBeFaceValue(column, columns))) {
    const reading = `Column ${quoted(header)} is read as the price, but its amounts look like face values.`;
    warn({
      message: `${reading} If they are, make it a field of its own with --map custom.face_value=COLUMN.`,
    });
  }
  return chosen;
}

function warnOfFaceValue(value: Column | undefined, { columns, warn }: GuessContext): void {
  const unit = value && unitOf(value, columns);
  if (!value || !unit) return;
  const reading = `Column ${quoted(value.header)} is read as a face value in ${quoted(unit.header)}, and not as the price.`;
  warn({ message: `${reading} Choose the price with --map price=COLUMN.` });
}

/** A column of currencies that follows the price is the price's, whatever its header. */
function followingCurrency(price: Column, free: Column[]): Column | undefined {
  const column = free.find(({ index }) => index === price.index + 1);
  if (
    !column ||
    column.declaration?.field ||
    isItemsCurrency(column) ||
    !holdsCurrencies(column.profile)
  )
    return undefined;
  const areCodes =
    column.profile.fits.has('currency') &&
    column.profile.samples.every((text) => /^[A-Z]{3}$/.test(text));
  return areCodes || matchWords(column.header, 'currency') ? column : undefined;
}

/** The only column such as `pp_currency`, wherever it stands. */
function soleCurrency(free: Column[]): Column | undefined {
  const [column, ...others] = free.filter(
    (each) =>
      matchWords(each.header, 'currency') &&
      !isItemsCurrency(each) &&
      holdsCurrencies(each.profile),
  );
  return others.length === 0 ? column : undefined;
}

export function guessCurrency(free: Column[], context: GuessContext): Column[] {
  const { priceColumn: price, columns, rowCount, warn } = context;
  if (!price) return [];
  const [named] = rankColumns(
    'currency',
    free.filter((each) => !isItemsCurrency(each)),
    rowCount,
  ).map(({ column }) => column);
  const isOwn = named?.header === 'currency' && price.header === 'price';
  if (named && (isOwn || matchHeader(named.header)?.tier === 0)) return [named];
  if (headerCurrency(price.header)?.candidates.length === 1) return [];

  const fits = named && (named.profile.filled === 0 || holdsCurrencies(named.profile));
  const column = followingCurrency(price, free) ?? (fits ? named : soleCurrency(free));
  const faceValue = faceValueBeside(price, columns);
  if (!column || !faceValue) return column ? [column] : [];

  const distance = (other: Column): number => Math.abs(other.index - column.index);
  const isSingle = column.profile.early.size <= 1;
  if (distance(price) === 1 && (isSingle || column.index > price.index)) return [column];
  const isPrices = distance(price) < distance(faceValue);
  const [owner, other] = isPrices ? [price, faceValue] : [faceValue, price];
  const reading = `Column ${quoted(column.header)} is read as the currency of ${quoted(owner.header)}, and not of ${quoted(other.header)}.`;
  warn({ message: `${reading} Choose the price’s with --map currency=COLUMN.` });
  return isPrices ? [column] : [];
}
