import { ArrowDownFromLine, FolderInput, Pencil, Replace, Tags, Trash2, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button, IconButton, TextButton } from '#app/_ui/button.tsx';
import { useFormats } from '#app/_ui/formats.ts';
import { useFocusReturn } from '#app/_ui/use-focus-return.ts';
import { GRID_ID } from '../_state/focus-targets.ts';
import { useFacets } from '../_state/use-facets.ts';
import { useTickedCount } from '../_state/use-ticked-count.ts';
import { MoveDialog, SetFieldDialog, TopicsDialog, TrashDialog } from './bulk-dialogs.tsx';
import type { BulkDialogProps } from './bulk-modal.tsx';
import { FillDialog } from './fill-dialog.tsx';
import { ReplaceDialog } from './replace-dialog.tsx';

const CHANGES = [
  { label: 'Set a field', icon: Pencil, Dialog: SetFieldDialog },
  { label: 'Fill down', icon: ArrowDownFromLine, Dialog: FillDialog },
  { label: 'Replace', icon: Replace, Dialog: ReplaceDialog },
  { label: 'Topics', icon: Tags, Dialog: TopicsDialog },
  { label: 'Move', icon: FolderInput, Dialog: MoveDialog },
  { label: 'Trash', icon: Trash2, Dialog: TrashDialog },
];

export function BulkBar({ ticks, column }: Omit<BulkDialogProps, 'onClose'>): ReactNode {
  const formats = useFormats();
  const total = useFacets().data?.total;
  const [chosen, setChosen] = useState<(typeof CHANGES)[number]>();
  useFocusReturn(GRID_ID);
  const count = useTickedCount(ticks);

  return (
    <div
      role="group"
      aria-label="Ticked items"
      className="flex shrink-0 flex-wrap items-center gap-x-3 border-t bg-panel py-2 pr-2 pl-4"
    >
      <span aria-live="polite" className="font-semibold tabular-nums">
        {count === undefined ? 'All' : formats.count(count)} ticked
      </span>
      {total !== undefined && count !== total && (
        <TextButton onClick={() => ticks.setAll(true)}>Tick all {formats.count(total)}</TextButton>
      )}
      <div className="ml-auto flex flex-wrap">
        {CHANGES.map((change) => (
          <Button
            key={change.label}
            tone="quiet"
            className="cards:px-2.5"
            onClick={() => setChosen(change)}
          >
            <change.icon /> <span className="cards:sr-only">{change.label}</span>
          </Button>
        ))}
        <IconButton icon={X} label="Untick all" onClick={() => ticks.setAll(false)} />
      </div>
      {chosen && (
        <chosen.Dialog ticks={ticks} column={column} onClose={() => setChosen(undefined)} />
      )}
    </div>
  );
}
