import { formatMegabytes, LIMITS } from '#lib/config/limits.ts';
import { Problem } from '#lib/errors/problem.ts';

/** Room for the multipart boundaries and headers round a file. */
const FORM_OVERHEAD = 64 * 1024;

/** Reads no further than the limit, whatever length the request claims. */
async function readBody(request: Request, limit: number, refusal: string): Promise<Response> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  if (Number(request.headers.get('content-length')) > limit)
    throw new Problem('too-large', refusal);
  for await (const chunk of request.body ?? []) {
    size += chunk.length;
    if (size > limit) throw new Problem('too-large', refusal);
    chunks.push(chunk);
  }
  return new Response(new Blob(chunks), { headers: request.headers });
}

export async function jsonBody(request: Request): Promise<Record<string, unknown>> {
  const refusal = `The body is larger than the limit of ${formatMegabytes(LIMITS.bodyBytes)}.`;
  const body: unknown = await (
    await readBody(request, LIMITS.bodyBytes, refusal)
  )
    .json()
    .catch(() => null);
  if (typeof body !== 'object' || body === null || Array.isArray(body)) {
    throw new Problem('malformed', 'The body must be a JSON object.');
  }
  return body as Record<string, unknown>;
}

export async function imageBody(request: Request): Promise<{ bytes: Buffer; fileName: string }> {
  const refusal = `The file is larger than the limit of ${formatMegabytes(LIMITS.imageBytes)} for an image.`;
  const body = await readBody(request, LIMITS.imageBytes + FORM_OVERHEAD, refusal);
  const file = (await body.formData().catch(() => undefined))?.get('file');
  if (!(file instanceof File)) {
    throw new Problem(
      'malformed',
      'The body must be multipart/form-data, with the image in the part "file".',
    );
  }
  return { bytes: Buffer.from(await file.arrayBuffer()), fileName: file.name };
}
