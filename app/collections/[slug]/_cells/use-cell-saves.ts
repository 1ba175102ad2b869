import { useState } from 'react';
import { callAction } from '#app/_requests/call-action.ts';
import { useLateFailureToast } from '#app/_requests/use-failure-toast.ts';
import { errorMessage } from '#lib/basics/errors/error-code.ts';
import { Problem } from '#lib/basics/errors/problem.ts';
import { named } from '#lib/basics/text/wording.ts';
import type { TableItem } from '#lib/fields/item/projections.ts';
import { type Conflict, findConflicts } from '../_edit/form-edits.ts';
import { useCollection } from '../_state/collection.tsx';
import { loadDetail } from '../actions.ts';
import { asDraft, type CellField, type CellValue } from './cell-fields.ts';
import type { RowWrites } from './use-row-writes.ts';

export interface Cell {
  /** The row as it was loaded. A refetch while the user types must not hide another's change. */
  row: TableItem;
  field: CellField;
}

/** A text that has left the editor, and is not stored yet. */
export interface UnsavedCell extends Cell {
  text: string;
  /** Undefined if the text cannot be read. */
  value?: CellValue;
  /** Undefined while it is being saved. */
  failure?: string;
  /** Until the user has chosen between their value and another's. */
  clash?: { latest: TableItem; conflicts: Conflict[] };
}

export interface CellSaves {
  unsaved: UnsavedCell[];
  save: (cell: UnsavedCell) => void;
  /** Keeps the text in its cell, without saving it. */
  keep: (cell: UnsavedCell) => void;
  discard: (cell: Cell) => void;
}

export function isSameCell(first: Cell, second: Cell): boolean {
  return first.row.id === second.row.id && first.field.column === second.field.column;
}

export function describeFailure({ field, text, failure = '' }: UnsavedCell): string {
  return `${field.form.label} ${named(text)} is not saved. ${failure}`;
}

/** Saves cells one after another. Each is listed until it is stored, or the user gives it up. */
export function useCellSaves(writes: RowWrites): CellSaves {
  const { slug } = useCollection();
  const [unsaved, setUnsaved] = useState<UnsavedCell[]>([]);
  const tellIfGone = useLateFailureToast();
  const others = (all: UnsavedCell[], cell: Cell): UnsavedCell[] =>
    all.filter((each) => !isSameCell(each, cell));
  const keep = (cell: UnsavedCell): void => setUnsaved((all) => [...others(all, cell), cell]);

  /** As in the form, it is no conflict if the other change reads the same as either value. */
  async function store(
    { form }: CellField,
    { typed, values }: CellValue,
    seen: TableItem,
  ): Promise<UnsavedCell['clash']> {
    try {
      await writes.write([{ seen, values }]);
      return undefined;
    } catch (error) {
      if (!(error instanceof Problem) || error.kind !== 'conflict') throw error;
      const latest = await callAction(() => loadDetail(slug, String(seen.id)));
      const conflicts = findConflicts([{ field: form, typed }], asDraft(seen), latest);
      if (conflicts.length > 0) return { latest, conflicts };
      await writes.write([{ seen: latest, values }]);
      return undefined;
    }
  }

  async function send(cell: UnsavedCell, value: CellValue): Promise<void> {
    const row = writes.withSaved(cell.row);
    const failed: UnsavedCell[] = await store(cell.field, value, row).then(
      (clash) => (clash ? [{ ...cell, row, clash, failure: 'Someone else has changed it.' }] : []),
      (error: unknown) => [{ ...cell, row, failure: errorMessage(error) }],
    );
    // If the cell has been edited again meanwhile, that later text is the one that counts.
    setUnsaved((all) => all.flatMap((each) => (each === cell ? failed : each)));
    for (const each of failed) tellIfGone(describeFailure(each));
  }

  return {
    unsaved,
    keep,
    discard: (cell) => setUnsaved((all) => others(all, cell)),
    save({ row, field, text, value, failure }) {
      const cell = { row, field, text, value };
      if (value === undefined) {
        keep({ ...cell, failure });
        tellIfGone(describeFailure({ ...cell, failure }));
      } else {
        keep(cell);
        writes.enqueue(() => send(cell, value));
      }
    },
  };
}
