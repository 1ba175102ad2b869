import { z } from 'zod';
import { fitsLength, formatCount, LIMITS } from '#lib/basics/limits.ts';
import { exactDecimal } from '#lib/basics/money/json-number.ts';
import { isCurrency } from '#lib/basics/money/money.ts';
import { type DecimalMark, readOneNumber } from '#lib/basics/money/read-number.ts';

export const storableText = z
  .string()
  .refine((value) => !value.includes('\0') && value.isWellFormed(), {
    error: 'holds a character that cannot be stored',
  });

function text(limit: number): z.ZodString {
  return storableText
    .min(1, 'must not be empty')
    .refine((value) => fitsLength(value, limit), {
      error: `is longer than the limit of ${formatCount(limit)} characters`,
    })
    .meta({ maxLength: limit });
}

export const line = text(LIMITS.lineLength);
export const longText = text(LIMITS.textLength);
/** The name of a collection or a field. */
export const label = z.string().trim().pipe(text(LIMITS.labelLength));
export const currencyCode = z.string().refine(isCurrency, 'must be an ISO 4217 code, such as EUR');

export const DECIMAL_PATTERN = /^-?[0-9]{1,100}(\.[0-9]{1,100})?$/;

/** An exact decimal is a string, but a script may well send 12.5. */
export function orJsonNumber(
  rule: z.ZodType<string>,
  tidy = (digits: string) => digits,
): z.ZodType<string> {
  return z.preprocess(
    (value) => (typeof value === 'number' ? tidy(exactDecimal(String(value))) : value),
    rule,
  );
}

/** A typed number, such as `-5,9`, as it is stored. Null if it is not one. */
export function readDecimal(typed: string, decimalMark?: DecimalMark): string | null {
  const number = readOneNumber(typed.trim(), decimalMark);
  return number !== undefined && DECIMAL_PATTERN.test(number) ? number : null;
}

export function isCalendarDate(date: string): boolean {
  return z.iso.date().safeParse(date).success;
}

export function isWebLink(link: string): boolean {
  return /^https?:\/\/\S+$/i.test(link) && URL.canParse(link);
}
