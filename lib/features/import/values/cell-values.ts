import { dateReadings, type DateReadings } from '#lib/basics/dates/read-calendar-date.ts';
import { LIMITS } from '#lib/basics/limits.ts';
import { exactDecimal } from '#lib/basics/money/json-number.ts';
import { AMOUNT_PATTERN } from '#lib/basics/money/money.ts';
import {
  numberReadings,
  type NumberReadings,
  underEitherMark,
  withoutFloatNoise,
} from '#lib/basics/money/read-number.ts';
import { type PriceReading, readPrice } from '#lib/basics/money/read-price.ts';
import { DECIMAL_PATTERN, isWebLink } from '#lib/fields/types/value-rules.ts';
import { type Cell, cellText } from '../read/table.ts';

const YES =
  'true yes y x checked ✓ ✔ ☑ ja wahr oui vrai sí si sì sim verdadero verdadeiro vero waar tak prawda да истина';
const NO =
  'false no n unchecked ☐ nein falsch non faux não nao falso nee onwaar nie fałsz нет ложь';

const ANSWERS = new Map([
  ...YES.split(' ').map((word) => [word, true] as const),
  ...NO.split(' ').map((word) => [word, false] as const),
]);

const LONGEST_NUMBER = 60;

export function trimmedText(cell: Cell | undefined): string {
  return cellText(cell).trim();
}

export function cellNumber(cell: Cell): NumberReadings {
  const text = trimmedText(cell);
  if (typeof cell === 'string') return text.length > LONGEST_NUMBER ? {} : numberReadings(text);
  const number = cell.kind === 'number' ? numberReadings(text)['.'] : undefined;
  return number !== undefined && DECIMAL_PATTERN.test(number) ? underEitherMark(number) : {};
}

export function cellPrice(cell: Cell): PriceReading | undefined {
  if (typeof cell === 'string') return readPrice(cell.trim());
  if (cell.kind !== 'number') return undefined;

  const shown = readPrice(cell.rounded ?? cell.text);
  // A percentage or an unknown currency is not a price, but accounts show zero as a dash.
  if (!shown && cell.value !== '0') return undefined;
  // A format may hide the cents, which are still part of the price.
  const amount = toAmount(cell.value) ?? shown?.amounts['.'] ?? cell.value;
  return { amounts: underEitherMark(amount), currency: shown?.currency };
}

export function cellDate(cell: Cell): DateReadings {
  if (typeof cell === 'string') return dateReadings(cell);
  return cell.kind === 'date' && !cell.hasTime ? { dmy: cell.value, mdy: cell.value } : {};
}

export function readBoolean(text: string): boolean | undefined {
  return ANSWERS.get(text.toLowerCase());
}

export function isLink(text: string): boolean {
  return text.length <= LIMITS.lineLength && isWebLink(text);
}

/** The decimal as an amount that can be stored, if that loses nothing but a float's noise. */
export function toAmount(decimal: string): string | undefined {
  if (AMOUNT_PATTERN.test(decimal)) return decimal;
  const cleaned = exactDecimal(withoutFloatNoise(decimal));
  return AMOUNT_PATTERN.test(cleaned) ? cleaned : undefined;
}

/** Reads `2`, `2.0`, `2x` or `2 pcs`. */
export function cellQuantity(cell: Cell): NumberReadings {
  const bare = typeof cell === 'string' ? cell.replace(COUNTING_WORD, '') : cell;
  const readings = cellNumber(bare);
  return { '.': toQuantity(readings['.']), ',': toQuantity(readings[',']) };
}

const COUNTING_WORD = /^[x×] ?(?=\d)|(?<=\d) ?(?:[x×]|pcs?|pieces?|stk|stück|ex|szt|шт)\.?$/i;

function toQuantity(decimal: string | undefined): string | undefined {
  const whole = /^(\d+)(?:\.0+)?$/.exec(decimal ?? '')?.[1];
  return Number(whole) <= LIMITS.quantity ? whole : undefined;
}
