import { quoted } from '#lib/basics/errors/problem.ts';
import { formatCount } from '#lib/basics/limits.ts';
import { counted } from '#lib/basics/text/wording.ts';
import { contentHash } from '#lib/storage/files/content-hash.ts';
import { beginStep, type RestoreWatcher } from '../restore-progress.ts';
import { checksumLine, CHECKSUMS, hashOfImage, LOST_IMAGES, tableOfPart } from './layout.ts';
import { type Manifest, rowCount, totalRows } from './manifest.ts';
import { type Archive, unpackRows } from './open-archive.ts';
import { cutShort, damaged } from './refusals.ts';
import type { TarEntry } from './tar.ts';

/** For the progress bar, one image counts as this many rows. */
const IMAGE_IN_ROWS = 10_000;

export interface VerifiedArchive extends Archive {
  /** The hashes of the originals that the archive lists as lost. */
  lostImages: Set<string>;
}

interface Contents {
  /** The number of rows in each table. */
  rows: Map<string, number>;
  images: number;
  lostImages: string[];
  checksums: string[];
  statedChecksums?: string[];
}

function mismatch(name: string): Error {
  return damaged(`${quoted(name)} does not match its checksum`);
}

async function verifyEntry(
  contents: Contents,
  { name, read, stream }: TarEntry,
  advance: (more: number) => void,
): Promise<void> {
  const imageHash = hashOfImage(name);
  if (imageHash !== undefined) {
    if ((await contentHash(stream())).hash !== imageHash) throw mismatch(name);
    contents.images += 1;
    advance(IMAGE_IN_ROWS);
    return;
  }

  const bytes = await read();
  if (name === CHECKSUMS) contents.statedChecksums = bytes.toString().split(/^/m);
  else contents.checksums.push(checksumLine(name, bytes));

  const table = tableOfPart(name);
  if (table !== undefined) {
    const { length } = await unpackRows(name, bytes);
    contents.rows.set(table, (contents.rows.get(table) ?? 0) + length);
    advance(length);
  }
  if (name === LOST_IMAGES) contents.lostImages = bytes.toString().trimEnd().split('\n');
}

function compareChecksums({ checksums, statedChecksums }: Contents): void {
  if (statedChecksums === undefined) throw cutShort();
  const [found, stated] = [new Set(checksums), new Set(statedChecksums)];
  const nameIn = (line: string): string => line.slice(line.indexOf(' ')).trim();
  const [changed] = found.difference(stated);
  if (changed !== undefined) throw mismatch(nameIn(changed));
  const [absent] = stated.difference(found);
  if (absent !== undefined) throw damaged(`${quoted(nameIn(absent))} is not in it`);
}

function compareCounts({ rows, images, lostImages }: Contents, manifest: Manifest): void {
  for (const table of new Set([...Object.keys(manifest.tables), ...rows.keys()])) {
    const [found, stated] = [rows.get(table) ?? 0, rowCount(manifest, table)];
    if (found !== stated) {
      throw damaged(`${table} has ${counted(found, 'row')} instead of ${formatCount(stated)}`);
    }
  }
  const stated = manifest.withImages ? rowCount(manifest, 'image') - lostImages.length : 0;
  if (images !== stated) {
    throw damaged(`it has ${counted(images, 'picture')} instead of ${formatCount(stated)}`);
  }
}

/** Reads every byte, and refuses an archive that is not whole. Needs no database. */
export async function verifyArchive(
  archive: Archive,
  watcher: RestoreWatcher = {},
): Promise<VerifiedArchive> {
  const { manifest } = archive;
  const images = manifest.withImages ? rowCount(manifest, 'image') : 0;
  const advance = beginStep(watcher, 'verify', totalRows(manifest) + images * IMAGE_IN_ROWS);
  const contents: Contents = { rows: new Map(), images: 0, lostImages: [], checksums: [] };
  for await (const entry of archive.entries()) await verifyEntry(contents, entry, advance);
  compareChecksums(contents);
  compareCounts(contents, manifest);
  return { ...archive, lostImages: new Set(contents.lostImages) };
}
