import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { LIMITS } from '#lib/basics/limits.ts';
import { scratchFolder } from '#testing/scratch-folder.ts';
import { bodyRequest } from '#testing/staged-import.ts';
import { imageBody } from './image-body.ts';

const MULTIPART = { 'content-type': 'multipart/form-data; boundary=b' };
const FILE_PART = '--b\r\nContent-Disposition: form-data; name="file"; filename="a.png"\r\n\r\n';

function formOf(...parts) {
  const form = new FormData();
  for (const part of parts) form.append(...part);
  return bodyRequest(form);
}

it('saves the first part named file, with its name as it was given', async () => {
  const name = 'Zürich "4" 切手.png';
  const request = formOf(
    ['note', 'text'],
    ['other', new Blob(['other']), 'other.png'],
    ['file', new Blob(['first']), name],
    ['file', new Blob(['second']), 'second.png'],
  );
  const { file, fileName } = await imageBody(request, scratchFolder());
  expect([readFileSync(file, 'utf8'), fileName]).toEqual(['first', name]);
});

it.each([
  ['no form', () => bodyRequest('{}')],
  ['no body', () => bodyRequest(null, MULTIPART)],
  ['text in place of a file', () => formOf(['file', 'text'])],
  ['a form that is cut short', () => bodyRequest(`${FILE_PART}half`, MULTIPART)],
  ['a part with a broken header', () => bodyRequest('--b\r\n: \r\n\r\n\r\n--b--', MULTIPART)],
])('refuses %s', async (_, request) => {
  await expect(imageBody(request(), scratchFolder())).rejects.toMatchObject({ kind: 'malformed' });
});

it('stops at the limit, though the request states no length', async () => {
  const chunk = Buffer.alloc(LIMITS.imageBytes / 10);
  const endless = new ReadableStream({
    start: (controller) => controller.enqueue(Buffer.from(FILE_PART)),
    pull: (controller) => controller.enqueue(chunk),
  });
  const saving = imageBody(bodyRequest(endless, MULTIPART), scratchFolder());
  await expect(saving).rejects.toThrow('limit of 100 MB');
});

it('does not blame the form for a failure of the disk', async () => {
  const request = formOf(['file', new Blob([Buffer.alloc(2 ** 20)]), 'a.png']);
  const saving = imageBody(request, path.join(scratchFolder(), 'gone'));
  await expect(saving).rejects.toMatchObject({ code: 'ENOENT' });
});
