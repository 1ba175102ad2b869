import { z } from 'zod';
import type { FileLocation } from '#lib/storage/files/open-store.ts';
import { backupStore } from '../automatic/list-backups.ts';

/** Stored beside the automatic backups, so that it survives a restore but not the loss of the disk. */
const KEY = 'second-place.json';

const copyLogSchema = z.object({
  address: z.string(),
  /** The backups that this installation copied. It never deletes any others. */
  copied: z.array(z.string()),
  /** How many originals of the newest backup could not be copied. */
  missingImages: z.int(),
});

export type CopyLog = z.output<typeof copyLogSchema>;

/** A log that is missing, unreadable or for another place counts as empty, so nothing is deleted. */
export async function readCopyLog(location: FileLocation, address: string): Promise<CopyLog> {
  const bytes = await backupStore(location).read(KEY);
  const empty = { address, copied: [], missingImages: 0 };
  try {
    const log = copyLogSchema.parse(JSON.parse(String(bytes)));
    return log.address === address ? log : empty;
  } catch {
    return empty;
  }
}

export function writeCopyLog(location: FileLocation, log: CopyLog): Promise<void> {
  return backupStore(location).write(KEY, Buffer.from(JSON.stringify(log)));
}
