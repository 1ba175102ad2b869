import { z } from 'zod';
import { LIMITS } from '#lib/basics/limits.ts';
import { AMOUNT_PATTERN, amountUnits, isCurrency } from '#lib/basics/money/money.ts';
import { expecting } from './parameters.ts';

/** Both ends are included, and a missing one is open. */
export interface Range<Bound> {
  from: Bound | null;
  to: Bound | null;
}

interface BoundKind<Bound> {
  read: (text: string) => Bound | undefined;
  isAfter: (first: Bound, second: Bound) => boolean;
  examples: string;
}

function readRange<Bound>(text: string, { read }: BoundKind<Bound>): Range<Bound> | undefined {
  const [first = '', last = first, ...excess] = text.split('..');
  const [from, to] = [first, last].map((end) => (end === '' ? null : read(end)));
  if (excess.length > 0 || from === undefined || to === undefined) return undefined;
  return from === null && to === null ? undefined : { from, to };
}

export function rangeSchema<Bound>(kind: BoundKind<Bound>): z.ZodType<Range<Bound>, string> {
  return z.string().transform((input, context) => {
    const range = readRange(input, kind);
    if (range === undefined) {
      context.addIssue(expecting(kind.examples)({ input }));
    } else if (range.from !== null && range.to !== null && kind.isAfter(range.from, range.to)) {
      context.addIssue(expecting('a range with its lower end first')({ input }));
    }
    return range ?? z.NEVER;
  });
}

export const yearRange = rangeSchema<number>({
  read(text) {
    const year = /^-?\d+$/.test(text) ? Number(text) : NaN;
    return year >= LIMITS.earliestYear && year <= LIMITS.latestYear ? year : undefined;
  },
  isAfter: (first, second) => first > second,
  examples: 'a year or a range of years, such as 1840, 1900..1950 or ..-1',
});

export const quantityRange = rangeSchema<number>({
  read: (text) =>
    /^\d+$/.test(text) && Number(text) <= LIMITS.quantity ? Number(text) : undefined,
  isAfter: (first, second) => first > second,
  examples: 'a quantity or a range of quantities, such as 1, 2..5 or 2..',
});

export const amountRange = rangeSchema<string>({
  read: (text) => (AMOUNT_PATTERN.test(text) ? text : undefined),
  isAfter: (first, second) => amountUnits(first) > amountUnits(second),
  examples: 'an amount or a range of amounts, such as 12.50, 10..50 or 100..',
});

/** Without a currency, it takes in the amounts of any. */
export type MoneyRange = Range<string> & { currency?: string };

/** `10..50` or `10..50 EUR` */
export const moneyRange: z.ZodType<MoneyRange, string> = z.string().transform((input, context) => {
  const [amounts, currency] = input.split(/ (.*)/s);
  const { data, error } = amountRange.safeParse(amounts);
  for (const { message } of error?.issues ?? []) context.addIssue(message);
  if (currency !== undefined && !isCurrency(currency)) {
    context.addIssue(expecting('in a currency such as EUR')({ input: currency }));
  }
  return data ? { ...data, currency } : z.NEVER;
});

export function rangeText({ from, to }: Range<number | string>): string {
  return from === to ? String(from) : `${from ?? ''}..${to ?? ''}`;
}

/** `5–10`, `up to 10` or `from 5`. */
export function describeRange<Bound extends number | string>(
  { from, to }: Range<Bound>,
  one: (bound: Bound) => string = String,
  span = (first: Bound, last: Bound) =>
    first === last ? one(first) : `${one(first)}–${one(last)}`,
): string {
  if (from === null) return to === null ? '' : `up to ${one(to)}`;
  return to === null ? `from ${one(from)}` : span(from, to);
}
