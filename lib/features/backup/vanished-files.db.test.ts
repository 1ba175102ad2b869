import { hash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, renameSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { checkCatalogue } from '#lib/features/check/check-catalogue.ts';
import { openStore } from '#lib/storage/files/open-store.ts';
import { originalKey } from '#lib/storage/images/image-keys.ts';
import { openOriginal, readRendition } from '#lib/storage/images/read-rendition.ts';
import { backUp, filledVitrine, restore } from '#testing/backups.ts';
import { bucketBehindProxy } from '#testing/faulty-proxy.ts';
import { scratchFolder } from '#testing/scratch-folder.ts';
import { sharedSetting } from '#testing/shared-setting.ts';
import { picture } from '#testing/varied-catalogue.ts';
import { saveBackup } from './automatic/save-backup.ts';
import { rotateBackups } from './schedule-backups.ts';
import { unneededImages } from './sweep-images.ts';

const RED = hash('sha256', await picture('red'));
const UNAVAILABLE = { kind: 'unavailable' };

async function expectEveryUserToFail(vitrine) {
  const users = [
    () => backUp(vitrine),
    () => saveBackup(vitrine, 'daily'),
    () => rotateBackups(vitrine),
    () => checkCatalogue(vitrine),
    () => unneededImages(vitrine, ['0'.repeat(64)]),
    () => vitrine.files.has(originalKey(RED)),
    () => openOriginal(vitrine, RED),
    () => readRendition(vitrine.files, RED, 'small.webp'),
  ];
  for (const use of users) await expect(use(), String(use)).rejects.toMatchObject(UNAVAILABLE);
}

describe('files that are out of reach are not taken for lost', () => {
  it('behind a proxy that answers 404', async () => {
    const { proxy, shared } = await bucketBehindProxy();
    const vitrine = await filledVitrine({ shared });
    const records = await backUp(vitrine, { withImages: false });
    proxy.fault = () => 404;
    await expectEveryUserToFail(vitrine);

    proxy.fault = ({ url }) => url.includes('originals') && 404;
    const restoring = restore(vitrine, records, { overwrite: true, allowMissingImages: true });
    await expect(restoring).rejects.toMatchObject(UNAVAILABLE);
  });

  it('in a shared folder that is gone, which is not made again', async () => {
    const shared = await sharedSetting('folder');
    const vitrine = await filledVitrine({ shared });
    renameSync(shared.path, path.join(scratchFolder(), 'away'));
    await expectEveryUserToFail(vitrine);
    const uploading = openStore(vitrine, 'staging').write('a', Buffer.from('x'));
    await expect(uploading).rejects.toMatchObject(UNAVAILABLE);
    expect(existsSync(shared.path)).toBe(false);
  });

  it('in a shared folder that has left its empty mount point, where nothing is written', async () => {
    const shared = await sharedSetting('folder');
    const vitrine = await filledVitrine({ shared });
    renameSync(shared.path, path.join(scratchFolder(), 'away'));
    mkdirSync(shared.path);
    await expectEveryUserToFail(vitrine);
    expect(readdirSync(shared.path)).toEqual([]);
  });
});
