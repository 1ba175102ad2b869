import { randomBytes } from 'node:crypto';
import { expect, it } from 'vitest';
import { immutableFile } from '#lib/server/run-route.ts';
import { createImageFolder, imageStore } from '#lib/storage/files/image-store.ts';
import { scratchFolder } from '#testing/scratch-folder.ts';
import { originalKey } from './image-keys.ts';
import { openOriginal } from './read-rendition.ts';

it('streams an original whole, and tells a missing one from a missing folder', async () => {
  const location = { dataDir: scratchFolder() };
  const context = { ...location, files: imageStore(location) };
  const [hash, bytes] = ['0'.repeat(64), randomBytes(3_000_000)];
  await expect(openOriginal(context, hash)).rejects.toMatchObject({ kind: 'unavailable' });
  await createImageFolder(location);
  await expect(openOriginal(context, hash)).rejects.toMatchObject({ kind: 'not-found' });

  await context.files.write(originalKey(hash), bytes);
  const response = immutableFile(await openOriginal(context, hash), 'application/octet-stream');
  expect(response.headers.get('content-length')).toBe('3000000');
  expect(bytes.equals(await response.bytes())).toBe(true);
});
