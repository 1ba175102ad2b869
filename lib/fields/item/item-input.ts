import { z } from 'zod';
import { readDate } from '#lib/basics/dates/read-date.ts';
import { exactDecimal } from '#lib/basics/money/json-number.ts';
import { DEFAULT_CURRENCY } from '#lib/basics/money/money.ts';
import { withoutFloatNoise } from '#lib/basics/money/read-number.ts';
import { distinctTerms, foldTerm } from '#lib/basics/text/term-spelling.ts';
import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import {
  CUSTOM_NUMBER,
  type CustomValue,
  isCalendarDate,
  isWebLink,
} from '#lib/fields/custom/custom-value.ts';
import { type ItemDraft, itemDraftSchema, longText } from './item-draft.ts';
import { isPlainYear, TIDY } from './tidy-item.ts';

/** The values to change, and no others. A null custom value clears that field. */
export type ItemInput = Partial<
  Omit<ItemDraft, 'custom'> & { custom: Record<string, CustomValue | null> }
>;

export interface InputRules {
  currency: string;
  customFields: CustomFieldDefinition[];
}

type InputShape = { [Name in Exclude<keyof ItemDraft, 'custom'>]: z.ZodType<ItemDraft[Name]> };

const rules = itemDraftSchema.shape;

/** Tidies text before the rule sees it. Text that is then empty means "not set". */
function tidied<Rule extends z.ZodType>(
  rule: Rule,
  tidy: (text: string) => string,
): z.ZodType<z.output<Rule>> {
  return z.preprocess((value) => (typeof value === 'string' ? tidy(value) || null : value), rule);
}

/** An exact decimal is a string, but a script may well send 12.5. */
function decimal<Rule extends z.ZodType>(
  rule: Rule,
  tidy = (digits: string) => digits,
): z.ZodType<z.output<Rule>> {
  return z.preprocess(
    (value) => (typeof value === 'number' ? tidy(exactDecimal(String(value))) : value),
    rule,
  );
}

function customRule({ type, choices }: CustomFieldDefinition): z.ZodType<CustomValue> {
  const spelled = (text: string): string =>
    choices.find((choice) => foldTerm(choice) === foldTerm(text)) ?? text;
  switch (type) {
    case 'text':
      return longText;
    case 'number':
      return decimal(z.string().regex(CUSTOM_NUMBER, 'must be a number, such as 5.9'));
    case 'date':
      return z.string().refine(isCalendarDate, 'must be a date, such as 2021-02-04');
    case 'boolean':
      return z.boolean();
    case 'link':
      return longText.refine(isWebLink, 'must start with http:// or https://');
    case 'choice':
      return z
        .string()
        .overwrite(spelled)
        .refine((text) => choices.includes(text), `must be one of ${choices.join(', ')}`);
  }
}

function customValues(fields: CustomFieldDefinition[]): z.ZodType<ItemInput['custom']> {
  const shape = Object.fromEntries(
    fields.map((field) => [
      field.key,
      tidied(customRule(field).nullable(), TIDY.custom).optional(),
    ]),
  );
  // Without a prototype, a field whose key is `constructor` is absent unless it is given.
  const bare = (value: unknown): unknown =>
    value?.constructor === Object ? Object.assign(Object.create(null), value) : value;
  return z.preprocess(bare, z.strictObject(shape)) as z.ZodType<ItemInput['custom']>;
}

/** A date's text gives its years unless they come with it, and a plain year needs no text. */
function withYears(input: ItemInput): ItemInput {
  const { dateText, year } = input;
  if (year === null && input.yearEnd === undefined) return { ...input, yearEnd: null };
  if (typeof dateText !== 'string') return input;
  const years = year === undefined ? readDate(dateText) : {};
  const dated = { ...years, ...input };
  return isPlainYear(dated) ? { ...dated, dateText: null } : dated;
}

/** The rules for the built-in fields. A price that names no currency takes the given one. */
export function itemInputShape(currency = DEFAULT_CURRENCY): InputShape {
  const price = rules.price.unwrap().shape;
  const currencyRule = price.currency.optional().transform((given) => given ?? currency);
  return {
    name: tidied(rules.name, TIDY.name),
    summary: tidied(rules.summary, TIDY.summary),
    description: tidied(rules.description, TIDY.description),
    reference: tidied(rules.reference, TIDY.reference),
    dateText: tidied(rules.dateText, TIDY.dateText),
    year: rules.year,
    yearEnd: rules.yearEnd,
    country: tidied(rules.country, TIDY.country),
    topics: z.array(z.string()).transform(distinctTerms).pipe(rules.topics),
    price: z
      .strictObject({ amount: decimal(price.amount, withoutFloatNoise), currency: currencyRule })
      .nullable(),
    quantity: rules.quantity,
  };
}

/** What a write may set on an item of this collection. */
export function itemInputSchema({ currency, customFields }: InputRules): z.ZodType<ItemInput> {
  return z
    .strictObject({ ...itemInputShape(currency), custom: customValues(customFields) })
    .partial()
    .transform(withYears);
}
