import { useWrite } from '#app/_requests/use-write.ts';
import type { ItemInput } from '#lib/fields/item/item-input.ts';
import { changeSelected } from '../_bulk/actions.ts';
import { useCollection } from '../_state/collection.tsx';
import { useTickedCount } from '../_state/use-ticked-count.ts';
import type { Ticks } from '../_state/use-ticks.ts';
import { useCells } from './use-cell-editing.ts';

/** Sets the values on every ticked row, as one step. Undefined while no row is ticked. */
export function useFillDown(ticks: Ticks): ((values: ItemInput) => void) | undefined {
  const { slug } = useCollection();
  const { writes } = useCells();
  const count = useTickedCount(ticks) ?? 0;
  const fill = useWrite(
    (values: ItemInput) =>
      changeSelected(slug, { selection: ticks.selection, count, change: { kind: 'set', values } }),
    // What was saved in these cells a moment ago would otherwise hide the new values.
    { onDone: writes.forget },
  );
  if (count === 0) return undefined;
  // A failure has been shown by the time that it is caught here.
  return (values) => writes.enqueue(() => fill.mutateAsync(values).catch(() => undefined));
}
