import { readDate } from '#lib/basics/dates/read-date.ts';
import { formatDate, formatYear } from '#lib/basics/dates/years.ts';
import { readAmount } from '#lib/basics/money/read-amount.ts';
import type { DecimalMark } from '#lib/basics/money/read-number.ts';
import { oneLine } from '#lib/basics/text/one-line.ts';
import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import { customPath } from '#lib/fields/custom/custom-path.ts';
import { type CustomValue, customValueOf } from '#lib/fields/custom/custom-value.ts';
import { readCustomNumber } from '#lib/fields/custom/read-custom-number.ts';
import { FIELD_LABELS } from '#lib/fields/item/field-labels.ts';
import type { ItemDraft } from '#lib/fields/item/item-draft.ts';
import type { ItemInput } from '#lib/fields/item/item-input.ts';
import type { CollectionDto } from '#lib/reads/collections/get-collection.ts';

/** What a field's boxes hold, in their order: one text, an amount and a currency, or the topics. */
export type Typed = string[];

/** Follows the blank text of a box that holds something, but will not say what. */
export const UNREADABLE = 'unreadable';

export type Control =
  'line' | 'text' | 'number' | 'day' | 'choice' | 'date' | 'price' | 'country' | 'topics';

/** How a field gets from an item into the form and back. Bulk changes use the same ones. */
export interface FormField {
  name: string;
  label: string;
  control: Control;
  choices?: string[];
  show: (item: ItemDraft) => Typed;
  /** Gives the values to store, or what is wrong, as in "must be a number". */
  read: (typed: Typed) => ItemInput | string;
}

/** The text as its box gives it back. Left to itself, a one-line box would run two lines together. */
function inBox(text: string, control: Control): string {
  return control === 'text' ? text.replace(/\r\n?/g, '\n') : oneLine(text);
}

function textField(
  name: 'name' | 'summary' | 'description' | 'reference' | 'country',
  control: Control,
): FormField {
  return {
    name,
    label: FIELD_LABELS[name],
    control,
    show: (item) => [inBox(item[name] ?? '', control)],
    read: ([text = '']) => ({ [name]: text }),
  };
}

export function yearTexts({ year, yearEnd }: Pick<ItemDraft, 'year' | 'yearEnd'>): Typed {
  return [year, yearEnd].map((each) => (each === null ? '' : formatYear(each)));
}

/** The text alone while its reading stands, and followed by two years once the user overrides it. */
const dateField: FormField = {
  name: 'dateText',
  label: FIELD_LABELS.dateText,
  control: 'date',
  show(item) {
    const text = oneLine(formatDate(item) ?? '');
    const reading = readDate(text);
    return reading.year === item.year && reading.yearEnd === item.yearEnd
      ? [text]
      : [text, ...yearTexts(item)];
  },
  read([dateText = '', ...override]) {
    if (override.length === 0) return { dateText, ...readDate(dateText) };
    const years = override.map((text) =>
      text.trim() === '' ? null : (readDate(text).year ?? NaN),
    );
    const [year = null, last = null] = years;
    if (years.some(Number.isNaN)) return 'needs years such as 1840 or 63 BC';
    if (last !== null && (year === null || last < year))
      return 'must have its first year before its last';
    return { dateText, year, yearEnd: last === year ? null : last };
  },
};

function priceField(usualCurrency: string, mark: DecimalMark): FormField {
  return {
    name: 'price',
    label: FIELD_LABELS.price,
    control: 'price',
    show: ({ price }) => [price?.amount.replace('.', mark) ?? '', price?.currency ?? usualCurrency],
    read([text = '', currency = usualCurrency]) {
      if (text.trim() === '') return { price: null };
      const amount = readAmount(text, mark);
      return amount === null ? 'must be an amount, such as 12.50' : { price: { amount, currency } };
    },
  };
}

const quantityField: FormField = {
  name: 'quantity',
  label: FIELD_LABELS.quantity,
  control: 'number',
  show: ({ quantity }) => [String(quantity)],
  read: ([text = '']) =>
    /^\s*\d+\s*$/.test(text) ? { quantity: Number(text) } : 'must be a whole number',
};

const topicsField: FormField = {
  name: 'topics',
  label: FIELD_LABELS.topics,
  control: 'topics',
  show: ({ topics }) => topics,
  read: (topics) => ({ topics }),
};

const CUSTOM_CONTROLS = {
  text: 'text',
  number: 'number',
  date: 'day',
  choice: 'choice',
  boolean: 'choice',
  link: 'line',
} as const;

function customField(
  { key, label, type, choices }: CustomFieldDefinition,
  mark: DecimalMark,
): FormField {
  const set = (value: CustomValue | null): ItemInput => ({ custom: { [key]: value } });
  return {
    name: customPath(key),
    label,
    control: CUSTOM_CONTROLS[type],
    choices: type === 'boolean' ? ['Yes', 'No'] : choices,
    show({ custom }) {
      const value = customValueOf(custom, key) ?? '';
      if (typeof value === 'boolean') return [value ? 'Yes' : 'No'];
      return [type === 'number' ? value.replace('.', mark) : inBox(value, 'text')];
    },
    read([text = '', flaw]) {
      if (flaw === UNREADABLE) return 'must be a whole date that exists';
      if (text.trim() === '') return set(null);
      if (type !== 'number') return set(type === 'boolean' ? text === 'Yes' : text);
      const number = readCustomNumber(text, mark);
      return number === null ? 'must be a number' : set(number);
    },
  };
}

export function formFields(
  { currency, customFields }: Pick<CollectionDto, 'currency' | 'customFields'>,
  mark: DecimalMark,
): FormField[] {
  return [
    textField('name', 'line'),
    textField('summary', 'line'),
    textField('country', 'country'),
    dateField,
    topicsField,
    priceField(currency, mark),
    quantityField,
    textField('reference', 'line'),
    textField('description', 'text'),
    ...customFields.map((field) => customField(field, mark)),
  ];
}
