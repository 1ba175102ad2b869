import { LIMITS } from '#lib/basics/limits.ts';
import { freeName } from '#lib/basics/text/free-name.ts';
import { tooManyColumns } from '../read/csv-splitter.ts';
import { cellText, type Declaration, type Table, type TableRow, type Warn } from '../read/table.ts';
import { DAMAGE_MARK } from '../read/text-file.ts';
import { addToProfile, type ColumnProfile, emptyProfile } from './column-profile.ts';
import type { MatchPictures } from './match-picture.ts';

export interface Column {
  /** The position of its cell in a row, from 0. */
  index: number;
  /** Unique in the file. */
  header: string;
  profile: ColumnProfile;
  declaration?: Declaration;
}

/** The first pass: reads every row, and keeps only what the rows say about their columns. */
export async function profileTable(
  table: Table,
  warn: Warn,
  matchPictures?: MatchPictures,
): Promise<{ columns: Column[]; rowCount: number }> {
  const profiles: (ColumnProfile | undefined)[] = [];
  let rowCount = 0;

  for await (const batch of table.batches(warn)) {
    rowCount += batch.length;
    for (const row of batch) {
      checkRow(row, warn);
      for (const [index, cell] of row.cells.entries()) {
        if (cell === '') continue;
        addToProfile((profiles[index] ??= emptyProfile()), cell, row.row, matchPictures);
      }
    }
  }

  checkWidth(table.headers(), 'The header');
  return { columns: toColumns(table, profiles), rowCount };
}

function checkRow({ row, cells }: TableRow, warn: Warn): void {
  checkWidth(cells, `Row ${row}`);
  if (cells.some((cell) => cellText(cell).includes(DAMAGE_MARK))) {
    const message = `A damaged character is kept as ${DAMAGE_MARK}. If many are, try --encoding.`;
    warn({ row, message });
  }
}

function checkWidth(cells: unknown[], place: string): void {
  if (cells.findLastIndex((cell) => cell !== '') >= LIMITS.csvColumns) throw tooManyColumns(place);
}

/** Names every column that has a header or a value, and numbers the names that repeat. */
function toColumns(table: Table, profiles: (ColumnProfile | undefined)[]): Column[] {
  const headers = table.headers();
  const columns: Column[] = [];
  const taken = new Set<string>();

  for (let index = 0; index < Math.max(headers.length, profiles.length); index += 1) {
    const written = headers[index]?.normalize('NFC').replace(/\s+/g, ' ').trim() ?? '';
    const profile = profiles[index];
    if (written === '' && !profile) continue;

    const declaration = table.declaration?.(index);

    const name = written || `Column ${index + 1}`;
    const header = freeName(name, taken, (number) => `${name} (${number})`);
    taken.add(header);
    columns.push({ index, header, profile: profile ?? emptyProfile(), declaration });
  }
  return columns;
}
