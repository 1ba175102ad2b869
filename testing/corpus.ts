import path from 'node:path';
import { openImport } from '#lib/features/import/open-import.ts';
import { storeImport } from '#lib/features/import/store/store-import.ts';

/** A path inside the folder of public catalogues, which is not part of the repository. */
export function corpusPath(...parts: string[]): string {
  const folder = process.env.VITRINE_CORPUS;
  if (!folder) throw new Error('Set VITRINE_CORPUS to the folder that holds the catalogues.');
  return path.resolve(folder, ...parts);
}

export async function importCorpus(context, slug, file, options = {}) {
  const warnings = [];
  const onWarning = (warning) => warnings.push(warning);
  const source = await openImport(corpusPath(file), options, { onWarning });
  const summary = await storeImport(context, { slug, name: slug }, source, { onWarning });
  return { ...summary, warnings };
}
