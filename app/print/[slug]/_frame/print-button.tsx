import { Printer } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '#app/_ui/button.tsx';
import { useFormats } from '#app/_ui/formats.ts';
import { usePictures } from './use-pictures.ts';

/** Waits until every image has loaded, because a loading image would print as a gap. */
export function PrintButton({ disabled }: { disabled: boolean }): ReactNode {
  const formats = useFormats();
  const { loading, failed } = usePictures();
  return (
    <div className="ml-auto flex items-center gap-3">
      {!!loading && (
        <p className="text-xs text-soft tabular-nums">Pictures to load: {formats.count(loading)}</p>
      )}
      {loading === 0 && !!failed && (
        <p role="alert" className="text-xs text-danger">
          Pictures that failed: {formats.count(failed)}. Reload to try again.
        </p>
      )}
      <Button tone="primary" disabled={disabled || loading !== 0} onClick={() => print()}>
        <Printer /> Print
      </Button>
    </div>
  );
}
