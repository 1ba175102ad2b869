'use client';

import { createContext, use } from 'react';
import type { Money } from '#lib/money/money.ts';

export const LocaleContext = createContext('en');

export interface Formats {
  count: (count: number) => string;
  /** `1 item`, `2,400 items` */
  items: (count: number) => string;
  money: (money: Money) => string;
}

// Making a formatter takes far longer than using one, and a table uses many.
const formatters = new Map<string, Intl.NumberFormat>();

function formatter(locale: string, options: Intl.NumberFormatOptions = {}): Intl.NumberFormat {
  const key = JSON.stringify([locale, options]);
  const format = formatters.get(key) ?? new Intl.NumberFormat(locale, options);
  formatters.set(key, format);
  return format;
}

export function useFormats(): Formats {
  const locale = use(LocaleContext);
  const count = (value: number): string => formatter(locale).format(value);
  return {
    count,
    items: (value) => `${count(value)} ${value === 1 ? 'item' : 'items'}`,
    money({ amount, currency }) {
      const minimumFractionDigits = amount.split('.')[1]?.length ?? 0;
      const format = formatter(locale, { style: 'currency', currency, minimumFractionDigits });
      // Given as a string, the amount is formatted exactly.
      return format.format(amount as Intl.StringNumericLiteral);
    },
  };
}
