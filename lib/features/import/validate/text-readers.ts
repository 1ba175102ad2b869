import { columnsFor, type Mapping } from '../map/map-columns.ts';
import { cellText } from '../read/table.ts';
import { trimmedText } from '../values/cell-values.ts';
import { type FieldReader, type PlanContext, textCells } from './field-reader.ts';

export const UNTITLED = 'Untitled';

export function countryReaders(mapping: Mapping, context: PlanContext): FieldReader[] {
  return columnsFor(mapping, 'country').map((column) => {
    const cellOf = textCells(column, mapping, context);
    return (item) => {
      const cell = cellOf(item);
      if (cell !== undefined) item.draft.country = cellText(cell);
    };
  });
}

/** No word counts as blank here: there are records called "N/A" and pictures called "-". */
export function nameReaders(mapping: Mapping): FieldReader[] {
  return columnsFor(mapping, 'name').map((column) => (item) => {
    const name = trimmedText(item.cells[column.index]);
    if (name !== '') {
      item.draft.name = name;
      return;
    }
    item.unstated.push('name');
    item.warn(`The row has no name, so a new item is called "${UNTITLED}".`);
  });
}
