import { LIMITS } from '#lib/basics/limits.ts';
import type { CustomFieldType } from '#lib/fields/types/custom-types.ts';
import type { StandardField } from '../import-field.ts';
import type { ImportOptions } from '../import-options.ts';
import type { ImportWarning } from '../import-source.ts';
import type { PictureSource } from './picture-source.ts';

/**
 * Text, or a value whose type a workbook or JSON states. `text` is how that is shown.
 * A number's has all its digits, and `rounded` is there if its format hides some.
 */
export type Cell =
  | string
  | { kind: 'number'; text: string; value: string; rounded?: string }
  | { kind: 'date'; text: string; value: string; hasTime: boolean }
  | { kind: 'list'; text: string; values: string[] };

export interface TableRow {
  /** The number that the user sees: the line of a text file, or the row of a sheet. */
  row: number;
  cells: Cell[];
  /** The highest row of a sheet that shares a merged cell with this one. */
  mergedFrom?: number;
  /** A warning about how the row was split into cells. */
  doubt?: string;
}

/** What a file says of one of its columns, beyond the header. */
export interface Declaration {
  /** If it is absent, the field is guessed. */
  field?: StandardField | 'custom';
  /** The type that it has if it becomes a custom field. */
  type?: CustomFieldType;
  choices?: string[];
  /** The reader made the column, for something that the file holds beside its cells. */
  isAdded?: boolean;
}

/** Keeps memory bounded when a row of a text file never ends. */
export const LONGEST_RECORD = 32 * LIMITS.csvCellBytes;

export type Warn = (warning: ImportWarning) => void;

/** Rows travel in batches, because awaiting each one at every step costs more than reading it. */
export type Batches = AsyncIterable<TableRow[]> | Iterable<TableRow[]>;

/** A file of any format, as headers and the rows below them. */
export interface Table {
  /** Complete only after a pass over the rows, since JSON may bring a new key at any point. */
  headers: () => string[];
  /** Each call reads the file from its start. */
  batches: (warn: Warn) => AsyncIterable<TableRow[]>;
  declaration?: (index: number) => Declaration | undefined;
  /** Those that are inside the file. */
  pictures?: PictureSource;
}

export interface ReadContext {
  options: ImportOptions;
  /** Whether the text is a known header. That tells a table from the titles above it. */
  isHeader: (text: string) => boolean;
  warn: Warn;
  /** Called with the names of a workbook's sheets. */
  onSheets?: (names: string[]) => void;
  signal?: AbortSignal;
}

export function cellText(cell: Cell | undefined): string {
  return typeof cell === 'object' ? cell.text : (cell ?? '');
}

export function filledTexts({ cells }: TableRow): string[] {
  return cells.map(cellText).filter((text) => text !== '');
}
