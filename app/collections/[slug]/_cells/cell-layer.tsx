import { type ReactNode, useRef } from 'react';
import type { ItemLayoutProps } from '../_grid/item-grid.tsx';
import type { Span } from '../_state/row-pages.ts';
import { CellEditor } from './cell-editor.tsx';
import { type CellBox, CellFrame } from './cell-frame.tsx';
import { useCells } from './use-cell-editing.ts';
import { isSameCell } from './use-cell-saves.ts';
import { useCurrentCell } from './use-current-cell.ts';
import { useTyping } from './use-typing.ts';

interface CellLayerProps extends ItemLayoutProps {
  drawn: Span;
  rowBox: (index: number) => Omit<CellBox, 'column'> | undefined;
}

/**
 * What editing draws over the table: the current cell, the open one, and those that are not saved.
 * The rows know nothing of it, and the open cell outlives its row when that is scrolled away.
 */
export function CellLayer({ drawn, rowBox, ...table }: CellLayerProps): ReactNode {
  const { openCell, saves } = useCells();
  const { columns, place, toward, open, fill, paste } = useCurrentCell(table, drawn);
  const outline = useRef<HTMLDivElement>(null);
  useTyping(outline, open);
  function boxAt(row: number, column: number): CellBox | undefined {
    const box = rowBox(row);
    return box && columns[column]?.field && { ...box, column };
  }
  const current = boxAt(place.row, place.column);

  return (
    <>
      {saves.unsaved.map((cell) => {
        const { row, field, text, failure } = cell;
        if (failure === undefined || (openCell && isSameCell(cell, openCell))) return null;
        const box = boxAt(
          table.items.findIndex(({ id }) => id === row.id),
          columns.findIndex(({ name }) => name === field.column),
        );
        return (
          box && (
            <CellFrame key={`${row.id} ${field.column}`} box={box} aria-hidden>
              <div className="my-1 content-center rounded-md border border-danger bg-raised px-1.75">
                <p className="truncate">{text}</p>
                <p className="truncate text-xs text-danger">{failure}</p>
              </div>
            </CellFrame>
          )
        );
      })}
      {current && !openCell && (
        <CellFrame
          box={current}
          aria-hidden
          className="not-group-focus-within/grid:hidden cards:hidden"
        >
          <div ref={outline} className="my-1 rounded-md border border-accent/50" />
        </CellFrame>
      )}
      {current && openCell && (
        <CellFrame box={current} role="row" aria-rowindex={place.row + 2}>
          <CellEditor
            key={`${openCell.row.id} ${openCell.field.column}`}
            cell={openCell}
            isOnRight={place.column >= columns.length / 2}
            isTicked={table.ticks.has(openCell.row.id)}
            toward={toward}
            onFill={fill}
            onPaste={paste}
          />
        </CellFrame>
      )}
    </>
  );
}
