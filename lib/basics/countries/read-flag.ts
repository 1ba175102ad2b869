import { readFile } from 'node:fs/promises';
import { Problem } from '#lib/basics/errors/problem.ts';
import { dependencyFile } from '#lib/basics/process/app-files.ts';

/** Takes a file name such as `fr.svg`. */
export async function readFlag(fileName: string): Promise<Buffer> {
  try {
    if (/^[a-z]{2}\.svg$/.test(fileName)) {
      return await readFile(dependencyFile(`flag-icons/flags/4x3/${fileName}`));
    }
  } catch {
    // Two letters, but not those of a country.
  }
  throw new Problem('not-found', 'There is no such flag.');
}
