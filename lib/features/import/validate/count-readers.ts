import { Problem, quoted } from '#lib/basics/errors/problem.ts';
import { columnsFor, type Mapping } from '../map/map-columns.ts';
import { cellQuantity, trimmedText } from '../values/cell-values.ts';
import { pickReading } from '../values/convention.ts';
import { decimalMarkOf } from './column-conventions.ts';
import { type FieldReader, type PlanContext, textKeeper, valueCell } from './field-reader.ts';

export function quantityReaders(mapping: Mapping, context: PlanContext): FieldReader[] {
  return columnsFor(mapping, 'quantity').map((column) => {
    const decimalMark = decimalMarkOf(column, mapping, context);
    const keep = textKeeper(column, !column.profile.fits.has('quantity'), mapping);

    return (item) => {
      const cell = valueCell(item, column);
      if (cell === undefined) return;
      const quantity = pickReading(cellQuantity(cell), decimalMark);
      if (quantity === undefined) {
        item.unstated.push('quantity');
        keep(item, trimmedText(cell), 'is not a quantity');
      } else {
        item.draft.quantity = Number(quantity);
      }
    };
  });
}

/** An id that cannot be read stops the import, since it would add the item a second time. */
export function idReaders(mapping: Mapping): FieldReader[] {
  return columnsFor(mapping, 'id').map((column) => (item) => {
    const text = trimmedText(valueCell(item, column));
    if (text === '') return;
    if (!/^[1-9]\d{0,14}(?:\.0+)?$/.test(text)) {
      const cell = `${quoted(text)} in column ${quoted(column.header)}`;
      throw new Problem('invalid', `Row ${item.row}: ${cell} is not the id of an item.`);
    }
    item.id = Number(text);
  });
}
