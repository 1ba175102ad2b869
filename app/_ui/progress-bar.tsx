import { Progress as Bar } from '@base-ui/react/progress';
import type { ReactNode } from 'react';
import type { Progress } from '#lib/basics/progress.ts';

export function ProgressBar({
  label,
  progress,
}: {
  label: string;
  progress?: Progress;
}): ReactNode {
  return (
    <Bar.Root
      value={progress?.done ?? 0}
      max={Math.max(1, progress?.total ?? 1)}
      className="min-w-0 flex-1"
    >
      <div className="mb-1 flex justify-between gap-3 text-xs text-soft">
        <Bar.Label className="truncate">{label}</Bar.Label>
        <Bar.Value className="tabular-nums" />
      </div>
      <Bar.Track className="h-1.5 overflow-hidden rounded-full bg-line">
        <Bar.Indicator className="h-full bg-accent transition-[width]" />
      </Bar.Track>
    </Bar.Root>
  );
}
