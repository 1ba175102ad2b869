import { useEffect, useEffectEvent } from 'react';
import { useShortcuts } from '#app/_ui/use-shortcuts.ts';
import type { ItemInput } from '#lib/fields/item/item-input.ts';
import type { ItemLayoutProps } from '../_grid/item-grid.tsx';
import { GRID_ID } from '../_state/focus-targets.ts';
import type { Span } from '../_state/row-pages.ts';
import { useOpenItem } from '../_state/use-open-item.ts';
import { asDraft } from './cell-fields.ts';
import { type Move, type Place, placeAfter } from './cell-keys.ts';
import { readClipboard } from './clipboard.ts';
import { type CellColumn, useCellColumns } from './use-cell-columns.ts';
import { useCells } from './use-cell-editing.ts';
import { useDoubleClick } from './use-double-click.ts';
import { useFillDown } from './use-fill-down.ts';
import { usePaste } from './use-paste.ts';

export interface CurrentCell {
  columns: CellColumn[];
  /** The row is -1 until one has been chosen. */
  place: Place;
  toward: (move: Move) => (() => void) | undefined;
  open: (() => void) | undefined;
  paste: (block: string) => void;
  fill: ((values: ItemInput) => void) | undefined;
}

/** The cell in the active row and the last used column, and what the mouse and the keys do there. */
export function useCurrentCell(
  { rows, items, ticks, stepping }: ItemLayoutProps,
  drawn: Span,
): CurrentCell {
  const cells = useCells();
  const { openId, open: showDetails } = useOpenItem();
  const columns = useCellColumns();
  const fields = columns.flatMap(({ field }) => field ?? []);
  const placeOf = (name?: string): number => columns.findIndex((each) => each.name === name);
  const column = [cells.column, fields[0]?.column].map(placeOf).find((at) => at >= 0) ?? 0;
  const openRow = cells.openCell && items.findIndex(({ id }) => id === cells.openCell?.row.id);
  const place = { row: openRow ?? stepping.place, column };
  const field = columns[column]?.field;

  function opening(row: number, wanted = field ?? fields[0]): (() => void) | undefined {
    const id = items[row]?.id;
    if (id === undefined || wanted === undefined || cells.isLocked) return undefined;
    return () => {
      cells.open(id, wanted);
      stepping.moveTo(id);
    };
  }

  // The row is that of the first click, even if the list has been sorted again by the second.
  useDoubleClick((row, name) => {
    cells.setColumn(name);
    const wanted = columns[placeOf(name)]?.field;
    const open = wanted && opening(row, wanted);
    if (open === undefined) return undefined;
    return () => {
      open();
      // Closes the details that the first click opened, which puts the columns back.
      if (openId === null) showDetails(null, 'replace');
    };
  });

  const fill = useFillDown(ticks);
  /** As in a spreadsheet, the value comes from the first row, unless another one has been chosen. */
  function fillDown(): void {
    const active = items[place.row];
    const source = active && !ticks.has(active.id) ? active : ticks.first;
    const values = source && field?.form.read(field.form.show(asDraft(source)));
    if (typeof values === 'object') fill?.(values);
  }
  const canWrite = place.row >= 0 && !rows.areOld && !cells.isLocked;
  useShortcuts({
    F2: opening(place.row < 0 ? drawn.first : place.row),
    'Ctrl+d': canWrite && fill && field ? fillDown : undefined,
  });

  const pasteAt = usePaste(columns, drawn.last);
  const onPaste = useEffectEvent((event: ClipboardEvent) => {
    const copied = readClipboard(event.clipboardData);
    const focused = document.activeElement;
    const isInTable = focused?.matches(`#${GRID_ID}, #${GRID_ID} :not(textarea)`);
    if (copied === undefined || !isInTable || !canWrite) return;
    event.preventDefault();
    event.stopPropagation();
    pasteAt(copied.text, place);
  });
  useEffect(() => {
    window.addEventListener('paste', onPaste, { capture: true });
    return () => window.removeEventListener('paste', onPaste, { capture: true });
  }, []);

  return {
    columns,
    place,
    fill,
    open: canWrite && field ? opening(place.row) : undefined,
    paste: (block) => pasteAt(block, place),
    toward(move) {
      const from = { row: place.row, column: fields.findIndex((each) => each === field) };
      const to = placeAfter(from, move, { row: items.length, column: fields.length });
      return to && opening(to.row, fields[to.column]);
    },
  };
}
