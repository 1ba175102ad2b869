import { ArrowRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { useFormats } from '#app/_ui/formats.ts';
import type { PreviewPart, PreviewParts } from '#lib/features/convert/preview-conversion.ts';

interface PartProps {
  part: PreviewPart;
  /** What follows the count, for one value and for several. */
  verbs: [string, string];
  fate?: string;
}

function Part({ part: { count, examples }, verbs, fate }: PartProps): ReactNode {
  const formats = useFormats();
  if (count === 0) return null;
  return (
    <div className="px-3 py-2.5">
      <p className="font-medium">
        {formats.counted(count, 'value')} {verbs[count === 1 ? 0 : 1]}
      </p>
      {fate && <p className="text-xs text-soft">{fate}</p>}
      <ul className="mt-1.5 space-y-1 text-xs">
        {examples.map(({ before, after }) => (
          <li key={before} className="grid grid-cols-[1fr_auto_1fr] gap-2 wrap-anywhere">
            <bdi className={after === undefined ? 'col-span-3' : 'text-soft'}>{before}</bdi>
            {after !== undefined && (
              <>
                <ArrowRight role="img" aria-label="becomes" className="mt-0.5 size-3 text-faint" />
                <bdi>{after}</bdi>
              </>
            )}
          </li>
        ))}
      </ul>
    </div>
  );
}

/** How many of a field's values fit and how many do not, with examples. */
export function ConversionPreview({
  parts: { fitting, unfit, clashing },
  isMove,
}: {
  parts: PreviewParts;
  isMove: boolean;
}): ReactNode {
  const left = unfit.count + clashing.count;
  const staying = 'Kept as written in this field.';
  if (fitting.count + left === 0) return <p className="text-soft">The field has no values yet.</p>;
  return (
    <div className="divide-y rounded-lg border">
      <Part
        part={fitting}
        verbs={['fits', 'fit']}
        fate={isMove && left === 0 ? 'That is all of them, so this field is removed.' : undefined}
      />
      <Part
        part={unfit}
        verbs={['does not fit', 'do not fit']}
        fate={isMove ? staying : 'Kept as written, in a text field of their own.'}
      />
      <Part
        part={clashing}
        verbs={['would replace another', 'would replace others']}
        fate={staying}
      />
    </div>
  );
}
