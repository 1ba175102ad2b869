import type { DateOrder } from '#lib/basics/dates/read-calendar-date.ts';
import { type CurrencySign, readCurrency } from '#lib/basics/money/read-currency.ts';
import type { DecimalMark } from '#lib/basics/money/read-number.ts';
import { LIST_SEPARATORS } from '#lib/basics/text/split-list.ts';
import { type Cell, cellText } from '../read/table.ts';
import { isBlankWord, lacksValue } from './blank-words.ts';
import * as values from './cell-values.ts';
import { type Evidence, readingValues, type CellExample, recordEvidence } from './convention.ts';
import type { MatchPictures } from './match-picture.ts';

const KINDS = [
  'number',
  'date',
  'boolean',
  'link',
  'price',
  'currency',
  'quantity',
  'picture',
  /** A yes or no, or the 1 or 0 that stands for one. */
  'flag',
  /** A number that is a measure, not a code such as `00412` or a barcode. */
  'measure',
  /** Spelled as Vitrine would store it as a number, a date or a yes/no value. */
  'stored-form',
] as const;

export type ValueKind = (typeof KINDS)[number];

const SAMPLES = 5;
const SAMPLE_LENGTH = 200;
const MOST_DISTINCT = 200;
const LONGEST_FIGURE = 60;

/** What one pass learns about a column. Its size does not grow with the number of rows. */
export interface ColumnProfile {
  /** The number of cells with a value. */
  filled: number;
  samples: string[];
  /** The kinds that every value can be read as. */
  fits: Set<ValueKind>;
  /** Every different value, unless there are too many or one is too long to be a choice. */
  distinct: Set<string> | undefined;
  /** The first different values, cut short, and the number of cells that hold each. */
  early: Map<string, number>;
  /** Set if the file itself says that a cell is money or a list, as JSON does. */
  stated?: 'money' | 'list';
  /** The first cell that says `N/A` or the like. */
  blankWord?: CellExample;
  /** Some cell says `None` or has spaces round it, which only a text field would keep. */
  hasLooseText?: boolean;
  decimal: Evidence<DecimalMark>;
  dateOrder: Evidence<DateOrder>;
  currencies: Map<string, CurrencySign>;
  /** For each separator, the number of cells that hold it. */
  separators: Map<string, number>;
}

export function emptyProfile(): ColumnProfile {
  return {
    filled: 0,
    samples: [],
    fits: new Set(KINDS),
    distinct: new Set(),
    early: new Map(),
    decimal: { proofs: new Map() },
    dateOrder: { proofs: new Map() },
    currencies: new Map(),
    separators: new Map(),
  };
}

const FITS: Record<ValueKind, (cell: Cell, text: string, pictures?: MatchPictures) => boolean> = {
  number: (cell) => readingValues(values.cellNumber(cell)).length > 0,
  date: (cell) => readingValues(values.cellDate(cell)).length > 0,
  boolean: (_cell, text) => values.readBoolean(text) !== undefined,
  flag: (_cell, text) => values.readBoolean(text) !== undefined || /^[01]$/.test(text),
  link: (_cell, text) => values.isLink(text),
  price: (cell) => readingValues(values.cellPrice(cell)?.amounts ?? {}).some(values.toAmount),
  currency: (_cell, text) => readCurrency(text) !== undefined,
  quantity: (cell) => readingValues(values.cellQuantity(cell)).length > 0,
  picture: (cell, _text, pictures) => pictures?.(cell).every((match) => match.found) ?? false,
  measure: (_cell, text) => !/^-?0\d|^\d{10,}$|E\+[1-9]\d$/i.test(text),
  'stored-form': (_cell, text) => /^(?:-?\d+(?:\.\d+)?|\d{4}-\d\d-\d\d|true|false)$/i.test(text),
};

export function addToProfile(
  profile: ColumnProfile,
  cell: Cell,
  row: number,
  matchPictures?: MatchPictures,
): void {
  const text = values.trimmedText(cell);
  if (text === '') return;
  if (typeof cell === 'object') profile.stated ??= statedType(cell);
  if (isBlankWord(text)) {
    profile.blankWord ??= { row, text };
    return;
  }

  profile.filled += 1;
  noteValue(profile, text);
  if (lacksValue(text) || text !== cellText(cell)) profile.hasLooseText = true;
  if (lacksValue(text)) return;

  for (const kind of profile.fits) {
    if (!FITS[kind](cell, text, matchPictures)) profile.fits.delete(kind);
  }
  if (text.length <= LONGEST_FIGURE && /\p{Nd}/u.test(text))
    noteFigure(profile, cell, { row, text });
  if (typeof cell === 'string') noteSeparators(profile, text);
}

function statedType(cell: Exclude<Cell, string>): ColumnProfile['stated'] {
  if (cell.kind === 'list') return 'list';
  return cell.kind === 'number' && /\d [A-Z]{3}$/.test(cell.text) ? 'money' : undefined;
}

function noteValue(profile: ColumnProfile, text: string): void {
  const start = text.slice(0, SAMPLE_LENGTH);
  const count = profile.early.get(start) ?? 0;
  if (count > 0 || profile.early.size < MOST_DISTINCT) profile.early.set(start, count + 1);
  if (profile.samples.length < SAMPLES) {
    const sample = text.slice(0, SAMPLE_LENGTH).toWellFormed();
    if (!profile.samples.includes(sample)) profile.samples.push(sample);
  }
  const distinct = profile.distinct?.add(text);
  if (distinct && (distinct.size > MOST_DISTINCT || text.length > SAMPLE_LENGTH)) {
    profile.distinct = undefined;
  }
}

function noteFigure(profile: ColumnProfile, cell: Cell, example: CellExample): void {
  // Bare digits, the commonest figure by far, say nothing about marks, order or currency.
  if (/^\d+$/.test(example.text)) return;

  const price = values.cellPrice(cell);
  if (price?.currency) profile.currencies.set(price.currency.sign, price.currency);
  recordEvidence(profile.decimal, price?.amounts ?? values.cellNumber(cell), example);
  if (!price) recordEvidence(profile.dateOrder, values.cellDate(cell), example);
}

function noteSeparators({ separators }: ColumnProfile, text: string): void {
  for (const separator of LIST_SEPARATORS) {
    if (text.includes(separator)) separators.set(separator, (separators.get(separator) ?? 0) + 1);
  }
}
