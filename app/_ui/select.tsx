import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';

interface SelectProps<Value> {
  label: string;
  options: readonly { value: Value; text: string }[];
  value: Value;
  onChange: (value: Value) => void;
}

/** A choice of one among many, in the browser's own list, which suits a phone too. */
export function Select<Value extends string>(props: SelectProps<Value>): ReactNode {
  return (
    <span className="relative inline-flex max-w-56 min-w-0">
      <select
        aria-label={props.label}
        value={props.value}
        onChange={({ target }) => props.onChange(target.value as Value)}
        className="field cursor-pointer appearance-none truncate pr-7"
      >
        {props.options.map(({ value, text }) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </select>
      <ChevronDown className="pointer-events-none absolute top-2.25 right-2 size-3.5 text-faint" />
    </span>
  );
}
