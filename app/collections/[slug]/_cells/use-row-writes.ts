import { useRef, useState } from 'react';
import { useWrite } from '#app/_requests/use-write.ts';
import { valueOf, withValue } from '#lib/fields/item/find-field.ts';
import { editedNames, withValues } from '#lib/fields/item/item-values.ts';
import type { TableItem } from '#lib/fields/item/projections.ts';
import type { RowEdit } from '#lib/writes/editing/edit-cells.ts';
import { sendValues } from '../_edit/send-values.ts';
import { useCollection } from '../_state/collection.tsx';
import { saveCells } from './actions.ts';

export interface RowWrites {
  /** The values that have been saved since `forget`, by item. The list may not have them yet. */
  saved: ReadonlyMap<number, TableItem>;
  /** The row with those values, at the time of the call. */
  withSaved: (row: TableItem) => TableItem;
  /** Takes these values of the item as seen by the user, as it does those that they have saved. */
  remember: (items: TableItem[]) => void;
  forget: () => void;
  isBusy: boolean;
  /** Runs the work once all earlier work has ended, so that it builds on what that stored. */
  enqueue: (work: () => Promise<unknown>) => void;
  /** Stores the edits as one step. */
  write: (rows: RowEdit[]) => Promise<unknown>;
}

/** Leaves out the fields that the edit does not touch, which may be long. */
function trimmed({ seen, values }: RowEdit): RowEdit {
  const parts = editedNames(values).map((name) => withValue(name, valueOf(seen, name)));
  return { seen: parts.reduce<TableItem>(withValues, { id: seen.id }), values };
}

export function useRowWrites(): RowWrites {
  const { slug } = useCollection();
  const [saved, setSaved] = useState<RowWrites['saved']>(new Map());
  // Queued work runs later than the render that it came from.
  const savedNow = useRef(saved);
  const lastInQueue = useRef<Promise<unknown>>(Promise.resolve());
  const [waiting, setWaiting] = useState(0);

  function keep(values: RowWrites['saved']): void {
    savedNow.current = values;
    setSaved(values);
  }
  function remember(items: TableItem[]): void {
    const values = new Map(savedNow.current);
    for (const item of items) values.set(item.id, withValues(values.get(item.id) ?? item, item));
    keep(values);
  }
  const save = useWrite(
    (rows: RowEdit[]) => sendValues({ rows: rows.map(trimmed) }, (body) => saveCells(slug, body)),
    { hasForm: true, onDone: ({ items }) => remember(items) },
  );

  return {
    saved,
    withSaved: (row) => withValues(row, savedNow.current.get(row.id)),
    remember,
    forget: () => keep(new Map()),
    isBusy: waiting > 0,
    enqueue(work) {
      setWaiting((count) => count + 1);
      lastInQueue.current = lastInQueue.current
        .then(work)
        .catch(reportError)
        .finally(() => setWaiting((count) => count - 1));
    },
    write: save.mutateAsync,
  };
}
