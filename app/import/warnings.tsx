import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ImportWarning } from '#lib/features/import/import-source.ts';

export function Warnings({ warnings }: { warnings: ImportWarning[] }): ReactNode {
  if (warnings.length === 0) return null;
  return (
    <ul aria-label="Warnings" className="flex flex-col gap-1.5">
      {warnings.map(({ row, message }, index) => (
        <li key={index} className="flex gap-2 text-soft">
          <TriangleAlert className="mt-0.5 size-4 shrink-0 text-danger" strokeWidth={1.75} />
          <span className="min-w-0 wrap-anywhere">
            {row !== undefined && <b className="font-medium text-ink">Row {row}: </b>}
            {message}
          </span>
        </li>
      ))}
    </ul>
  );
}
