import { readDate } from '#lib/basics/dates/read-date.ts';
import { formatDate, formatYear } from '#lib/basics/dates/years.ts';
import type { DecimalMark } from '#lib/basics/money/read-number.ts';
import { oneLine } from '#lib/basics/text/one-line.ts';
import {
  customField,
  SHOWN_NAMES,
  type StoredField,
  storedField,
  valueOf,
  withValue,
} from '#lib/fields/item/find-field.ts';
import type { ItemDraft } from '#lib/fields/item/item-draft.ts';
import { STORED_FIELDS } from '#lib/fields/item/item-fields.ts';
import type { InputRules, ItemInput } from '#lib/fields/item/item-input.ts';
import {
  type Control,
  type FormSettings,
  isScalar,
  type Typed,
} from '#lib/fields/types/field-type.ts';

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

export function yearTexts({ year, yearEnd }: Pick<ItemDraft, 'year' | 'yearEnd'>): Typed {
  return [year, yearEnd].map((each) => (each === null ? '' : formatYear(each)));
}

/** Null for a blank, and NaN for what is no year. */
function readYear(text: string): number | null {
  return text.trim() === '' ? null : (readDate(text).year ?? NaN);
}

/** Holds only the date's text, unless the user overrides the years read from it: those then follow. */
const dateField: FormField = {
  name: 'dateText',
  label: STORED_FIELDS.dateText.label,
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
    const years = override.map(readYear);
    const [year = null, last = null] = years;
    if (years.some(Number.isNaN)) return 'needs years such as 1840 or 63 BC';
    if (last !== null && (year === null || last < year))
      return 'must have its first year before its last';
    return { dateText, year, yearEnd: last === year ? null : last };
  },
};

/** The form sets the last year with the date, but in the table it has a column of its own. */
const endYearField: FormField = {
  name: 'yearEnd',
  label: STORED_FIELDS.yearEnd.label,
  control: 'number',
  show: (item) => yearTexts(item).slice(1),
  read([text = '']) {
    const yearEnd = readYear(text);
    return Number.isNaN(yearEnd) ? 'must be a year, such as 1840 or 63 BC' : { yearEnd };
  },
};

/** The field that edits a column of the table, if any. The year column shows the whole date. */
export function formFieldFor(column: string, fields: FormField[]): FormField | undefined {
  return column === 'year'
    ? dateField
    : [...fields, endYearField].find(({ name }) => name === column);
}

function formField(field: StoredField, settings: FormSettings): FormField {
  const { name, label, type, choices } = field;
  const { form } = type;
  if (name === 'dateText') return dateField;
  if (form === null) throw new Error(`The field ${name} has no control.`);
  const values = isScalar(type) ? type.values : undefined;
  return {
    name,
    label,
    control: form.control,
    choices: values?.flatMap((value) => form.show(value, settings)) ?? choices,
    show: (item) => form.show(valueOf(item, name), settings),
    read(typed) {
      const read = form.read(typed, settings);
      return 'fault' in read ? read.fault : (withValue(name, read.value) as ItemInput);
    },
  };
}

export function formFields({ currency, customFields }: InputRules, mark: DecimalMark): FormField[] {
  return [...SHOWN_NAMES.map(storedField), ...customFields.map(customField)].map((field) =>
    formField(field, { currency, mark }),
  );
}
