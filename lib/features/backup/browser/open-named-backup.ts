import { Problem } from '#lib/basics/errors/problem.ts';
import type { FileLocation } from '#lib/storage/files/open-store.ts';
import type { Archive } from '../archive/open-archive.ts';
import { type AutomaticBackup, backupsIn, backupStore } from '../automatic/list-backups.ts';
import { openBackup } from '../open-backup.ts';
import { openSecondPlace } from '../second-place/second-place.ts';
import { isUpload } from './uploaded-backups.ts';

async function findFile(location: FileLocation, name: string): Promise<string | undefined> {
  const { secondPlace } = location;
  const store = backupStore(location);
  if (isUpload(name)) return (await store.has(name)) ? store.locate(name) : undefined;

  const isNamed = ({ key }: AutomaticBackup): boolean => key === name;
  const own = (await backupsIn(store)).find(isNamed);
  if (own !== undefined || secondPlace === undefined) return own?.file;
  return (await backupsIn(openSecondPlace(secondPlace).records)).find(isNamed)?.file;
}

/** Opens an upload, an automatic backup or its copy. A browser can name no other file. */
export async function openNamedBackup(
  location: FileLocation,
  name: string,
  signal?: AbortSignal,
): Promise<Archive> {
  const file = await findFile(location, name);
  if (file === undefined) throw new Problem('not-found', 'That backup is no longer there.');
  return openBackup(location, file, signal);
}
