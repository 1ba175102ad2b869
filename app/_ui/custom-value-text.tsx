import type { ReactNode } from 'react';
import {
  type CustomFieldType,
  type CustomValue,
  isWebLink,
} from '#lib/fields/custom/custom-value.ts';
import { useFormats } from './formats.ts';
import { Highlight } from './highlight.tsx';

export function CustomValueText({
  type,
  value,
}: {
  type: CustomFieldType;
  value: CustomValue;
}): ReactNode {
  const formats = useFormats();
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  if (type === 'number' || type === 'date') {
    return (
      <bdi className="tabular-nums" suppressHydrationWarning>
        {type === 'date' ? formats.date(value) : formats.decimal(value)}
      </bdi>
    );
  }
  if (type !== 'link' || !isWebLink(value))
    return (
      <bdi>
        <Highlight text={value} />
      </bdi>
    );
  return (
    <a
      href={value}
      target="_blank"
      rel="noreferrer"
      className="text-accent underline underline-offset-2"
    >
      <Highlight text={value} />
    </a>
  );
}
