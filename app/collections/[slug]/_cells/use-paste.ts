import { Toast } from '@base-ui/react/toast';
import { useFailureToast } from '#app/_requests/use-failure-toast.ts';
import { useRefresh } from '#app/_requests/use-write.ts';
import { errorMessage } from '#lib/basics/errors/error-code.ts';
import { useCollection } from '../_state/collection.tsx';
import type { Place } from './cell-keys.ts';
import type { CellColumn } from './use-cell-columns.ts';
import { useCells } from './use-cell-editing.ts';

/** Pastes a block from a spreadsheet, with its first cell at the place, as one step. */
export function usePaste(
  columns: CellColumn[],
  lastDrawn: number,
): (text: string, place: Place) => void {
  const { customFields } = useCollection();
  const { rows, loaded, writes } = useCells();
  const toasts = Toast.useToastManager();
  const tellFailure = useFailureToast();
  const refresh = useRefresh();

  async function paste(text: string, { row, column }: Place): Promise<void> {
    const { readBlock, splitBlock } = await import('./read-block.ts');
    const block = splitBlock(text);
    // The rows on the screen count as the user saw them. Those below may be stale or not loaded.
    const above = loaded.slice(0, Math.max(row, lastDrawn) + 1);
    const below = await rows.readAfter(above, row + block.length - above.length);
    const edits = readBlock(block, {
      rows: [...above.slice(row).map(writes.withSaved), ...below],
      columns: columns.slice(column),
      customFields,
    });
    if (edits.length > 0) await writes.write(edits);
    else toasts.add({ title: 'The cells already hold these values' });
  }
  return (text, place) =>
    writes.enqueue(() =>
      paste(text, place).catch((error: unknown) => {
        tellFailure(`Not pasted. ${errorMessage(error)}`);
        void refresh();
      }),
    );
}
