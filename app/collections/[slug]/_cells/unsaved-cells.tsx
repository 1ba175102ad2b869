import type { ReactNode } from 'react';
import { useRefresh } from '#app/_requests/use-write.ts';
import { TextButton } from '#app/_ui/button.tsx';
import { useFormats } from '#app/_ui/formats.ts';
import { useUnloadWarning } from '#app/_ui/use-unload-warning.ts';
import { ConflictDialog } from '../_edit/conflict-dialog.tsx';
import { useCells } from './use-cell-editing.ts';
import { describeFailure, type UnsavedCell } from './use-cell-saves.ts';

/** Tells of the cells that could not be saved, even if their rows are out of sight. */
export function UnsavedCells(): ReactNode {
  const { saves, writes, openCell } = useCells();
  const formats = useFormats();
  const refresh = useRefresh();
  useUnloadWarning(saves.unsaved.length > 0 || writes.isBusy);
  const failed = saves.unsaved.filter(({ failure }) => failure !== undefined);
  const [first] = failed;
  if (first === undefined) return null;
  const asked = openCell ? undefined : failed.find(({ clash }) => clash);

  function giveUp(cells: UnsavedCell[]): void {
    cells.forEach(saves.discard);
    void refresh();
  }
  function settle(cell: UnsavedCell, keepsTheirs: boolean): void {
    const row = cell.clash?.latest ?? cell.row;
    if (keepsTheirs) {
      giveUp([cell]);
    } else {
      writes.remember([row]);
      saves.save({ ...cell, row });
    }
  }
  return (
    <div className="flex shrink-0 items-baseline gap-3 border-t bg-panel px-4 py-2">
      <p role="alert" className="min-w-0 flex-1 wrap-anywhere text-danger">
        {describeFailure(first)}
        {failed.length > 1 && ` In all, ${formats.counted(failed.length, 'cell')} are not saved.`}
      </p>
      {failed.some(({ value }) => value) && (
        <TextButton onClick={() => failed.forEach(saves.save)}>Try again</TextButton>
      )}
      <TextButton onClick={() => giveUp(failed)}>Discard</TextButton>
      {asked?.clash && (
        <ConflictDialog
          key={`${asked.row.id} ${asked.field.column}`}
          savesAtOnce
          conflicts={asked.clash.conflicts}
          onSettle={(yielded) => settle(asked, yielded.length > 0)}
          onClose={() => saves.keep({ ...asked, clash: undefined })}
        />
      )}
    </div>
  );
}
