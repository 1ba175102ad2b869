import { except } from '#lib/basics/records.ts';
import { distinctTerms } from '#lib/basics/text/term-spelling.ts';
import { customKey, isCustomPath } from '#lib/fields/custom/custom-path.ts';
import { customField, getScalarField } from '#lib/fields/item/find-field.ts';
import { SCALAR_NAMES } from '#lib/fields/item/item-fields.ts';
import { CUSTOM_TYPES, typeName } from '#lib/fields/types/custom-types.ts';
import { columnsFor, type Mapping } from '../map/map-columns.ts';
import { trimmedText } from '../values/cell-values.ts';
import {
  type FieldReader,
  type PlanContext,
  textCells,
  textKeeper,
  type TypedColumn,
  valueCell,
} from './field-reader.ts';
import { TYPE_READERS } from './type-readers.ts';

function scalarReader(source: TypedColumn): FieldReader {
  const { field, column, mapping, context } = source;
  const { name, type } = field;
  const { read, readsEveryCell } = TYPE_READERS[typeName(type)](source);
  const keep = textKeeper(column, !readsEveryCell, mapping);
  const wordsOf = type.holdsWords ? textCells(column, mapping, context) : undefined;

  return (item) => {
    const cell = wordsOf ? wordsOf(item) : valueCell(item, column);
    if (cell === undefined) return;
    const value = read(cell, item);
    if (value === null) return;
    if (value === undefined) {
      item.unstated.push(name);
      item.unfit.push({ field: name, text: trimmedText(cell) });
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
