import { distinctTerms, foldTerm } from '#lib/basics/text/term-spelling.ts';
import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import { customPath } from '#lib/fields/custom/custom-path.ts';
import type { Mapping } from '../map/map-columns.ts';
import { type Cell, cellText } from '../read/table.ts';
import { cellDate, cellNumber, isLink, readBoolean, trimmedText } from '../values/cell-values.ts';
import { pickReading } from '../values/convention.ts';
import type { Column } from '../values/profile-table.ts';
import { dateOrderOf, decimalMarkOf } from './column-conventions.ts';
import {
  type FieldReader,
  type PlanContext,
  textCells,
  textKeeper,
  valueCell,
} from './field-reader.ts';

interface TypeReader {
  /** Undefined for a cell that is not of the type. */
  read: (cell: Cell) => string | boolean | undefined;
  readsEveryCell: boolean;
}

const DIGIT_FLAGS = new Map([
  ['1', true],
  ['0', false],
]);

export function customReaders(mapping: Mapping, context: PlanContext): FieldReader[] {
  return Array.from(mapping.customFieldOf, ([column, field]) => {
    const { read, readsEveryCell } = typeReader(field, column, mapping, context);
    const keep = textKeeper(column, !readsEveryCell, mapping);
    const holdsWords = field.type === 'text' || field.type === 'choice';
    const wordsOf = holdsWords ? textCells(column, mapping, context) : undefined;
    const fault = `does not fit a ${field.type === 'boolean' ? 'yes/no' : field.type} field`;

    return (item) => {
      const cell = wordsOf ? wordsOf(item) : valueCell(item, column);
      if (cell === undefined) return;
      const value = read(cell);
      if (value === undefined) {
        item.unstated.push(customPath(field.key));
        keep(item, trimmedText(cell), fault);
      } else {
        item.draft.custom[field.key] = value;
      }
    };
  });
}

function typeReader(
  field: CustomFieldDefinition,
  column: Column,
  mapping: Mapping,
  context: PlanContext,
): TypeReader {
  const { fits } = column.profile;
  switch (field.type) {
    case 'text':
      return { read: cellText, readsEveryCell: true };
    case 'number': {
      const mark = decimalMarkOf(column, mapping, context);
      const read: TypeReader['read'] = (cell) => pickReading(cellNumber(cell), mark);
      return { read, readsEveryCell: fits.has('number') };
    }
    case 'date': {
      const order = dateOrderOf(column, mapping, context);
      const read: TypeReader['read'] = (cell) => pickReading(cellDate(cell), order);
      return { read, readsEveryCell: fits.has('date') };
    }
    case 'boolean':
      return { read: readFlag, readsEveryCell: fits.has('flag') };
    case 'link':
      return { read: readLink, readsEveryCell: fits.has('link') };
    case 'choice':
      return choiceReader(field, column, mapping);
  }
}

function readFlag(cell: Cell): boolean | undefined {
  const text = trimmedText(cell);
  return readBoolean(text) ?? DIGIT_FLAGS.get(text);
}

function readLink(cell: Cell): string | undefined {
  const text = trimmedText(cell);
  return isLink(text) ? text : undefined;
}

/** Adds the column's values to the field's choices, unless they are too many to be choices. */
function choiceReader(field: CustomFieldDefinition, column: Column, mapping: Mapping): TypeReader {
  const { distinct, blankWord } = column.profile;
  field.choices = distinctTerms([...field.choices, ...(distinct ?? [])]);
  const choices = new Map(field.choices.map((choice) => [foldTerm(choice), choice]));
  return {
    read: (cell) => choices.get(foldTerm(cellText(cell))),
    readsEveryCell: distinct !== undefined && !(mapping.isLiteral && blankWord),
  };
}
