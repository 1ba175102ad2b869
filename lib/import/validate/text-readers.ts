import { tidyTerm } from '#lib/terms/term-spelling.ts';
import { oneLine } from '#lib/text/one-line.ts';
import { columnsFor, type Mapping } from '../map/map-columns.ts';
import { cellText } from '../read/table.ts';

import { trimmedText } from '../values/cell-values.ts';
import { type FieldReader, type PlanContext, textCells } from './field-reader.ts';

export const UNTITLED = 'Untitled';

const TIDY = {
  summary: oneLine,
  description: (text: string) => text,
  reference: (text: string) => text.trim(),
  country: tidyTerm,
};

export function textReaders(mapping: Mapping, context: PlanContext): FieldReader[] {
  const fields = Object.keys(TIDY) as (keyof typeof TIDY)[];
  return fields.flatMap((field) =>
    columnsFor(mapping, field).map((column): FieldReader => {
      const cellOf = textCells(column, mapping, context);
      return (item) => {
        const cell = cellOf(item);
        if (cell !== undefined) item.draft[field] = TIDY[field](cellText(cell));
      };
    }),
  );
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
