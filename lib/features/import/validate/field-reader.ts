import { quoted } from '#lib/basics/errors/problem.ts';
import type { CustomValue } from '#lib/fields/custom/custom-value.ts';
import type { ScalarField } from '#lib/fields/item/find-field.ts';
import type { ItemDraft } from '#lib/fields/item/item-draft.ts';
import type { ImportPicture, UnfitCell } from '../import-source.ts';
import type { MapContext, Mapping } from '../map/map-columns.ts';
import type { Cell } from '../read/table.ts';
import { isBlankWord, lacksValue } from '../values/blank-words.ts';
import { trimmedText } from '../values/cell-values.ts';
import type { MatchPictures } from '../values/match-picture.ts';
import type { Column } from '../values/profile-table.ts';

/** The settings from which a file's column readers are built. */
export interface PlanContext extends MapContext {
  matchPictures: MatchPictures | undefined;
}

/** An item while its row is being read. */
export interface RowInProgress {
  row: number;
  cells: Cell[];
  draft: ItemDraft;
  /** By path, so that two columns that name one file attach it once. */
  pictures: Map<string, ImportPicture>;
  id?: number;
  unstated: string[];
  unfit: UnfitCell[];
  warn: (message: string, cause?: string) => void;
}

/** Reads one or more columns into the item. */
export type FieldReader = (item: RowInProgress) => void;

/** A column that is read as its field's type says. */
export interface TypedColumn {
  field: ScalarField;
  column: Column;
  mapping: Mapping;
  context: PlanContext;
}

export interface TypeReader {
  /** Undefined for a cell that is not of the type, and null for one that holds no value. */
  read: (cell: Cell, item: RowInProgress) => CustomValue | null | undefined;
  readsEveryCell: boolean;
}

/** The cell of a column of numbers, dates or the like, or undefined if it has no value. */
export function valueCell({ cells }: RowInProgress, column: Column | undefined): Cell | undefined {
  const cell = column && cells[column.index];
  return lacksValue(trimmedText(cell)) ? undefined : cell;
}

/** Gives the cell of a column of text, or undefined if it has no value. */
export function textCells(
  column: Column,
  { isLiteral, isExport }: Mapping,
  { options, warn }: PlanContext,
): (item: RowInProgress) => Cell | undefined {
  const { blankWord } = column.profile;
  if (blankWord && options.literal === undefined && !isExport) {
    const reading = isLiteral
      ? 'is kept as text, here and below. --no-literal reads it as blank'
      : 'is read as blank, here and below. --literal keeps it';
    const message = `${quoted(blankWord.text)} in column ${quoted(column.header)} ${reading}.`;
    warn({ row: blankWord.row, message });
  }
  return ({ cells }) => {
    const cell = cells[column.index];
    const text = trimmedText(cell);
    return text === '' || (!isLiteral && isBlankWord(text)) ? undefined : cell;
  };
}

/** Keeps text on the item. With a fault, such as "is not a price", it also warns. */
export type KeepText = (item: RowInProgress, text: string, fault?: string) => void;

/**
 * Keeps the cells of a column that cannot be read, in a text field beside the column's own.
 * The store step needs every field before the first row, so the first pass says if one is needed.
 */
export function textKeeper(column: Column, isNeeded: boolean, mapping: Mapping): KeepText {
  const field = isNeeded ? mapping.customFields.takeText(`${column.header} (as written)`) : null;

  return (item, text, fault) => {
    if (!field) throw new Error(`Row ${item.row} has changed since the file was first read.`);
    item.draft.custom[field.key] = text;
    if (fault === undefined) return;
    const cell = `${quoted(text)} in column ${quoted(column.header)}`;
    item.warn(
      `${cell} ${fault}. It is kept in the field ${quoted(field.label)}.`,
      `${column.header} ${fault}`,
    );
  };
}
