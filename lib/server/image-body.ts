import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import busboy from 'busboy';
import { errorCode } from '#lib/basics/errors/error-code.ts';
import { Problem } from '#lib/basics/errors/problem.ts';
import { limitedBody } from '#lib/basics/limited-body.ts';
import { formatMegabytes, LIMITS } from '#lib/basics/limits.ts';

/** Room for the multipart boundaries and headers round a file. */
const FORM_OVERHEAD = 64 * 1024;

function malformed(cause?: unknown): Problem {
  return new Problem(
    'malformed',
    'The body must be multipart/form-data, with the picture in the part "file".',
    { cause },
  );
}

/** Writes the form's first part `file` to the path, and returns its name if there is one. */
async function saveFilePart(request: Request, file: string): Promise<string | undefined> {
  const form = busboy({
    headers: { 'content-type': request.headers.get('content-type') ?? '' },
    defParamCharset: 'utf8',
    preservePath: true,
    limits: { fields: 0, fieldSize: 0 },
  });
  let saving: Promise<string> | undefined;
  form.on('file', (field, part, { filename }: { filename?: string }) => {
    // A part fails only when the whole form does, and that error is handled below.
    part.on('error', () => undefined);
    if (field !== 'file' || saving !== undefined) {
      part.resume();
      return;
    }
    saving = writeFile(file, part).then(() => filename ?? '');
    saving.catch((error: unknown) => form.destroy(error as Error));
  });

  const refusal = `The file is larger than the limit of ${formatMegabytes(LIMITS.imageBytes)} for a picture.`;
  try {
    await pipeline(limitedBody(request, LIMITS.imageBytes + FORM_OVERHEAD, refusal), form);
  } finally {
    // So that the file is closed before anybody removes it.
    await saving?.catch(() => undefined);
  }
  return saving;
}

/** Streams an uploaded image into the folder, so that it is never in memory whole. */
export async function imageBody(
  request: Request,
  folder: string,
): Promise<{ file: string; fileName: string }> {
  const file = path.join(folder, 'upload');
  const fileName = await saveFilePart(request, file).catch((error: unknown) => {
    // The parser's errors have no code, unlike those of the disk.
    throw error instanceof Problem || errorCode(error) !== undefined ? error : malformed(error);
  });
  if (fileName === undefined) throw malformed();
  // Browsers escape a quote in this way, and the parser does not undo it.
  return { file, fileName: fileName.replaceAll('%22', '"') };
}
