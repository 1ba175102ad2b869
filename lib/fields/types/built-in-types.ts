// The types of the built-in fields that are not scalar.
import { z } from 'zod';
import { formatYear } from '#lib/basics/dates/years.ts';
import { formatCount, LIMITS } from '#lib/basics/limits.ts';
import { AMOUNT_PATTERN, type Money } from '#lib/basics/money/money.ts';
import { withoutFloatNoise } from '#lib/basics/money/read-number.ts';
import { readTypedPrice } from '#lib/basics/money/read-typed-price.ts';
import { joinList } from '#lib/basics/text/split-list.ts';
import { distinctTerms } from '#lib/basics/text/term-spelling.ts';
import type { StoredType } from './field-type.ts';
import { textBox } from './scalar-types.ts';
import { currencyCode, line, orJsonNumber } from './value-rules.ts';

const TEXT = {
  shape: z.string(),
  look: 'text',
  format: String,
  exportCell: String,
  rule: () => line,
} satisfies Partial<StoredType<string>>;

const INTEGER = {
  shape: z.int(),
  look: 'figure',
  exportCell: Number,
  layout: 'column',
  isSearched: false,
} satisfies Partial<StoredType<number>>;

/** A date as its owner wrote it, such as `c.1801–10`. */
export const writtenDate: StoredType<string> = {
  ...TEXT,
  look: 'word',
  tidy: 'oneLine',
  layout: 'column',
  isSearched: false,
  form: null,
};

export const year: StoredType<number> = {
  ...INTEGER,
  format: formatYear,
  rule: () =>
    z
      .int()
      .min(LIMITS.earliestYear, `is before the earliest year, ${LIMITS.earliestYear}`)
      .max(LIMITS.latestYear, `is after the latest year, ${LIMITS.latestYear}`)
      .refine((value) => value !== 0, 'cannot be 0: the year before AD 1 is -1'),
  form: null,
};

export const count: StoredType<number> = {
  ...INTEGER,
  format: (value, formats) => formats.count(value),
  rule: () =>
    z
      .int()
      .min(0, 'cannot be negative')
      .max(LIMITS.quantity, `is more than the limit of ${formatCount(LIMITS.quantity)}`),
  form: {
    control: 'number',
    show: (value) => [String(value ?? '')],
    read: ([typed = '']) =>
      /^\s*\d+\s*$/.test(typed) ? { value: Number(typed) } : { fault: 'must be a whole number' },
  },
};

export const country: StoredType<string> = {
  ...TEXT,
  tidy: 'term',
  layout: 'country',
  isSearched: true,
  form: textBox('country'),
};

const topicList = z
  .array(line)
  .max(LIMITS.topicsPerItem, `are more than the limit of ${LIMITS.topicsPerItem}`);

export const topicsInput = z.array(z.string()).transform(distinctTerms).pipe(topicList);

export const topics: StoredType<string[]> = {
  shape: z.array(z.string()),
  look: 'text',
  format: (names) => names.join(' · '),
  exportCell: (names) => joinList(names) || null,
  rule: () => topicList,
  input: () => topicsInput,
  layout: 'topics',
  isSearched: true,
  form: { control: 'topics', show: (names) => names ?? [], read: (value) => ({ value }) },
};

const amount = z.string().regex(AMOUNT_PATTERN, 'must be a decimal with at most four places');

export function moneyInput(usualCurrency: string): z.ZodType<Money> {
  return z.strictObject({
    amount: orJsonNumber(amount, withoutFloatNoise),
    currency: currencyCode.optional().transform((given) => given ?? usualCurrency),
  });
}

export const money: StoredType<Money> = {
  shape: z.strictObject({ amount: z.string().regex(/^\d+(\.\d{1,4})?$/), currency: z.string() }),
  look: 'figure',
  format: (value, formats) => formats.money(value),
  exportedAs: ['', '.currency'],
  exportCell: (value, suffix) => (suffix === '' ? { decimal: value.amount } : value.currency),
  rule: () => z.object({ amount, currency: currencyCode }),
  input: moneyInput,
  layout: 'money',
  isSearched: false,
  form: {
    control: 'price',
    show: (value, { mark, currency }) => [
      value?.amount.replace('.', mark) ?? '',
      value?.currency ?? currency,
    ],
    read([typed = '', selected], { mark, currency }) {
      if (typed.trim() === '') return { value: null };
      return readTypedPrice(typed, mark, selected ?? currency);
    },
  },
};
