import { cpSync, mkdirSync } from 'node:fs';
import path from 'node:path';
import { openStorage } from '#lib/features/startup/open-storage.ts';
import { createThrowawayCluster } from '#testing/throwaway-cluster.ts';
import { importCatalogues } from './catalogues.ts';

const template = (name) => path.join(process.env.E2E_TEMPLATES, name);

/** Copying a data folder is several times quicker than a first start. */
export function copyDataDir(name: 'empty' | 'catalogues', dataDir): void {
  cpSync(template(name), dataDir, { recursive: true });
}

/** Makes the folders to copy: one as a first start leaves it, and one with the catalogues. */
export async function prepareDataDirs(): Promise<void> {
  const dataDir = template('empty');
  mkdirSync(dataDir, { mode: 0o700 });
  await createThrowawayCluster(dataDir);
  const storage = await openStorage({ dataDir, databaseUrl: undefined });
  await storage[Symbol.asyncDispose]();

  copyDataDir('empty', template('catalogues'));
  await importCatalogues(template('catalogues'), process.env.E2E_TEMPLATES);
}
