import { clsx } from 'clsx';
import { FileSpreadsheet } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '#app/_ui/button.tsx';
import type { RunningImport } from '#lib/features/import/wizard/run-record.ts';
import { CARD } from '../step.tsx';

interface RunningImportsProps {
  running: RunningImport[];
  onFollow: (id: string) => void;
}

export function RunningImports({ running, onFollow }: RunningImportsProps): ReactNode {
  if (running.length === 0) return null;
  return (
    <ul aria-label="Imports under way" className={clsx(CARD, 'divide-y')}>
      {running.map(({ id, fileName }) => (
        <li key={id} className="flex items-center gap-2 px-4 py-3">
          <FileSpreadsheet className="size-4 shrink-0 text-soft" />
          <p className="min-w-0 flex-1 wrap-anywhere">
            <bdi className="font-medium">{fileName}</bdi> is being imported.
          </p>
          <Button onClick={() => onFollow(id)}>Follow</Button>
        </li>
      ))}
    </ul>
  );
}
