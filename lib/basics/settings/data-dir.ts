import { mkdir, mkdtemp, rmdir } from 'node:fs/promises';
import path from 'node:path';
import { errorCode } from '#lib/basics/errors/error-code.ts';
import { Problem } from '#lib/basics/errors/problem.ts';

export async function proveWritable(folder: string): Promise<void> {
  await rmdir(await mkdtemp(path.join(folder, '.probe-')));
}

/** Creates the data folder if need be, and proves that it can be written. */
export async function prepareDataDir(dataDir: string): Promise<void> {
  try {
    await mkdir(dataDir, { recursive: true, mode: 0o700 });
    await proveWritable(dataDir);
  } catch (error) {
    throw new Problem(
      'unavailable',
      `Cannot write to the data folder ${dataDir} (${errorCode(error) ?? 'unknown error'}): ` +
        'change its permissions, or set VITRINE_DATA_DIR to another folder.',
      { cause: error },
    );
  }
}
