import type { FileStore } from '#lib/storage/files/file-store.ts';
import { requireImageFolder } from '#lib/storage/files/image-store.ts';
import { type FileLocation, openStore } from '#lib/storage/files/open-store.ts';
import { PARTIAL_MARK } from '#lib/storage/files/write-atomically.ts';

export const DAY_MS = 24 * 60 * 60_000;

interface KindRules {
  /** The name on screen. */
  label: string;
  /** How many backups of this kind are kept. */
  keep: number;
  /** How often the server makes this kind of backup, if it is scheduled. */
  everyMs?: number;
  /** The age at which a backup is deleted, even if there are fewer than `keep`. */
  lifeMs?: number;
}

const KINDS = {
  daily: { label: 'Daily', keep: 7, everyMs: DAY_MS },
  weekly: { label: 'Weekly', keep: 4, everyMs: 7 * DAY_MS },
  'before-migration': { label: 'Before an upgrade', keep: 3 },
  'before-restore': { label: 'Before a restore', keep: 3 },
  // Expires, because it keeps images that the owner wanted deleted.
  'before-emptying': { label: 'Before emptying the trash', keep: 5, lifeMs: 28 * DAY_MS },
};

export type BackupKind = keyof typeof KINDS;

export const BACKUP_KINDS: Record<BackupKind, KindRules> = KINDS;

export const BACKUP_KIND_NAMES = Object.keys(BACKUP_KINDS) as BackupKind[];

export interface AutomaticBackup {
  key: string;
  /** The path or address to pass to `vitrine restore`. */
  file: string;
  kind: BackupKind;
  madeAt: Date;
}

/** Backups are stored beside the images, so that every machine can see which images they need. */
export function backupStore(location: FileLocation): FileStore {
  return openStore(location, 'backups');
}

/** `2031-05-17T093000.000Z-daily.tar`, since Windows allows no colon in a name. */
export function backupKey(kind: BackupKind, madeAt: Date): string {
  return `${madeAt.toISOString().replaceAll(':', '')}-${kind}.tar`;
}

/** Newest first. Files with other names belong to the user, and are ignored. */
export async function backupsIn(backups: FileStore, ending = ''): Promise<AutomaticBackup[]> {
  const pattern = new RegExp(String.raw`^([\d-]{10}T[\d.]{10}Z)-([a-z-]+)\.tar${ending}$`);
  const keys = await Array.fromAsync(backups.keys());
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

export async function listBackups(location: FileLocation): Promise<AutomaticBackup[]> {
  const backups = await backupsIn(backupStore(location));
  // A shared folder that is not mounted looks like one without backups.
  if (backups.length === 0 && location.shared) await requireImageFolder(location);
  return backups;
}

/** The backups beyond their kind's count or age limit. The list must be newest first. */
export function expiredAmong(backups: AutomaticBackup[]): AutomaticBackup[] {
  return BACKUP_KIND_NAMES.flatMap((kind) => {
    const { keep, lifeMs = Infinity } = BACKUP_KINDS[kind];
    return backups
      .filter((backup) => backup.kind === kind)
      .filter(({ madeAt }, place) => place >= keep || Date.now() - madeAt.getTime() > lifeMs);
  });
}

/** Backups that are still being written, or whose writer was killed. */
export function listPartialBackups(location: FileLocation): Promise<AutomaticBackup[]> {
  return backupsIn(backupStore(location), `${PARTIAL_MARK}.+`);
}
