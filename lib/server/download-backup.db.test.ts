import { hash } from 'node:crypto';
import { beforeEach, expect, it, vi } from 'vitest';
import { suspectImages } from '#lib/features/backup/survey-images.ts';
import { originalKey } from '#lib/storage/images/image-keys.ts';
import { archiveFile, filledVitrine, openVitrine, restore } from '#testing/backups.ts';
import { picture } from '#testing/varied-catalogue.ts';
import { downloadBackup } from './download-backup.ts';

const [RED, BLACK] = [await picture('red'), await picture('black')].map((bytes) =>
  originalKey(hash('sha256', bytes)),
);
const NO_TIME_TO_READ = 0;

beforeEach(() => {
  suspectImages.clear();
  return vi.spyOn(console, 'error').mockReturnValue().mockRestore;
});

async function download(vitrine, readingMs = Infinity) {
  const response = await downloadBackup(new Request('http://127.0.0.1/'), vitrine, readingMs);
  return {
    isMarked: response.headers.get('content-disposition').includes('INCOMPLETE'),
    missing: response.headers.get('vitrine-missing-images'),
    file: await archiveFile(response.body),
  };
}

it('says that a whole backup lacks nothing', async () => {
  expect(await download(await filledVitrine())).toMatchObject({ isMarked: false, missing: '0' });
});

it('announces the missing and the damaged, and saves the rest', async () => {
  const vitrine = await filledVitrine();
  await vitrine.files.remove(RED);
  await vitrine.files.write(BLACK, Buffer.from('rot'));
  const { file, ...told } = await download(vitrine);
  expect(told).toEqual({ isMarked: true, missing: '2' });
  expect(await restore(await openVitrine(), file)).toMatchObject({ missingImages: 2 });
});

it('announces a missing original however many there are to read', async () => {
  const vitrine = await filledVitrine();
  await vitrine.files.remove(RED);
  expect(await download(vitrine, NO_TIME_TO_READ)).toMatchObject({ isMarked: true, missing: '1' });
});

it('fails on damage that it finds too late, and announces it until it is mended', async () => {
  const vitrine = await filledVitrine();
  await vitrine.files.write(RED, Buffer.from('rot'));
  await expect(download(vitrine, NO_TIME_TO_READ)).rejects.toThrow('lacks 1 picture');
  expect(await download(vitrine, NO_TIME_TO_READ)).toMatchObject({ isMarked: true, missing: '1' });
  await vitrine.files.write(RED, await picture('red'));
  expect(await download(vitrine, NO_TIME_TO_READ)).toMatchObject({ isMarked: false });
});
