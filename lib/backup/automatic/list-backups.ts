import type { FileStore } from '#lib/files/file-store.ts';
import { type FileLocation, openStore } from '#lib/files/open-store.ts';
import { PARTIAL_MARK } from '#lib/files/write-whole.ts';
import { requireImageFolder } from '#lib/images/guarded-store.ts';

export const DAY_MS = 24 * 60 * 60_000;

/** Each kind of automatic backup: how many are kept, and how often the server makes one. */
export const BACKUP_KINDS = {
  daily: { keep: 7, everyMs: DAY_MS },
  weekly: { keep: 4, everyMs: 7 * DAY_MS },
  'before-migration': { keep: 3, everyMs: undefined },
  'before-restore': { keep: 3, everyMs: undefined },
  'before-emptying': { keep: 3, everyMs: undefined },
} as const;

export type BackupKind = keyof typeof BACKUP_KINDS;

export const BACKUP_KIND_NAMES = Object.keys(BACKUP_KINDS) as BackupKind[];

export interface AutomaticBackup {
  key: string;
  /** What `vitrine restore` takes. */
  file: string;
  kind: BackupKind;
  madeAt: Date;
}

/** They are beside the images, since every machine must know which images they still need. */
export function backupStore(location: FileLocation): FileStore {
  return openStore(location, 'backups');
}

/** `2031-05-17T093000.000Z-daily.tar`, since Windows allows no colon in a name. */
export function backupKey(kind: BackupKind, madeAt: Date): string {
  return `${madeAt.toISOString().replaceAll(':', '')}-${kind}.tar`;
}

/** Newest first. A file under any other name is the user's, and none of Vitrine's business. */
async function listEndingIn(location: FileLocation, ending: string): Promise<AutomaticBackup[]> {
  const backups = backupStore(location);
  const pattern = new RegExp(String.raw`^([\d-]{10}T[\d.]{10}Z)-([a-z-]+)\.tar${ending}$`);
  const keys = await Array.fromAsync(backups.keys());
  // A shared folder that is not mounted looks like one without backups.
  if (keys.length === 0 && location.shared) await requireImageFolder(location);
  return keys
    .sort()
    .reverse()
    .flatMap((key) => {
      const [, time = '', given] = pattern.exec(key) ?? [];
      const kind = BACKUP_KIND_NAMES.find((each) => each === given);
      const madeAt = new Date(time.replace(/T(\d\d)(\d\d)/, 'T$1:$2:'));
      if (kind === undefined || Number.isNaN(madeAt.getTime())) return [];
      return { key, file: backups.locate(key), kind, madeAt };
    });
}

export function listBackups(location: FileLocation): Promise<AutomaticBackup[]> {
  return listEndingIn(location, '');
}

/** Those that are being written, or whose writer was killed. */
export function listPartialBackups(location: FileLocation): Promise<AutomaticBackup[]> {
  return listEndingIn(location, `${PARTIAL_MARK}.+`);
}
