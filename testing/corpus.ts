import path from 'node:path';

/** A path inside the folder of public catalogues, which is not part of the repository. */
export function corpusPath(...parts: string[]): string {
  const folder = process.env.VITRINE_CORPUS;
  if (!folder) throw new Error('Set VITRINE_CORPUS to the folder that holds the catalogues.');
  return path.resolve(folder, ...parts);
}
