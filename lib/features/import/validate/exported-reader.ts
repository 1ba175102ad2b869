import type { ImportRow } from '../import-source.ts';
import type { Mapping } from '../map/map-columns.ts';
import { type Cell, cellText } from '../read/table.ts';

const ID = /^[1-9]\d{0,8}$/;
const INSTANT = /^\d{4}-\d\d-\d\dT[\d:.]+Z$/;

/** Reads what an export says of its items beyond their values. None of it is stored. */
export function exportedReader({
  columns,
  isExport,
}: Mapping): (cells: Cell[]) => ImportRow['exported'] {
  if (!isExport) return () => undefined;
  const [idAt = -1, changedAt = -1] = ['id', 'updatedAt'].map(
    (name) => columns.find(({ header }) => header === name)?.index,
  );
  return (cells) => {
    const [id, changed] = [cellText(cells[idAt]), cellText(cells[changedAt])];
    return {
      id: ID.test(id) ? Number(id) : undefined,
      changedAt: INSTANT.test(changed) ? new Date(changed) : undefined,
    };
  };
}
