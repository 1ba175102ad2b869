import { z } from 'zod';
import type { CustomValues } from '#entities/custom-values.ts';
import { type Money, toMoney } from '#lib/basics/money/money.ts';
import { readAmount } from '#lib/basics/money/read-amount.ts';
import { moneyRange } from '#lib/basics/parameters/range.ts';
import { entriesOf } from '#lib/basics/records.ts';
import { money as price, moneyInput, topics, topicsInput } from './built-in-types.ts';
import { type CustomType, PLAIN_FORMATS } from './field-type.ts';
import { SCALAR_TYPES } from './scalar-types.ts';

const money: CustomType<Money> = {
  ...price,
  title: 'Money',
  noun: 'money',
  // JSON keeps an amount as it is spelled, and 12.5 must not differ from 12.50.
  input: (usualCurrency) =>
    moneyInput(usualCurrency).transform(({ amount, currency }) => toMoney(amount, currency)),
  structure: 'money',
  compares: 'number',
  filter: {
    by: 'range',
    schema: moneyRange,
    read: readAmount,
    hint: 'Type an amount, such as 12.50.',
    scale: 'number',
  },
  fromText(text) {
    const [amount = '', currency = ''] = text.split(' ');
    return { amount, currency };
  },
};

const unlessEmpty = (values: string[]): string[] | null => (values.length === 0 ? null : values);

/** Several values in the order that they were given, each of them once. */
const list: CustomType<string[]> = {
  ...topics,
  title: 'List',
  noun: 'list',
  // The brackets tell an import that the bars separate values, as they do not in a text.
  exportedAs: ['[]'],
  rule: () => topics.rule([]).refine((values) => values.length > 0, 'must not be empty'),
  input: () => topicsInput.transform(unlessEmpty),
  form: {
    control: 'list',
    show: (values) => values ?? [],
    read: (values) => ({ value: unlessEmpty(values) }),
  },
  structure: 'list',
  compares: 'text',
  filter: { by: 'list', schema: z.string() },
  fromText: (text) => [text],
  holdsWords: true,
};

const { text, number, date, choice, boolean, link } = SCALAR_TYPES;

/** The types that a custom field can have. Their names are stored, and never change. */
export const CUSTOM_TYPES = { text, number, date, choice, boolean, link, money, list };

export type CustomFieldType = keyof typeof CUSTOM_TYPES;

export const CUSTOM_TYPE_NAMES = Object.keys(CUSTOM_TYPES) as CustomFieldType[];

/** A value of any custom field, as the API gives it. */
export const customValueShape = z.union([z.string(), z.boolean(), list.shape, money.shape]);

/** What a stored value must be, whatever its field. */
export const customValueRule = z.union([
  text.rule([]),
  boolean.rule([]),
  list.rule([]),
  money.rule([]),
]);

/** A value in words where its field, and so its type, is not at hand. */
export function plainText(value: CustomValues[string]): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'boolean') return boolean.format(value, PLAIN_FORMATS);
  return Array.isArray(value)
    ? list.format(value, PLAIN_FORMATS)
    : money.format(value, PLAIN_FORMATS);
}

const NAMED_TYPES = { ...SCALAR_TYPES, ...CUSTOM_TYPES };

export type TypeName = keyof typeof NAMED_TYPES;

export function typeName(type: CustomType): TypeName {
  const [name] = entriesOf(NAMED_TYPES).find(([, each]) => each === type) ?? [];
  if (name === undefined) throw new Error(`The type ${type.title} has no name.`);
  return name;
}
