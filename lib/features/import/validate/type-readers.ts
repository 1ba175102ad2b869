import { foldTerm } from '#lib/basics/text/term-spelling.ts';
import type { TypeName } from '#lib/fields/types/custom-types.ts';
import { type Cell, cellText } from '../read/table.ts';
import { cellDate, cellNumber, isLink, readBoolean, trimmedText } from '../values/cell-values.ts';
import { pickReading } from '../values/convention.ts';
import { dateOrderOf, decimalMarkOf } from './column-conventions.ts';
import type { TypedColumn, TypeReader } from './field-reader.ts';
import { listReader } from './list-reader.ts';
import { moneyReader } from './money-reader.ts';

const DIGIT_FLAGS = new Map([
  ['1', true],
  ['0', false],
]);

const readText = (): TypeReader => ({ read: cellText, readsEveryCell: true });

export const TYPE_READERS: Record<TypeName, (source: TypedColumn) => TypeReader> = {
  line: readText,
  text: readText,
  number({ column, mapping, context }) {
    const mark = decimalMarkOf(column, mapping, context);
    const readsEveryCell = column.profile.fits.has('number');
    return { read: (cell) => pickReading(cellNumber(cell), mark), readsEveryCell };
  },
  date({ column, mapping, context }) {
    const order = dateOrderOf(column, mapping, context);
    const readsEveryCell = column.profile.fits.has('date');
    return { read: (cell) => pickReading(cellDate(cell), order), readsEveryCell };
  },
  choice: choiceReader,
  boolean: ({ column }) => ({ read: readFlag, readsEveryCell: column.profile.fits.has('flag') }),
  link: ({ column }) => ({ read: readLink, readsEveryCell: column.profile.fits.has('link') }),
  money: moneyReader,
  list: listReader,
};

function readFlag(cell: Cell): boolean | undefined {
  const text = trimmedText(cell);
  return readBoolean(text) ?? DIGIT_FLAGS.get(text);
}

function readLink(cell: Cell): string | undefined {
  const text = trimmedText(cell);
  return isLink(text) ? text : undefined;
}

function choiceReader({ field, column, mapping }: TypedColumn): TypeReader {
  const { distinct, blankWord } = column.profile;
  const choices = new Map(field.choices.map((choice) => [foldTerm(choice), choice]));
  const areChoices = distinct?.values().every((text) => choices.has(foldTerm(text))) ?? false;
  return {
    read: (cell) => choices.get(foldTerm(cellText(cell))),
    readsEveryCell: areChoices && !(mapping.isLiteral && blankWord),
  };
}
