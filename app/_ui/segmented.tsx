import type { ReactNode } from 'react';

interface SegmentedProps<Value> {
  label: string;
  options: readonly { value: Value; text: string }[];
  value: Value;
  onChange: (value: Value) => void;
}

/** A single choice among a few options, all visible at once. */
export function Segmented<Value extends string>(props: SegmentedProps<Value>): ReactNode {
  return (
    <div role="group" aria-label={props.label} className="flex rounded-md bg-mat p-0.5 text-xs">
      {props.options.map(({ value, text }) => (
        <button
          key={value}
          type="button"
          aria-pressed={value === props.value}
          onClick={() => props.onChange(value)}
          className="h-6 flex-1 rounded px-2 font-medium whitespace-nowrap text-soft aria-pressed:bg-raised aria-pressed:text-ink aria-pressed:shadow-xs"
        >
          {text}
        </button>
      ))}
    </div>
  );
}
