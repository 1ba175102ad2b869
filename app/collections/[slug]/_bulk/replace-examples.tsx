import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { useFormats } from '#app/_ui/formats.ts';
import { excerpted } from '#lib/writes/history/excerpt.ts';
import type { ReplacePreview } from '#lib/writes/bulk/replace-text.ts';

interface ReplaceExamplesProps {
  preview: ReplacePreview | undefined;
  /** It is of what was typed a moment ago. */
  isOld: boolean;
}

export function ReplaceExamples({ preview, isOld }: ReplaceExamplesProps): ReactNode {
  const formats = useFormats();
  return (
    <div aria-busy={isOld} className={clsx('space-y-1.5', preview === undefined && 'sr-only')}>
      <p role="status" className="font-medium">
        {preview &&
          `${preview.count === 0 ? 'Nothing' : formats.items(preview.count)} would change.`}
      </p>
      {preview?.examples.map(({ id, ...texts }) => {
        const { before, after } = excerpted({ field: '', ...texts });
        return (
          <p key={id} className="border-t pt-1.5 wrap-anywhere text-soft">
            <bdi>{before}</bdi> →{' '}
            <bdi className="text-ink">{after?.trim() ? after : <i>not set</i>}</bdi>
          </p>
        );
      })}
    </div>
  );
}
