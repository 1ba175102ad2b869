import { FolderInput, Pencil, Tags, Trash2, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button, IconButton, TextButton } from '#app/_ui/button.tsx';
import { useFormats } from '#app/_ui/formats.ts';
import { useFocusReturn } from '#app/_ui/use-focus-return.ts';
import { GRID_ID } from '../_state/focus-targets.ts';
import { useFacets } from '../_state/use-facets.ts';
import type { Ticks } from '../_state/use-ticks.ts';
import { MoveDialog, SetFieldDialog, TopicsDialog, TrashDialog } from './bulk-dialogs.tsx';

const CHANGES = [
  { label: 'Set a field', icon: Pencil, Dialog: SetFieldDialog },
  { label: 'Topics', icon: Tags, Dialog: TopicsDialog },
  { label: 'Move', icon: FolderInput, Dialog: MoveDialog },
  { label: 'Trash', icon: Trash2, Dialog: TrashDialog },
];

export function BulkBar({ ticks }: { ticks: Ticks }): ReactNode {
  const formats = useFormats();
  const total = useFacets().data?.total;
  const [chosen, setChosen] = useState<(typeof CHANGES)[number]>();
  useFocusReturn(GRID_ID);
  const { selection } = ticks;
  const count =
    'ids' in selection ? selection.ids.length : total && total - selection.except.length;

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
      <div className="ml-auto flex">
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
      {chosen && <chosen.Dialog ticks={ticks} onClose={() => setChosen(undefined)} />}
    </div>
  );
}
