import { z } from 'zod';
import { oneOf } from '#lib/basics/parameters/parameters.ts';
import { rangeSchema } from '#lib/basics/parameters/range.ts';
import { oneLine } from '#lib/basics/text/one-line.ts';
import { foldTerm } from '#lib/basics/text/term-spelling.ts';
import { type Control, type FormRule, type ScalarType, UNREADABLE } from './field-type.ts';
import * as rules from './value-rules.ts';

/** Line breaks are normalised first as the browser would, so an untouched box is not seen as edited. */
export function textBox(control: Control): FormRule<string> {
  const inBox = control === 'text' ? (text: string) => text.replace(/\r\n?/g, '\n') : oneLine;
  return {
    control,
    show: (value) => [inBox(value ?? '')],
    read: ([typed = '']) => ({ value: typed.trim() === '' ? null : typed }),
  };
}

/** Defaults for the types whose values are strings. */
const STRING = {
  shape: z.string(),
  look: 'text',
  format: String,
  exportCell: String,
  tidy: 'trim',
  layout: 'column',
  columnType: 'text',
  isSearched: true,
  structure: 'scalar',
  compares: 'text',
  filter: { by: 'text', schema: z.string() },
  fromText: String,
} satisfies Partial<ScalarType<string>>;

const text: ScalarType<string> = {
  ...STRING,
  title: 'Text',
  noun: 'text',
  rule: () => rules.longText,
  form: textBox('text'),
  holdsWords: true,
};

const line: ScalarType<string> = {
  ...text,
  rule: () => rules.line,
  tidy: 'oneLine',
  form: textBox('line'),
};

const decimal = z.string().regex(rules.DECIMAL_PATTERN, 'must be a number, such as 5.9');

/** An exact decimal, such as `5.90`. */
const number: ScalarType<string> = {
  ...STRING,
  title: 'Number',
  noun: 'number',
  look: 'figure',
  format: (value, formats) => formats.decimal(value),
  // Only digits may go out without the guard against formulas.
  exportCell: (value) => (rules.DECIMAL_PATTERN.test(value) ? { decimal: value } : value),
  rule: () => decimal,
  input: () => rules.orJsonNumber(decimal),
  layout: 'decimal',
  columnType: 'numeric',
  form: {
    control: 'number',
    show: (value, { mark }) => [value?.replace('.', mark) ?? ''],
    read([typed = ''], { mark }) {
      const value = rules.readDecimal(typed, mark);
      return value === null && typed.trim() !== '' ? { fault: 'must be a number' } : { value };
    },
  },
  compares: 'number',
  filter: {
    by: 'range',
    schema: rangeSchema<string>({
      read: (bound) => (rules.DECIMAL_PATTERN.test(bound) ? bound : undefined),
      isAfter: (first, second) => Number(first) > Number(second),
      examples: 'a number or a range of numbers, such as 5.9 or 5..10',
    }),
    read: rules.readDecimal,
    hint: 'Type a number, such as 5.9.',
    scale: 'number',
  },
};

/** A day such as `2021-02-04`, with no time zone. */
const date: ScalarType<string> = {
  ...STRING,
  title: 'Date',
  noun: 'date',
  look: 'figure',
  format: (value, formats) => formats.date(value),
  exportCell: (value) => ({ date: value }),
  rule: () => z.string().refine(rules.isCalendarDate, 'must be a date, such as 2021-02-04'),
  columnType: 'date',
  form: {
    ...textBox('day'),
    read: ([typed = '', flaw]) =>
      flaw === UNREADABLE
        ? { fault: 'must be a whole date that exists' }
        : { value: typed || null },
  },
  filter: {
    by: 'range',
    schema: rangeSchema<string>({
      read: (bound) => (rules.isCalendarDate(bound) ? bound : undefined),
      isAfter: (first, second) => first > second,
      examples: 'a date or a range of dates, such as 2021-02-04 or 2021-01-01..2021-12-31',
    }),
    read: (typed) => (rules.isCalendarDate(typed.trim()) ? typed.trim() : null),
    hint: 'Type a date, such as 2021-02-04.',
    scale: 'calendar',
  },
};

const choice: ScalarType<string> = {
  ...STRING,
  title: 'Choice',
  noun: 'choice',
  rule: (choices) =>
    z
      .string()
      .overwrite((given) => choices.find((each) => foldTerm(each) === foldTerm(given)) ?? given)
      .refine((given) => choices.includes(given), `must be one of ${choices.join(', ')}`),
  form: textBox('choice'),
  filter: { by: 'list', schema: z.string() },
  hasChoices: true,
  holdsWords: true,
};

function yesOrNo(value: boolean): string {
  return value ? 'Yes' : 'No';
}

const boolean: ScalarType<boolean> = {
  title: 'Yes or no',
  noun: 'yes/no',
  shape: z.boolean(),
  look: 'word',
  format: yesOrNo,
  exportCell: (value) => value,
  rule: () => z.boolean(),
  tidy: 'trim',
  layout: 'column',
  columnType: 'boolean',
  isSearched: false,
  form: {
    control: 'choice',
    show: (value) => [value === null ? '' : yesOrNo(value)],
    read: ([typed = '']) => ({ value: typed === '' ? null : typed === yesOrNo(true) }),
  },
  structure: 'scalar',
  compares: 'text',
  filter: {
    by: 'list',
    schema: oneOf(['true', 'false', 'yes', 'no']).transform((answer) =>
      String(answer === 'true' || answer === 'yes'),
    ),
  },
  fromText: (written) => written === 'true',
  values: [true, false],
};

const link: ScalarType<string> = {
  ...STRING,
  title: 'Link',
  noun: 'link',
  look: 'link',
  rule: () => rules.longText.refine(rules.isWebLink, 'must start with http:// or https://'),
  form: textBox('line'),
};

export const SCALAR_TYPES = { line, text, number, date, choice, boolean, link };
