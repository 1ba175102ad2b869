import { createReadStream } from 'node:fs';
import type { DetailItem } from '#lib/fields/item/projections.ts';

export type ExportedItem = Omit<DetailItem, 'image' | 'countryCode' | 'version'>;

/** Reads JSON Lines in batches. `readline` would also break a line at U+2028, which JSON allows. */
export async function* exportedItems(file: string): AsyncGenerator<ExportedItem[]> {
  const chunks = createReadStream(file, { encoding: 'utf8', highWaterMark: 2 ** 22 });
  let rest = '';
  for await (const chunk of chunks as AsyncIterable<string>) {
    const lines = (rest + chunk).split('\n');
    rest = lines.pop() ?? '';
    yield lines.map((line) => JSON.parse(line) as ExportedItem);
  }
}

/** The custom values that a search covers, as one text. */
export function customText({ custom }: ExportedItem): string {
  return Object.values(custom)
    .filter((value) => typeof value === 'string')
    .join('\n');
}
