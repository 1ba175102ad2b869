import { clsx } from 'clsx';
import type { ComponentProps, ReactNode } from 'react';

export interface OptionProps<Value> {
  value: Value;
  options: readonly (readonly [value: Value, text: string])[];
  onChange: (value: Value) => void;
}

type SelectProps<Value> = Omit<ComponentProps<'select'>, 'value' | 'onChange'> & OptionProps<Value>;

/** A single choice among many options. The native list works well on phones too. */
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
