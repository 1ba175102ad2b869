import { type CellObject, utils, type WorkSheet } from '@e965/xlsx';
import { withAddedColumns } from './added-columns.ts';
import type { SheetData } from './sheet-rows.ts';
import type { Table } from './table.ts';

const TERM = String.raw`"(?:[^"]|"")*"|\$?[A-Z]{1,3}\$?\d+`;
const HYPERLINK = new RegExp(
  String.raw`^HYPERLINK\( *((?:${TERM})(?: *& *(?:${TERM}))*) *[,;)]`,
  'i',
);

/** A target that joins texts and cells is worked out. Any other is kept as its formula. */
function formulaTarget(formula: string, data: SheetData): string {
  const terms = HYPERLINK.exec(formula)?.[1]?.match(new RegExp(TERM, 'gi'));
  const texts = terms?.map((term) => {
    if (term.startsWith('"')) return term.slice(1, -1).replaceAll('""', '"');
    const { r: row, c: column } = utils.decode_cell(term.replaceAll('$', '').toUpperCase());
    return String(data[row]?.[column]?.v ?? '');
  });
  return texts?.join('') ?? formula;
}

function linkOf({ l: link, f: formula = '', v: value }: CellObject, data: SheetData): string {
  const target = /^HYPERLINK\(/i.test(formula)
    ? formulaTarget(formula, data)
    : (link?.Target ?? '');
  if (target === '') return '';

  const bare = (address: string): string => address.trim().replace(/^mailto:|\/$/g, '');
  // A target that starts with # is a place in the workbook.
  return target.startsWith('#') || bare(target) === bare(String(value ?? '')) ? '' : target;
}

/** Excel repeats a thread of comments in an old-style one, for programs that know no threads. */
function commentOf({ c: comments = [] }: CellObject): string {
  const thread = comments.filter(({ T: isThreaded }) => isThreaded);
  return (thread.length > 0 ? thread : comments).map(({ t: text }) => text.trim()).join('\n');
}

const NOTES = { link: linkOf, comment: commentOf };

/** Gives a column's link targets and comments columns of their own, such as `Receipt (link)`. */
export function withCellNotes(table: Table, sheet: WorkSheet): Table {
  const data = (sheet['!data'] ?? []) as SheetData;
  const headers = table.headers();
  const width = data.reduce((most, cells) => Math.max(most, cells?.length ?? 0), headers.length);
  const columns = Array.from({ length: width }).flatMap((_, index) =>
    Object.entries(NOTES)
      .map(([kind, noteOf]) => ({
        header: `${(headers[index] ?? '') || `Column ${index + 1}`} (${kind})`,
        read: (cells: SheetData[number]) => (cells?.[index] ? noteOf(cells[index], data) : ''),
      }))
      .filter(({ read }) => data.some((cells) => read(cells) !== '')),
  );
  if (columns.length === 0) return table;

  return withAddedColumns(table, {
    start: width,
    headers: columns.map(({ header }) => header),
    split: ({ row, cells }) => ({ cells, added: columns.map(({ read }) => read(data[row - 1])) }),
  });
}
