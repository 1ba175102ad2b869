import type { ComponentProps, ReactNode } from 'react';
import { useInBrowser } from './use-in-browser.ts';

type CurrencySelectProps = Omit<ComponentProps<'select'>, 'value' | 'onChange'> & {
  value: string;
  onChange: (currency: string) => void;
};

const COMMON = ['USD', 'EUR', 'GBP', 'CHF', 'CAD', 'AUD', 'JPY'];

export function CurrencySelect({ value, onChange, ...props }: CurrencySelectProps): ReactNode {
  // The server's list may differ from the browser's, and only the browser's is ever opened.
  const others = useInBrowser() ? Intl.supportedValuesOf('currency') : [];
  return (
    <select
      className="field"
      value={value}
      onChange={({ target }) => onChange(target.value)}
      {...props}
    >
      {[...new Set([...COMMON, ...others, value])].map((code) => (
        <option key={code}>{code}</option>
      ))}
    </select>
  );
}
