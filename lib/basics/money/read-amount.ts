import { AMOUNT_PATTERN } from './money.ts';
import {
  type DecimalMark,
  type NumberReadings,
  numberReadings,
  readOneNumber,
} from './read-number.ts';

/** `12,-` and `12.–` are how price tags say "and no cents". */
const NO_CENTS = /(?<=\d[.,])[-–—]{1,2}$/;

function withCents(text: string): string {
  return text.trim().replace(NO_CENTS, '00');
}

export function amountReadings(text: string): NumberReadings {
  return numberReadings(withCents(text));
}

/**
 * One typed amount, such as `12,50` or `1,250.50`, as an exact decimal. Null if it is not an
 * amount, or if it can be read two ways (`1.250`) and no decimal mark is given to settle that.
 */
export function readAmount(text: string, decimalMark?: DecimalMark): string | null {
  const amount = readOneNumber(withCents(text), decimalMark);
  return amount !== undefined && AMOUNT_PATTERN.test(amount) ? amount : null;
}
