import { AMOUNT_PATTERN, type Money } from './money.ts';
import { type DecimalMark, settleNumber } from './read-number.ts';
import { readPrice } from './read-price.ts';

/**
 * One typed price, such as `12,50 €` or `$45.50`. It is in the selected currency, unless it has a
 * sign that cannot stand for that one.
 */
export function readTypedPrice(
  typed: string,
  mark: DecimalMark,
  selected: string,
): { value: Money } | { fault: string } {
  const { amounts = {}, currency: sign } = readPrice(typed.trim()) ?? {};
  const amount = settleNumber(amounts, mark);
  if (amount === undefined || !AMOUNT_PATTERN.test(amount)) {
    return { fault: 'must be an amount, such as 12.50' };
  }
  if (!sign || sign.candidates.includes(selected)) return { value: { amount, currency: selected } };
  return sign.usual === undefined
    ? { fault: `needs one of ${sign.candidates.join(', ')} in place of “${sign.sign}”` }
    : { value: { amount, currency: sign.usual } };
}
