import { type DecimalMark, readOneNumber } from '#lib/basics/money/read-number.ts';
import { CUSTOM_NUMBER } from './custom-value.ts';

/** A typed number, such as `-5,9`, as a custom field holds it. Null if it is not one. */
export function readCustomNumber(text: string, decimalMark?: DecimalMark): string | null {
  const number = readOneNumber(text.trim(), decimalMark);
  return number !== undefined && CUSTOM_NUMBER.test(number) ? number : null;
}
