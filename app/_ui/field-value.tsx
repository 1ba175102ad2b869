import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import type { FieldType } from '#lib/fields/types/field-type.ts';
import { isWebLink } from '#lib/fields/types/value-rules.ts';
import { useFormats } from './formats.ts';
import { Highlight } from './highlight.tsx';
import { Moment } from './moment.tsx';

interface FieldValueProps {
  type: FieldType;
  /** Not blank. */
  value: unknown;
  /** Classes that may cut the text short. It then shows in full as a tooltip. */
  clamp?: string;
}

/** A value of any field, drawn as its type says. */
export function FieldValue({ type, value, clamp }: FieldValueProps): ReactNode {
  const text = type.format(value, useFormats());
  if (type.look === 'instant') return <Moment instant={text} />;
  const content = type.look === 'text' || type.look === 'link' ? <Highlight text={text} /> : text;
  return (
    // Node and the browser may have different editions of the locale's symbols and spaces.
    <bdi
      title={clamp && text}
      className={clsx(clamp, type.look === 'figure' && 'tabular-nums') || undefined}
      suppressHydrationWarning
    >
      {type.look === 'link' && isWebLink(text) ? (
        <a
          href={text}
          target="_blank"
          rel="noreferrer"
          className="text-accent underline underline-offset-2"
        >
          {content}
        </a>
      ) : (
        content
      )}
    </bdi>
  );
}
