import { randomUUID } from 'node:crypto';
import { appendFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { z } from 'zod';
import { formatCount, formatMegabytes, LIMITS } from '#lib/config/limits.ts';
import { errorCode } from '#lib/errors/error-code.ts';
import { Problem } from '#lib/errors/problem.ts';
import { oneOf, single, text } from '#lib/parameters/parameters.ts';
import { named } from '#lib/text/wording.ts';
import { hasPictureExtension } from '../map/picture-name.ts';
import { openPictureArchive } from '../read/picture-archive.ts';
import { manifestFile, type StagedFile } from './staged-files.ts';
import { uploadsFolder, uploadsGone } from './staging.ts';
import { sizeProblem, type Upload, UPLOAD_ROLES } from './upload-roles.ts';

function required<Value>(value: z.ZodType<Value, string>): z.ZodType<Value, string[] | undefined> {
  return single(value).pipe(z.custom<Value>(Boolean, 'is required'));
}

export const uploadSchema = z.object({
  role: required(oneOf(UPLOAD_ROLES)),
  name: required(text(LIMITS.lineLength)),
});

interface Usage {
  files: number;
  bytes: number;
}

function usageFile(staging: string): string {
  return path.join(uploadsFolder(staging), 'usage.json');
}

/** What the import would take with one more file, unless that is too much. */
function usageWith(staging: string, bytes: number): Usage {
  const file = usageFile(staging);
  const used = existsSync(file) ? (JSON.parse(readFileSync(file, 'utf8')) as Usage) : undefined;
  const usage = { files: (used?.files ?? 0) + 1, bytes: (used?.bytes ?? 0) + bytes };
  if (usage.files <= LIMITS.pictureFiles && usage.bytes <= LIMITS.pictureBytes) return usage;
  throw new Problem(
    'too-large',
    `One import takes at most ${formatCount(LIMITS.pictureFiles)} files ` +
      `and ${formatMegabytes(LIMITS.pictureBytes)}.`,
  );
}

/** Synchronous, so that uploads which end together cannot lose each other's count. */
function record(staging: string, staged: StagedFile, bytes: number): void {
  writeFileSync(usageFile(staging), JSON.stringify(usageWith(staging, bytes)));
  appendFileSync(manifestFile(staging), `${JSON.stringify(staged)}\n`);
}

async function countPictures(file: string, { role, name }: Upload): Promise<number> {
  if (role !== 'archive') return role === 'picture' ? 1 : 0;
  const { paths } = await openPictureArchive(file, named(name));
  return paths.filter(hasPictureExtension).length;
}

/** Streams a request's body to a file whose name is Vitrine's choice. */
export async function stageFile(
  staging: string,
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
  usageWith(staging, stated);

  const storedAs = randomUUID();
  const file = path.join(uploadsFolder(staging), storedAs);
  try {
    await writeFile(file, measured(), { signal: request.signal });
    const pictures = await countPictures(file, upload);
    record(staging, { ...upload, storedAs }, received);
    return { pictures };
  } catch (error) {
    await rm(file, { force: true });
    throw errorCode(error) === 'ENOENT' ? uploadsGone() : error;
  }
}
