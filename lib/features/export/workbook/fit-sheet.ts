import { sql } from 'kysely';
import { Problem } from '#lib/basics/errors/problem.ts';
import { formatCount } from '#lib/basics/limits.ts';
import { continuedHeader } from '#lib/features/import/read/continued-columns.ts';
import { SCALAR_NAMES } from '#lib/fields/item/item-fields.ts';
import { countItems } from '#lib/reads/items/count-items.ts';
import { builtInSql } from '#lib/storage/columns/field-columns.ts';
import { runSql } from '#lib/storage/database/run-sql.ts';
import { type ExportColumn, exportColumns } from '../export-columns.ts';
import { SHEET_LIMITS } from '../export-formats.ts';
import type { Selection } from '../selection.ts';

/** Half of a cell's limit, since Excel counts UTF-16 units and a character may take two. */
const PIECE_LENGTH = Math.floor(SHEET_LIMITS.cellLength / 2);

/** A list's JSON is as long as its cell at least, once room is made for escaping its bars. */
const LISTS = sql`
  select 'custom.' || key || '[]', replace(value::text, '|', '||')
  from jsonb_each(item.custom) where jsonb_typeof(value) = 'array'`;

async function checkItemCount({ em, where }: Selection): Promise<void> {
  const count = await countItems(em, where);
  if (count <= SHEET_LIMITS.items) return;
  throw new Problem(
    'too-large',
    `${formatCount(count)} items are more than Excel’s limit of ` +
      `${formatCount(SHEET_LIMITS.items)}. Filter them, or export as CSV or JSON Lines.`,
  );
}

/** By header, the length of the longest text in each column that may overflow a cell. */
async function longTexts({ em, where }: Selection): Promise<Map<string, number>> {
  const limit = SHEET_LIMITS.cellLength;
  const builtIn = SCALAR_NAMES.map((name) => ({ name, text: sql`${builtInSql(name)}::text` }));
  const sizes = builtIn.map(({ text }) => sql`octet_length(${text})`);
  const columns = await runSql(
    em,
    sql<{ header: string; length: number }>`
      select header, max(length(content)) as length
      from item, lateral (
        values ${sql.join(builtIn.map(({ name, text }) => sql`(${sql.lit(name)}, ${text})`))}
        union all select 'custom.' || key, value from jsonb_each_text(item.custom)
        union all ${LISTS}
      ) as cell (header, content)
      where ${where}
        and greatest(${sql.join(sizes)}, 2 * octet_length(item.custom::text)) > ${limit}
        and octet_length(content) > ${limit}
      group by header`,
  );
  return new Map(columns.map(({ header, length }) => [header, length]));
}

function splitColumn({ name, header, cell }: ExportColumn, longest: number): ExportColumn[] {
  return Array.from({ length: Math.ceil(longest / PIECE_LENGTH) }, (_, piece) => ({
    name: piece === 0 ? name : continuedHeader(name),
    header: piece === 0 ? header : continuedHeader(header),
    cell(item) {
      const whole = cell(item);
      const fits = typeof whole !== 'string' || whole.length <= SHEET_LIMITS.cellLength;
      if (fits) return piece === 0 ? whole : null;
      const start = piece * PIECE_LENGTH;
      const characters = Array.from(whole).slice(start, start + PIECE_LENGTH);
      return characters.join('') || null;
    },
  }));
}

/** The sheet's columns. Text that is too long for one cell continues in the next column. */
export async function fitSheet(selection: Selection): Promise<ExportColumn[]> {
  await checkItemCount(selection);
  const lengths = await longTexts(selection);
  return exportColumns(selection).flatMap((column) => {
    const longest = lengths.get(column.name);
    return longest === undefined ? column : splitColumn(column, longest);
  });
}
