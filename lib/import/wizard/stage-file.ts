import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { LIMITS } from '#lib/config/limits.ts';
import type { Catalogue } from '#lib/db/storage.ts';
import { errorCode } from '#lib/errors/error-code.ts';
import { openScratch } from '#lib/files/scratch.ts';
import { oneOf, single, text } from '#lib/parameters/parameters.ts';
import { named } from '#lib/text/wording.ts';
import { hasPictureExtension } from '../map/picture-name.ts';
import { openPictureArchive } from '../read/picture-archive.ts';
import { uploadsGone } from './import-failures.ts';
import { stagingStore, uploadsFolder } from './staged-files.ts';
import { recordUpload, requireRoom } from './upload-records.ts';
import { sizeProblem, type Upload, UPLOAD_ROLES } from './upload-roles.ts';

function required<Value>(value: z.ZodType<Value, string>): z.ZodType<Value, string[] | undefined> {
  return single(value).pipe(z.custom<Value>(Boolean, 'is required'));
}

export const uploadSchema = z.object({
  role: required(oneOf(UPLOAD_ROLES)),
  name: required(text(LIMITS.lineLength)),
});

async function archiveContents(catalogue: Catalogue, key: string, name: string): Promise<string[]> {
  await using scratch = await openScratch(catalogue.dataDir);
  const file = await stagingStore(catalogue).onDisk(key, scratch.path);
  return (await openPictureArchive(file, named(name))).paths;
}

/** Streams a request's body to a file whose name is Vitrine's choice. */
export async function stageFile(
  catalogue: Catalogue,
  id: string,
  upload: Upload,
  request: Request,
): Promise<{ pictures: number }> {
  function checkSize(bytes: number): void {
    const problem = sizeProblem(upload, bytes);
    if (problem) throw problem;
  }
  let received = 0;
  async function* measured(): AsyncGenerator<Uint8Array> {
    for await (const chunk of request.body ?? []) {
      checkSize((received += chunk.length));
      yield chunk;
    }
  }

  const stated = Number(request.headers.get('content-length'));
  checkSize(stated);
  await requireRoom(catalogue.em, id, stated);

  const { role, name } = upload;
  const files = stagingStore(catalogue);
  const key = `${uploadsFolder(id)}/${randomUUID()}`;
  try {
    await files.write(key, measured(), request.signal);
    const contents = role === 'archive' ? await archiveContents(catalogue, key, name) : [];
    await recordUpload(catalogue.em, id, { role, name, key, contents }, received);
    return { pictures: role === 'picture' ? 1 : contents.filter(hasPictureExtension).length };
  } catch (error) {
    await files.remove(key);
    throw errorCode(error) === 'ENOENT' ? uploadsGone() : error;
  }
}
