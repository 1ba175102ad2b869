import { createReadStream, existsSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import path from 'node:path';
import { Readable } from 'node:stream';
import { formatCount } from '#lib/basics/limits.ts';
import { writeOutput } from '#lib/cli/write-output.ts';
import { contentHash } from '#lib/storage/files/content-hash.ts';
import { generateCatalogue } from './generate.ts';

export interface Catalogue {
  /** Names its databases, so that a later run finds them. */
  key: string;
  /** Names it in the tables. */
  label: string;
  csv: string;
  /** For what is worked out from it. */
  folder: string;
}

async function folderFor(work: string, key: string): Promise<string> {
  const folder = path.join(work, 'catalogues', key);
  await mkdir(folder, { recursive: true });
  return folder;
}

export async function generatedCatalogue(work: string, size: number): Promise<Catalogue> {
  const key = String(size);
  const folder = await folderFor(work, key);
  const csv = path.join(folder, 'items.csv');
  if (!existsSync(csv)) await writeOutput(Readable.from(generateCatalogue(size)), csv);
  return { key, label: formatCount(size), csv, folder };
}

export async function givenCatalogue(work: string, csv: string): Promise<Catalogue> {
  const key = (await contentHash(createReadStream(csv))).hash.slice(0, 12);
  return { key, label: path.basename(csv), csv, folder: await folderFor(work, key) };
}
