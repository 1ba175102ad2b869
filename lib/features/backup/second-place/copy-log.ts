import { z } from 'zod';
import type { FileLocation } from '#lib/storage/files/open-store.ts';
import { backupStore } from '../automatic/list-backups.ts';

/** Beside the automatic backups: a restore leaves it alone, and a dead disk takes it along. */
const KEY = 'second-place.json';

const copyLogSchema = z.object({
  address: z.string(),
  /** The backups that this Vitrine put there. It deletes no others. */
  copied: z.array(z.string()),
  /** How many originals of the newest backup could not be copied. */
  missingImages: z.int(),
});

export type CopyLog = z.output<typeof copyLogSchema>;

/** One that is absent, unreadable or about another place counts as empty, which deletes nothing. */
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
