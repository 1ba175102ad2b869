import { type NumismatColumn, numismatColumns, PHOTO_COLUMN } from './numismat-columns.ts';
import { type Select, type SqliteRow, textOf } from './numismat-database.ts';

/** Older files have only the first. */
export const PHOTO_NOTES = ['title', 'author', 'license', 'source'];

/** All that a database holds besides the coins and the bytes of its photos. */
interface Outline {
  settings: Map<string, string>;
  columns: NumismatColumn[];
  photoColumns: string[];
  photos: SqliteRow[];
  /** These two are by the id of a coin. */
  tags: Map<unknown, SqliteRow[]>;
  prices: Map<unknown, SqliteRow[]>;
}

function readPhotos(select: Select): SqliteRow[] {
  const names = select('photos', `select name from pragma_table_info('photos')`);
  const notes = PHOTO_NOTES.filter((note) => names.some(({ name }) => name === note));
  const columns = ['id', 'length(image) as size', ...notes].join(', ');
  return select('photos', `select ${columns} from photos where length(image) > 0`);
}

function readTags(select: Select): SqliteRow[] {
  const names = new Map(select('tags', 'select id, tag from tags').map(({ id, tag }) => [id, tag]));
  const links = select('coins_tags', 'select coin_id, tag_id from coins_tags');
  return links.map((link) => ({ ...link, tag: names.get(link.tag_id) }));
}

/** Undefined if the database is not OpenNumismat's. */
export function readOutline(select: Select): Outline | undefined {
  const names = select('coins', `select name from pragma_table_info('coins')`).map(
    ({ name }) => name,
  );
  if (!['id', 'title', 'payprice', 'obverseimg'].every((name) => names.includes(name)))
    return undefined;

  const written = select('settings', 'select title, value from settings');
  const settings = new Map(written.map(({ title, value }) => [textOf(title), textOf(value)]));
  const columns = numismatColumns(select, settings);
  const byCoin = (rows: SqliteRow[]): Outline['tags'] => Map.groupBy(rows, (row) => row.coin_id);
  return {
    settings,
    columns: columns.filter(({ name }) => !PHOTO_COLUMN.test(name)),
    photoColumns: columns.map(({ name }) => name).filter((name) => PHOTO_COLUMN.test(name)),
    photos: readPhotos(select),
    tags: byCoin(readTags(select)),
    prices: byCoin(select('prices', 'select * from prices')),
  };
}
