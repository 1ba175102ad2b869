import type { z } from 'zod';
import type { Money } from '#lib/basics/money/money.ts';
import type { DecimalMark } from '#lib/basics/money/read-number.ts';
import type { Range } from '#lib/basics/parameters/range.ts';
import type { CsvCell } from '#lib/basics/text/csv-line.ts';
import type { Tidying } from './tidyings.ts';

// What takes a value is written as a method. That lets code that walks all fields treat each type
// as one of `unknown`.

/** How a locale writes values. */
export interface ValueFormats {
  count: (count: number) => string;
  money: (money: Money) => string;
  /** An exact decimal, with the places that it has. */
  decimal: (decimal: string) => string;
  /** A calendar date such as `2021-02-04`, which is the same day in every time zone. */
  date: (date: string) => string;
}

/** For the history and for files, which have no locale. */
export const PLAIN_FORMATS: ValueFormats = {
  count: String,
  money: ({ amount, currency }) => `${amount} ${currency}`,
  decimal: String,
  date: String,
};

/** A workbook has types for dates and for yes or no, which CSV can only spell. */
export type ExportCell = CsvCell | boolean | { date: string };

/** All that a field needs if it is only read. No method is given a blank value. */
export interface FieldType<Value = unknown> {
  /** The value as the API gives it. */
  shape: z.ZodType<Value>;
  /** How it is drawn. A search is marked only in `text` and `link`. */
  look: 'text' | 'link' | 'word' | 'figure' | 'instant';
  format(value: Value, formats: ValueFormats): string;
  /** The columns of an export, as what follows the field's name in each header. Without it, one. */
  exportedAs?: string[];
  exportCell(value: Value, suffix: string): ExportCell;
}

/** What a control's boxes hold, in their order: one text, an amount and a currency, or the topics. */
export type Typed = string[];

/** Follows the blank text of a box that holds something which the browser will not hand over. */
export const UNREADABLE = 'unreadable';

export type Control =
  'line' | 'text' | 'number' | 'day' | 'choice' | 'date' | 'price' | 'country' | 'topics';

export interface FormSettings {
  mark: DecimalMark;
  /** For an amount that has none. */
  currency: string;
}

/** How a value gets into a form and back. */
export interface FormRule<Value> {
  control: Control;
  show(value: Value | null, settings: FormSettings): Typed;
  /** A fault reads on from the field's label, as in "must be a number". */
  read(typed: Typed, settings: FormSettings): { value: Value | null } | { fault: string };
}

/** What a field needs if it is also written. */
export interface StoredType<Value = unknown> extends FieldType<Value> {
  /** What every stored value keeps to, wherever it comes from. */
  rule(choices: string[]): z.ZodType<Value>;
  /** What a write may send, if that is looser than the rule. */
  input?(currency: string): z.ZodType<Value>;
  /** For a value that arrives as text, be it typed, sent or imported. */
  tidy?: Tidying;
  /** Which columns of `item` hold it, unless it is a custom field. */
  layout: 'column' | 'decimal' | 'money' | 'country' | 'topics';
  isSearched: boolean;
  /** Null for the parts of the date, which share one control. */
  form: FormRule<Value> | null;
}

export type Scalar = string | boolean;

/** Values are chosen by a range, by one exact text, or from a list that has a count for each. */
export type ValueFilter =
  | {
      by: 'range';
      schema: z.ZodType<Range<string>, string>;
      /** Reads one end as a person types it. */
      read: (text: string) => string | null;
      hint: string;
    }
  | {
      by: 'text' | 'list';
      /** Gives the value as PostgreSQL writes it. */
      schema: z.ZodType<string, string>;
    };

/** A single text or boolean. Built-in and custom fields of such a type differ only in storage. */
export interface ScalarType<Value extends Scalar = Scalar> extends StoredType<Value> {
  /** In the list of types. */
  title: string;
  /** As in "a yes/no field". */
  noun: string;
  /** Numbers can also be added up. A date is text, which sorts rightly as it stands. */
  compares: 'text' | 'number';
  filter: ValueFilter;
  /** From the text that PostgreSQL writes. */
  fromText(text: string): Value;
  /** All its values, if they are the same for every field of the type. */
  values?: Value[];
  /** Each field of the type lists its own values. */
  hasChoices?: boolean;
  /** It takes any words, so in a file "None" may be a value and not a blank. */
  holdsWords?: boolean;
}

export function isScalar(type: FieldType): type is ScalarType {
  return 'filter' in type;
}
