import { randomUUID } from 'node:crypto';
import { limitedBody } from '#lib/basics/limited-body.ts';
import { formatMegabytes, LIMITS } from '#lib/basics/limits.ts';
import type { FileLocation } from '#lib/storage/files/open-store.ts';
import { backupStore, DAY_MS } from '../automatic/list-backups.ts';
import { openBackup } from '../open-backup.ts';

const UPLOAD_NAME = /^upload-(\d+)-[\da-f-]{36}\.tar/;

export function isUpload(name: string): boolean {
  return UPLOAD_NAME.exec(name)?.[0] === name;
}

/** Stores an upload beside the automatic backups, where any machine can read it. Returns its name. */
export async function storeUpload(location: FileLocation, request: Request): Promise<string> {
  const limit = LIMITS.backupUploadBytes;
  const refusal = `The file is larger than the limit of ${formatMegabytes(limit)}: use \`vitrine restore\`.`;
  const store = backupStore(location);
  const name = `upload-${Date.now()}-${randomUUID()}.tar`;
  await store.write(name, limitedBody(request, limit, refusal), request.signal);
  try {
    const archive = await openBackup(location, store.locate(name));
    await archive[Symbol.asyncDispose]();
  } catch (error) {
    await store.remove(name);
    throw error;
  }
  return name;
}

/** Deletes an uploaded archive. Does nothing if the name is that of another kind of backup. */
export async function discardUpload(location: FileLocation, name: string): Promise<void> {
  if (isUpload(name)) await backupStore(location).remove(name);
}

/** Deletes uploads, complete or partial, that are more than a day old. */
export async function removeStaleUploads(location: FileLocation): Promise<void> {
  const store = backupStore(location);
  for await (const key of store.keys()) {
    const uploadedAt = UPLOAD_NAME.exec(key)?.[1];
    if (uploadedAt && Date.now() - Number(uploadedAt) > DAY_MS) await store.remove(key);
  }
}
