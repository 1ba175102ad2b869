import { use } from 'react';
import { LocaleContext } from '#app/_ui/formats.ts';
import { localCurrency } from '#lib/basics/money/local-currency.ts';

/** The currency of the browser's region, which a new collection starts with. */
export function useLocalCurrency(): string {
  return localCurrency(use(LocaleContext));
}
