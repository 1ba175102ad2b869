import { readdir } from 'node:fs/promises';
import path from 'node:path';
import { ifMissing } from '#lib/files/if-missing.ts';

const DAY_MS = 24 * 60 * 60_000;

/** Each kind of automatic backup: how many are kept, and how often the server makes one. */
export const BACKUP_KINDS = {
  daily: { keep: 7, everyMs: DAY_MS },
  weekly: { keep: 4, everyMs: 7 * DAY_MS },
  'before-migration': { keep: 3, everyMs: undefined },
  'before-restore': { keep: 3, everyMs: undefined },
} as const;

export type BackupKind = keyof typeof BACKUP_KINDS;

export const BACKUP_KIND_NAMES = Object.keys(BACKUP_KINDS) as BackupKind[];

export interface AutomaticBackup {
  file: string;
  kind: BackupKind;
  madeAt: Date;
}

export function backupFolder(dataDir: string): string {
  return path.join(dataDir, 'backups');
}

/** `2031-05-17T093000.000Z-daily.tar`, since Windows allows no colon in a name. */
export function backupFile(dataDir: string, kind: BackupKind, madeAt: Date): string {
  const time = madeAt.toISOString().replaceAll(':', '');
  return path.join(backupFolder(dataDir), `${time}-${kind}.tar`);
}

/** Newest first. A file under any other name is the user's, and none of Vitrine's business. */
export async function listBackups(dataDir: string): Promise<AutomaticBackup[]> {
  const names = (await readdir(backupFolder(dataDir)).catch(ifMissing)) ?? [];
  return names
    .sort()
    .reverse()
    .flatMap((name) => {
      const [, time = '', given] = /^([\d-]{10}T[\d.]{10}Z)-(.+)\.tar$/.exec(name) ?? [];
      const kind = BACKUP_KIND_NAMES.find((each) => each === given);
      const madeAt = new Date(time.replace(/T(\d\d)(\d\d)/, 'T$1:$2:'));
      if (kind === undefined || Number.isNaN(madeAt.getTime())) return [];
      return { file: path.join(backupFolder(dataDir), name), kind, madeAt };
    });
}
