import { ChevronDown, ChevronUp, Copy, History, Pencil, Trash2, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useWrite } from '#app/_requests/use-write.ts';
import { Button, IconButton } from '#app/_ui/button.tsx';
import { Only } from '#app/_ui/role.tsx';
import { useShortcuts } from '#app/_ui/use-shortcuts.ts';
import type { DetailItem } from '#lib/fields/item/projections.ts';
import { moveToTrash } from '../_edit/actions.ts';
import type { Stepping } from '../_grid/use-stepping.ts';
import { EDIT_BUTTON_ID } from '../_state/focus-targets.ts';
import type { Pane } from '../_state/use-pane.ts';

/** The buttons stay in place while the item loads, so that nothing flickers between rows. */
function ItemActions({ id, pane }: { id: number | undefined; pane: Pane }): ReactNode {
  const trash = useWrite(moveToTrash, { onDone: pane.close });
  const edit = (): void => pane.setMode('edit');
  useShortcuts({ e: edit });
  return (
    <>
      <IconButton icon={Copy} label="Duplicate" onClick={() => pane.setMode('copy')} />
      <IconButton
        icon={Trash2}
        label="Move to the trash"
        disabled={trash.isPending}
        onClick={() => id && trash.mutate(id)}
      />
      <Button id={EDIT_BUTTON_ID} className="mx-1" onClick={edit}>
        <Pencil /> Edit
      </Button>
    </>
  );
}

export function PaneToolbar({
  item,
  isMissing,
  pane,
  stepping,
}: {
  item?: DetailItem;
  isMissing: boolean;
  pane: Pane;
  stepping: Stepping;
}): ReactNode {
  const [previous, next] = [stepping.by(-1), stepping.by(1)];
  const showsHistory = pane.mode === 'history';
  return (
    <div className="flex h-12 shrink-0 items-center gap-0.5 border-b px-2">
      <IconButton icon={ChevronUp} label="Previous item" disabled={!previous} onClick={previous} />
      <IconButton
        icon={ChevronDown}
        label="Next item"
        className="mr-auto"
        disabled={!next}
        onClick={next}
      />
      {!isMissing && (
        <>
          <IconButton
            icon={History}
            label="History"
            aria-pressed={showsHistory}
            className="aria-pressed:bg-tint aria-pressed:text-accent"
            onClick={() => pane.setMode(showsHistory ? null : 'history')}
          />
          <Only role="editor">
            <ItemActions id={item?.id} pane={pane} />
          </Only>
        </>
      )}
      <IconButton icon={X} label="Close details" onClick={pane.close} />
    </div>
  );
}
