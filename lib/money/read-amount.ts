import { AMOUNT_PATTERN } from './money.ts';
import { type DecimalMark, type NumberReadings, numberReadings } from './read-number.ts';

/** `12,-` and `12.–` are how price tags say "and no cents". */
const NO_CENTS = /(?<=\d[.,])[-–—]{1,2}$/;

export function amountReadings(text: string): NumberReadings {
  return numberReadings(text.trim().replace(NO_CENTS, '00'));
}

/**
 * One typed amount, such as `12,50` or `1,250.50`, as an exact decimal. Null if it is not an
 * amount, or if it can be read two ways (`1.250`) and no decimal mark is given to settle that.
 */
export function readAmount(text: string, decimalMark?: DecimalMark): string | null {
  const readings = amountReadings(text);
  const { '.': withDot, ',': withComma } = readings;
  const isAmbiguous = withDot !== undefined && withComma !== undefined && withDot !== withComma;
  const amount = isAmbiguous ? decimalMark && readings[decimalMark] : (withDot ?? withComma);
  return amount !== undefined && AMOUNT_PATTERN.test(amount) ? amount : null;
}
