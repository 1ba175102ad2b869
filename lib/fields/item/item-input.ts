import { z } from 'zod';
import { readDate } from '#lib/basics/dates/read-date.ts';
import { DEFAULT_CURRENCY } from '#lib/basics/money/money.ts';
import { mapValues } from '#lib/basics/records.ts';
import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import type { CustomValue } from '#lib/fields/custom/custom-value.ts';
import { TIDYINGS } from '#lib/fields/types/tidyings.ts';
import { customField, type StoredField } from './find-field.ts';
import type { ItemDraft, StoredShape } from './item-draft.ts';
import { STORED_FIELDS } from './item-fields.ts';
import { isPlainYear } from './tidy-item.ts';

/** The values to change, and no others. A null custom value clears that field. */
export type ItemInput = Partial<
  Omit<ItemDraft, 'custom'> & { custom: Record<string, CustomValue | null> }
>;

export interface InputRules {
  currency: string;
  customFields: CustomFieldDefinition[];
  /** By field name, the currencies that an item's amounts are in. They outrank the collection's. */
  heldCurrencies?: Partial<Record<string, string>>;
}

/** Text is tidied before the rule sees it, and if it is then empty it means "not set". */
function inputRule(field: Omit<StoredField, 'name'>, currency: string): z.ZodType {
  const { type, choices, isOptional } = field;
  const filled = type.input?.(currency) ?? type.rule(choices);
  const rule = isOptional ? filled.nullable() : filled;
  const tidy = type.tidy && TIDYINGS[type.tidy];
  if (tidy === undefined) return rule;
  return z.preprocess((value) => (typeof value === 'string' ? tidy(value) || null : value), rule);
}

function currencyOf(name: string, { currency, heldCurrencies }: InputRules): string {
  return heldCurrencies?.[name] ?? currency;
}

function customValues(rules: InputRules): z.ZodType<ItemInput['custom']> {
  const shape = Object.fromEntries(
    rules.customFields.map((definition) => {
      const field = customField(definition);
      return [definition.key, inputRule(field, currencyOf(field.name, rules)).optional()];
    }),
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
export function itemInputShape(currency = DEFAULT_CURRENCY): StoredShape {
  return mapValues(STORED_FIELDS, (field) => inputRule(field, currency)) as StoredShape;
}

/** What a write may set on an item of this collection. */
export function itemInputSchema(rules: InputRules): z.ZodType<ItemInput> {
  return z
    .strictObject({ ...itemInputShape(currencyOf('price', rules)), custom: customValues(rules) })
    .partial()
    .transform(withYears);
}
