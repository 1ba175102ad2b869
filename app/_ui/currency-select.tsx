import type { ComponentProps, ReactNode } from 'react';
import { Select } from './select.tsx';
import { useInBrowser } from './use-in-browser.ts';

type CurrencySelectProps = Omit<ComponentProps<typeof Select<string>>, 'options'>;

const COMMON = ['USD', 'EUR', 'GBP', 'CHF', 'CAD', 'AUD', 'JPY'];

export function CurrencySelect(props: CurrencySelectProps): ReactNode {
  // The server's list of currencies may differ from the browser's, so only the browser renders it.
  const others = useInBrowser() ? Intl.supportedValuesOf('currency') : [];
  const codes = [...new Set([...COMMON, ...others, props.value])];
  return <Select {...props} options={codes.map((code) => [code, code])} />;
}
