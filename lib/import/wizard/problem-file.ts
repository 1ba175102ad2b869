import { closeSync, openSync, writeFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import path from 'node:path';
import { Problem } from '#lib/errors/problem.ts';
import { CSV_START, csvLine } from '#lib/export/csv-line.ts';
import type { ImportWarning } from '../import-source.ts';

interface ProblemWriter extends Disposable {
  write: (warning: ImportWarning) => void;
}

function problemFile(staging: string): string {
  return path.join(staging, 'problems.csv');
}

/** Writes at once, since warnings cannot wait for a stream and may be too many to hold. */
export function problemWriter(staging: string): ProblemWriter {
  const file = openSync(problemFile(staging), 'w');
  writeFileSync(file, CSV_START + csvLine(['row', 'problem']));
  return {
    write: ({ row, message }) => writeFileSync(file, csvLine([row ?? null, message])),
    [Symbol.dispose]: () => closeSync(file),
  };
}

export async function* problemChunks(staging: string): AsyncGenerator<Buffer, void> {
  await using file = await open(problemFile(staging)).catch((cause: unknown) => {
    throw new Problem('not-found', 'This import has not been run.', { cause });
  });
  yield* file.createReadStream();
}
