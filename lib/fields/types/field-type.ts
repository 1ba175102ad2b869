import type { z } from 'zod';
import type { CustomValues } from '#entities/custom-values.ts';
import type { Money } from '#lib/basics/money/money.ts';
import type { DecimalMark } from '#lib/basics/money/read-number.ts';
import type { MoneyRange } from '#lib/basics/parameters/range.ts';
import type { CsvCell } from '#lib/basics/text/csv-line.ts';
import type { Tidying } from './tidyings.ts';

// Members that take a value use method syntax on purpose: TypeScript then accepts any
// `FieldType<Value>` as a `FieldType<unknown>`, which code that walks all the fields needs.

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

/** The type of a read-only field. Its methods are never called with a blank value. */
export interface FieldType<Value = unknown> {
  /** The value as the API gives it. */
  shape: z.ZodType<Value>;
  /** How it is drawn. A search is marked only in `text` and `link`. */
  look: 'text' | 'link' | 'word' | 'figure' | 'instant';
  format(value: Value, formats: ValueFormats): string;
  /** If an export has several columns for it: the suffix that each adds to the field's name. */
  exportedAs?: string[];
  exportCell(value: Value, suffix: string): ExportCell;
}

/** What a control's boxes hold, in their order: one text, an amount and a currency, or a list's values. */
export type Typed = string[];

/** A browser reports a half-typed date as blank. This second entry in `Typed` tells the two apart. */
export const UNREADABLE = 'unreadable';

export type Control =
  'line' | 'text' | 'number' | 'day' | 'choice' | 'date' | 'price' | 'country' | 'topics' | 'list';

export interface FormSettings {
  mark: DecimalMark;
  /** For an amount that has none. */
  currency: string;
}

/** How a value gets into a form and back. */
export interface FormRule<Value> {
  control: Control;
  show(value: Value | null, settings: FormSettings): Typed;
  /** A fault is shown after the field's label, as in "must be a number". */
  read(typed: Typed, settings: FormSettings): { value: Value | null } | { fault: string };
}

/** The type of a field that users write. */
export interface StoredType<Value = unknown> extends FieldType<Value> {
  /** The schema that every stored value passes, whether it was typed, sent or imported. */
  rule(choices: string[]): z.ZodType<Value>;
  /** What a write may send, if that is looser than the rule. */
  input?(currency: string): z.ZodType<Value | null>;
  /** For a value that arrives as text, be it typed, sent or imported. */
  tidy?: Tidying;
  /** Which columns of `item` hold it, unless it is a custom field. */
  layout: 'column' | 'decimal' | 'money' | 'country' | 'topics';
  isSearched: boolean;
  /** Null for the parts of the date, which share one control. */
  form: FormRule<Value> | null;
}

export type Scalar = string | boolean;

/** What a histogram's bars are round in: numbers, or days, months and years. */
export type ScaleName = 'number' | 'calendar';

export interface RangeFilter {
  by: 'range';
  /** Only a range of money can name a currency. */
  schema: z.ZodType<MoneyRange, string>;
  /** Reads one end as a person types it. */
  read: (text: string) => string | null;
  hint: string;
  scale: ScaleName;
}

/** Values are chosen by a range, or from a list with counts. That of free text omits the long ones. */
export type ValueFilter =
  | RangeFilter
  | {
      by: 'text' | 'list';
      /** Gives the value as PostgreSQL writes it. */
      schema: z.ZodType<string, string>;
    };

/** A type that a custom field can have. It also says how values are filtered, sorted and counted. */
export interface CustomType<Value = CustomValues[string]> extends StoredType<Value> {
  /** The type's name on screen. */
  title: string;
  /** As in "a yes/no field". */
  noun: string;
  /** How it lies in JSON. An item is filtered and counted by each of a list's values. */
  structure: 'scalar' | 'money' | 'list';
  /**
   * Numbers can also be added up. A date is text, which sorts rightly as it stands. Money compares
   * by its amount, and a list by its first value.
   */
  compares: 'text' | 'number';
  filter: ValueFilter;
  /** Reads the value from the text that PostgreSQL gives for it, or for one of a list's values. */
  fromText(text: string): Value;
  /** Every possible value, if they are few and fixed. The form and the facet offer them. */
  values?: (Value & (string | boolean))[];
  /** Each field of the type lists its own values. */
  hasChoices?: boolean;
  /** Any text is a valid value, so an import may keep "None" or "N/A" instead of reading a blank. */
  holdsWords?: boolean;
}

/** A single text or boolean. Built-in and custom fields of such a type differ only in storage. */
export interface ScalarType<Value extends Scalar = Scalar> extends CustomType<Value> {
  structure: 'scalar';
  /** Of a built-in field's column. `npm run schema:check` holds the entity to it. */
  columnType: 'text' | 'numeric' | 'date' | 'boolean';
  /** The search takes in every custom value that is a string, whatever its type. */
  isSearched: Value extends string ? true : false;
}

export function isScalar(type: FieldType): type is ScalarType {
  return 'columnType' in type;
}
