import { setImmediate } from 'node:timers/promises';
import { Problem, quoted } from '#lib/basics/errors/problem.ts';
import { floatToDecimal } from '#lib/basics/money/read-number.ts';
import { checkImageSize } from '#lib/storage/images/image-size.ts';
import { listCell } from '../json-cells.ts';
import type { PictureSource } from '../picture-source.ts';
import type { Cell, Declaration, ReadContext, Table, TableRow } from '../table.ts';
import { withoutMarkup } from '../without-markup.ts';
import type { NumismatColumn } from './numismat-columns.ts';
import { type SqliteRow, textOf, withDatabase } from './numismat-database.ts';
import { PHOTO_NOTES, readOutline } from './numismat-outline.ts';

const BATCH_ROWS = 200;
const SMALLEST_ID = -(2n ** 63n);

/** They follow the columns of `coins`, and come from other tables. */
const JOINED: [header: string, declaration: Declaration][] = [
  ['Pictures', { field: 'images' }],
  ['Picture notes', { field: 'custom', type: 'text' }],
  ['Tags', { field: 'topics' }],
  ['Price history', { field: 'custom', type: 'text' }],
];

const photoName = (id: unknown): string => `photo-${Number(id)}`;

function photoSource(file: string, photos: SqliteRow[]): PictureSource | undefined {
  const byName = new Map(photos.map((photo) => [photoName(photo.id), photo]));
  async function read(name: string): Promise<Buffer> {
    await setImmediate();
    const { id = null, size } = byName.get(name) ?? {};
    checkImageSize(Number(size), `The picture ${quoted(name)}`);
    const query = 'select cast(image as blob) as bytes from photos where id = ?';
    const [photo] = withDatabase(file, (select) => select('photos', query, id));
    return Buffer.from(photo?.bytes as Uint8Array);
  }
  return byName.size === 0 ? undefined : { paths: [...byName.keys()], read };
}

function coinCell(coin: SqliteRow, { name }: NumismatColumn, settings: Map<string, string>): Cell {
  const value = coin[name];
  const text = typeof value === 'number' ? floatToDecimal(value) : textOf(value);
  if (typeof value === 'number' || typeof value === 'bigint')
    return { kind: 'number', text, value: text };
  if (name === 'status') return settings.get(`${text}_status_title`) ?? text;
  if (name === 'createdat' || name === 'updatedat') return text.slice(0, 'yyyy-mm-dd'.length);
  // OpenNumismat offers such a title, but does not need one.
  if (name === 'title' && text === '')
    return [coin.value, coin.unit, coin.year].map(textOf).filter(Boolean).join(' ');
  return withoutMarkup(text);
}

/** A line for each row, of those of these values that it has. */
function lines(rows: SqliteRow[], names: string[]): string {
  const texts = rows.map((row) =>
    names
      .map((name) => textOf(row[name]))
      .filter(Boolean)
      .join(', '),
  );
  return texts.filter(Boolean).join('\n');
}

/** Reads a database of OpenNumismat. Undefined if the file is another program's. */
export function openNumismatTable(file: string, { signal }: ReadContext): Table | undefined {
  const outline = withDatabase(file, readOutline);
  if (outline === undefined) return undefined;
  const { settings, columns, photoColumns, photos, tags, prices } = outline;
  const photosById = new Map(photos.map((photo) => [photo.id, photo]));

  function toCells(coin: SqliteRow): Cell[] {
    if (photoColumns.some((name) => coin[name] instanceof Uint8Array)) {
      const advice = 'Open it in a current OpenNumismat, which upgrades it, and import it again.';
      throw new Problem('invalid', `The database is of an early OpenNumismat. ${advice}`);
    }
    const own = photoColumns
      .map((name) => photosById.get(coin[name]))
      .filter((photo) => photo !== undefined);
    return [
      ...columns.map((column) => coinCell(coin, column, settings)),
      listCell(own.map(({ id }) => photoName(id))),
      lines(own, PHOTO_NOTES),
      listCell((tags.get(coin.id) ?? []).map(({ tag }) => textOf(tag))),
      lines(prices.get(coin.id) ?? [], [
        'date',
        'action',
        'price',
        'currency',
        'quantity',
        'grade',
      ]),
    ];
  }

  async function* batches(): AsyncGenerator<TableRow[]> {
    const query = `select * from coins where id >= ? order by id limit ${BATCH_ROWS}`;
    let row = 0;
    for (let from = SMALLEST_ID; ;) {
      await setImmediate();
      signal?.throwIfAborted();
      const coins = withDatabase(file, (select) => select('coins', query, from));
      yield coins.map((coin) => ({ row: (row += 1), cells: toCells(coin) }));
      const last = coins[BATCH_ROWS - 1]?.id;
      if (typeof last !== 'bigint') return;
      from = last + 1n;
    }
  }

  return {
    headers: () => [...columns.map(({ header }) => header), ...JOINED.map(([header]) => header)],
    batches,
    declaration: (index) => columns[index]?.declaration ?? JOINED[index - columns.length]?.[1],
    pictures: photoSource(file, photos),
  };
}
