import type { ReadItem } from './store-pictures.ts';

const MOST_ITEMS = 2_000;
/** Keeps memory bounded when the items are few but very long. */
const MOST_CHARACTERS = 4_000_000;

export async function* inBatches(items: AsyncIterable<ReadItem>): AsyncGenerator<ReadItem[]> {
  let batch: ReadItem[] = [];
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
