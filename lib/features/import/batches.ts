import type { ImportRow } from './import-source.ts';

const MOST_ITEMS = 2_000;
/** Keeps memory bounded when the items are few but very long. */
const MOST_CHARACTERS = 4_000_000;

export async function* inBatches<Row extends Pick<ImportRow, 'draft'>>(
  items: AsyncIterable<Row> | Iterable<Row>,
): AsyncGenerator<Row[]> {
  let batch: Row[] = [];
  let characters = 0;
  for await (const item of items) {
    batch.push(item);
    characters += JSON.stringify(item.draft).length;
    if (batch.length === MOST_ITEMS || characters >= MOST_CHARACTERS) {
      yield batch;
      batch = [];
      characters = 0;
    }
  }
  if (batch.length > 0) yield batch;
}
