import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { errorCode } from '#lib/basics/errors/error-code.ts';
import { LIMITS } from '#lib/basics/limits.ts';
import { oneOf, single, text } from '#lib/basics/parameters/parameters.ts';
import { named } from '#lib/basics/text/wording.ts';
import type { RequestContext } from '#lib/storage/database/context.ts';
import { openScratch } from '#lib/storage/files/scratch.ts';
import { openPictureArchive } from '../read/picture-archive.ts';
import { hasPictureExtension } from '../values/picture-name.ts';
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

async function archiveContents(
  context: RequestContext,
  key: string,
  name: string,
): Promise<string[]> {
  await using scratch = await openScratch(context.dataDir);
  const file = await stagingStore(context).onDisk(key, scratch.path);
  return (await openPictureArchive(file, named(name))).paths;
}

/** Streams a request's body to a file. The server generates the file's name. */
export async function stageFile(
  context: RequestContext,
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
  await requireRoom(context.em, id, stated);

  const { role, name } = upload;
  const files = stagingStore(context);
  const key = `${uploadsFolder(id)}/${randomUUID()}`;
  try {
    await files.write(key, measured(), request.signal);
    const contents = role === 'archive' ? await archiveContents(context, key, name) : [];
    await recordUpload(context.em, id, { role, name, key, contents }, received);
    return { pictures: role === 'picture' ? 1 : contents.filter(hasPictureExtension).length };
  } catch (error) {
    await files.remove(key);
    throw errorCode(error) === 'ENOENT' ? uploadsGone() : error;
  }
}
