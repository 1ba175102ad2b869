'use client';

import { createContext, use } from 'react';
import type { DecimalMark } from '#lib/basics/money/read-number.ts';
import type { ValueFormats } from '#lib/fields/types/field-type.ts';

export const LocaleContext = createContext('en');

export interface Formats extends ValueFormats {
  /** `1 picture`, `2,400 pictures` */
  counted: (count: number, noun: string) => string;
  items: (count: number) => string;
  /** Settles a typed number, such as `1.250`, that can be read two ways. */
  decimalMark: DecimalMark;
  /** An instant, in the browser's time zone. */
  moment: (instant: string) => string;
}

// Making a formatter takes far longer than using one, and a table uses many.
const formatters = new Map<string, Intl.NumberFormat>();

function formatter(locale: string, options: Intl.NumberFormatOptions = {}): Intl.NumberFormat {
  const key = JSON.stringify([locale, options]);
  const format = formatters.get(key) ?? new Intl.NumberFormat(locale, options);
  formatters.set(key, format);
  return format;
}

function createFormats(locale: string): Formats {
  const plain = formatter(locale);
  const count = (value: number): string => plain.format(value);
  const counted = (value: number, noun: string): string =>
    `${count(value)} ${noun}${value === 1 ? '' : 's'}`;
  function exact(decimal: string, options: Intl.NumberFormatOptions): string {
    const minimumFractionDigits = decimal.split('.')[1]?.length ?? 0;
    // Given as a string, the number is never rounded to a float.
    return formatter(locale, { ...options, minimumFractionDigits }).format(
      decimal as Intl.StringNumericLiteral,
    );
  }
  return {
    count,
    counted,
    items: (value) => counted(value, 'item'),
    decimalMark: count(1.5).includes(',') ? ',' : '.',
    money: ({ amount, currency }) => exact(amount, { style: 'currency', currency }),
    decimal: (decimal) => exact(decimal, { useGrouping: 'min2' }),
    date: (date) =>
      new Date(date).toLocaleDateString(locale, { dateStyle: 'medium', timeZone: 'UTC' }),
    moment: (instant) =>
      new Date(instant).toLocaleString(locale, { dateStyle: 'medium', timeStyle: 'short' }),
  };
}

const formatsByLocale = new Map<string, Formats>();

function formatsFor(locale: string): Formats {
  const formats = formatsByLocale.get(locale) ?? createFormats(locale);
  formatsByLocale.set(locale, formats);
  return formats;
}

export function useFormats(): Formats {
  return formatsFor(use(LocaleContext));
}
