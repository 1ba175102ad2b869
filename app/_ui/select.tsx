import { clsx } from 'clsx';
import type { ComponentProps, ReactNode } from 'react';

export interface Choosing<Value> {
  value: Value;
  options: readonly (readonly [value: Value, text: string])[];
  onChange: (value: Value) => void;
}

type SelectProps<Value> = Omit<ComponentProps<'select'>, 'value' | 'onChange'> & Choosing<Value>;

/** A choice of one among many, in the browser's own list, which suits a phone too. */
export function Select<Value extends string>({
  options,
  onChange,
  className,
  ...props
}: SelectProps<Value>): ReactNode {
  return (
    <select
      className={clsx('field', className)}
      onChange={({ target }) => onChange(target.value as Value)}
      {...props}
    >
      {options.map(([value, text]) => (
        <option key={value} value={value}>
          {text}
        </option>
      ))}
    </select>
  );
}
