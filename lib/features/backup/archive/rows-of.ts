import { tableOfPart } from './layout.ts';
import { rowCount } from './manifest.ts';
import { type Archive, unpackRows } from './open-archive.ts';

/** One table's rows as JSON. Reading stops after the table's last row. */
export async function* rowsOf(archive: Archive, table: string): AsyncGenerator<string> {
  let left = rowCount(archive.manifest, table);
  for await (const { name, read } of archive.entries()) {
    // In a bucket, each further entry would cost a request.
    if (left === 0) return;
    if (tableOfPart(name) !== table) continue;
    const rows = await unpackRows(name, await read());
    left -= rows.length;
    yield* rows;
  }
}
