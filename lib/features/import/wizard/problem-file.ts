import { closeSync, openSync, writeFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import path from 'node:path';
import { CSV_START, csvLine } from '#lib/basics/text/csv-line.ts';
import type { FileLocation } from '#lib/storage/files/open-store.ts';
import type { ImportWarning } from '../import-source.ts';
import { warningCollector, type WarningList } from '../warning-list.ts';
import { notRunYet } from './import-failures.ts';
import { type Staging, stagingStore } from './staged-files.ts';

const FILE_NAME = 'problems.csv';

interface ProblemWriter extends Disposable {
  add: (warning: ImportWarning) => void;
  /** The first of each cause. The file has them all. */
  list: WarningList;
}

/** Writes synchronously: warnings cannot wait for a stream, and may be too many to keep in memory. */
export function problemWriter(
  { scratch }: Staging,
  reword: (message: string) => string,
): ProblemWriter {
  const file = openSync(path.join(scratch, FILE_NAME), 'w');
  writeFileSync(file, CSV_START + csvLine(['row', 'problem']));
  const { add, list } = warningCollector();
  return {
    list,
    add(warning) {
      const message = reword(warning.message);
      add({ ...warning, message });
      writeFileSync(file, csvLine([warning.row ?? null, message]));
    },
    [Symbol.dispose]: () => closeSync(file),
  };
}

/** Puts the finished list where every server can read it. */
export async function keepProblems(staging: Staging, id: string): Promise<void> {
  await using file = await open(path.join(staging.scratch, FILE_NAME));
  await stagingStore(staging).write(`${id}/${FILE_NAME}`, file.createReadStream());
}

export async function* problemChunks(
  location: FileLocation,
  id: string,
): AsyncGenerator<Buffer, void> {
  const [files, key] = [stagingStore(location), `${id}/${FILE_NAME}`];
  if (!(await files.has(key))) throw notRunYet();
  yield* files.stream(key);
}
