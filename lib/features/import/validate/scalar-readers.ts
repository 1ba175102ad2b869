import { toMoney } from '#lib/basics/money/money.ts';
import { except } from '#lib/basics/records.ts';
import { splitList } from '#lib/basics/text/split-list.ts';
import { distinctTerms, foldTerm } from '#lib/basics/text/term-spelling.ts';
import { customKey, isCustomPath } from '#lib/fields/custom/custom-path.ts';
import type { CustomValue } from '#lib/fields/custom/custom-value.ts';
import { customField, getScalarField, type ScalarField } from '#lib/fields/item/find-field.ts';
import { SCALAR_NAMES } from '#lib/fields/item/item-fields.ts';
import { CUSTOM_TYPES, typeName, type TypeName } from '#lib/fields/types/custom-types.ts';
import { columnsFor, type Mapping } from '../map/map-columns.ts';
import { type Cell, cellText } from '../read/table.ts';
import {
  cellDate,
  cellNumber,
  cellPrice,
  isLink,
  readBoolean,
  toAmount,
  trimmedText,
} from '../values/cell-values.ts';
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
import { currencyResolver } from './price-currency.ts';

interface TypeReader {
  /** Undefined for a cell that is not of the type. */
  read: (cell: Cell) => CustomValue | undefined;
  readsEveryCell: boolean;
}

const DIGIT_FLAGS = new Map([
  ['1', true],
  ['0', false],
]);

interface ScalarColumn {
  field: ScalarField;
  column: Column;
  mapping: Mapping;
  context: PlanContext;
}

const readText = (): TypeReader => ({ read: cellText, readsEveryCell: true });

const TYPE_READERS: Record<TypeName, (source: ScalarColumn) => TypeReader> = {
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
  money({ column, mapping, context }) {
    const mark = decimalMarkOf(column, mapping, context);
    const resolveCurrency = currencyResolver(column, context);
    function read(cell: Cell): CustomValue | undefined {
      const price = cellPrice(cell);
      const amount = toAmount(pickReading(price?.amounts ?? {}, mark) ?? '');
      return amount && toMoney(amount, resolveCurrency(price?.currency));
    }
    return { read, readsEveryCell: column.profile.fits.has('price') };
  },
  list: () => ({
    read: (cell) => distinctTerms(splitList(cellText(cell), '|')),
    readsEveryCell: true,
  }),
};

function scalarReader(source: ScalarColumn): FieldReader {
  const { field, column, mapping, context } = source;
  const { name, type } = field;
  const { read, readsEveryCell } = TYPE_READERS[typeName(type)](source);
  const keep = textKeeper(column, !readsEveryCell, mapping);
  const wordsOf = type.holdsWords ? textCells(column, mapping, context) : undefined;

  return (item) => {
    const cell = wordsOf ? wordsOf(item) : valueCell(item, column);
    if (cell === undefined) return;
    const value = read(cell);
    if (value === undefined) {
      item.unstated.push(name);
      keep(item, trimmedText(cell), `does not fit a ${type.noun} field`);
    } else if (isCustomPath(name)) {
      item.draft.custom[customKey(name)] = value;
    } else {
      Object.assign(item.draft, { [name]: value });
    }
  };
}

/** For the built-in fields of a scalar type, other than the name. */
export function builtInReaders(mapping: Mapping, context: PlanContext): FieldReader[] {
  return except(SCALAR_NAMES, ['name']).flatMap((name) =>
    columnsFor(mapping, name).map((column) =>
      scalarReader({ field: getScalarField(name, []), column, mapping, context }),
    ),
  );
}

export function customReaders(mapping: Mapping, context: PlanContext): FieldReader[] {
  return Array.from(mapping.customFieldOf, ([column, definition]) => {
    // The column's values become choices, unless they are too many to be listed.
    if (CUSTOM_TYPES[definition.type].hasChoices) {
      const values = column.profile.distinct ?? [];
      definition.choices = distinctTerms([...definition.choices, ...values]);
    }
    return scalarReader({ field: customField(definition), column, mapping, context });
  });
}

function readFlag(cell: Cell): boolean | undefined {
  const text = trimmedText(cell);
  return readBoolean(text) ?? DIGIT_FLAGS.get(text);
}

function readLink(cell: Cell): string | undefined {
  const text = trimmedText(cell);
  return isLink(text) ? text : undefined;
}

function choiceReader({ field, column, mapping }: ScalarColumn): TypeReader {
  const { distinct, blankWord } = column.profile;
  const choices = new Map(field.choices.map((choice) => [foldTerm(choice), choice]));
  const areChoices = distinct?.values().every((text) => choices.has(foldTerm(text))) ?? false;
  return {
    read: (cell) => choices.get(foldTerm(cellText(cell))),
    readsEveryCell: areChoices && !(mapping.isLiteral && blankWord),
  };
}
