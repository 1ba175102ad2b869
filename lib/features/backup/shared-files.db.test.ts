import { hash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { checkCatalogue, repairFindings } from '#lib/features/check/check-catalogue.ts';
import { originalKey } from '#lib/storage/images/image-keys.ts';
import { readRendition } from '#lib/storage/images/read-rendition.ts';
import { backUp, filledVitrine, openVitrine, restore, twoMachines } from '#testing/backups.ts';
import { everyRecord } from '#testing/every-record.ts';
import { SHARED_KINDS } from '#testing/shared-places.ts';
import { sharedSetting } from '#testing/shared-setting.ts';
import { createTestDatabase } from '#testing/test-storage.ts';
import { destroyAllTrashed } from '#testing/trash.ts';
import { fillCatalogue, picture } from '#testing/varied-catalogue.ts';
import { backupStore, listBackups } from './automatic/list-backups.ts';
import { rotateBackups } from './schedule-backups.ts';

const [RED, TRASHED] = [await picture('red'), await picture('green')].map((bytes) =>
  hash('sha256', bytes),
);

describe.each(SHARED_KINDS)('with the files in a %s', (kind) => {
  it('a catalogue moves in and out again by backup and restore', async () => {
    const source = await filledVitrine();
    const [one, other] = await twoMachines(kind);
    await restore(one, await backUp(source));
    const thumbnail = await readRendition(source.files, RED, 'small.webp');
    expect(await readRendition(other.files, RED, 'small.webp')).toEqual(thumbnail);
    expect(await checkCatalogue(other)).toEqual([]);
    expect([readdirSync(one.dataDir), readdirSync(other.dataDir)]).toEqual([[], []]);

    const target = await openVitrine();
    await restore(target, await backUp(other));
    expect(await everyRecord(target.pool)).toEqual(await everyRecord(source.pool));
    expect(await checkCatalogue(target)).toEqual([]);
  });

  it('one machine’s automatic backup counts on the other, and keeps its pictures', async () => {
    const [one, other] = await twoMachines(kind);
    await fillCatalogue(one);
    const before = await everyRecord(one.pool);
    for (const machine of [one, other, one, other]) await rotateBackups(machine);
    const backups = await listBackups(other);
    expect(backups.map((backup) => backup.kind)).toEqual(['weekly', 'daily']);

    await destroyAllTrashed(other);
    await restore(other, backups[1].file, { overwrite: true });
    expect(await everyRecord(one.pool)).toEqual(before);
    expect(await checkCatalogue(one)).toEqual([]);

    for (const { key } of await listBackups(one)) await backupStore(one).remove(key);
    await destroyAllTrashed(other);
    expect(await one.files.has(originalKey(TRASHED))).toBe(false);
  });

  it('the check finds what is damaged, and clears what is stray', async () => {
    const vitrine = await filledVitrine({ shared: await sharedSetting(kind) });
    const stray = originalKey('0'.repeat(64));
    for (const key of [originalKey(RED), stray]) await vitrine.files.write(key, Buffer.from('rot'));
    expect(await repairFindings(await checkCatalogue(vitrine))).toEqual([
      { level: 'fault', message: expect.stringContaining('is damaged: "red.png"') },
      { level: 'note', message: expect.stringMatching(/^Found 1 file.* Repaired\.$/) },
    ]);
    expect(await vitrine.files.has(stray)).toBe(false);
  });

  it('a place that lacks the images is refused, until the owner accepts their loss', async () => {
    const databaseUrl = await createTestDatabase();
    const source = await filledVitrine({ databaseUrl });
    const location = { databaseUrl, shared: await sharedSetting(kind) };
    const another = await openVitrine({ shared: location.shared });
    await expect(openVitrine(location)).rejects.toThrow('pictures of this catalogue are not in');

    const records = await backUp(source, { withImages: false });
    await restore(another, records, { allowMissingImages: true });
    expect(await checkCatalogue(await openVitrine(location))).not.toEqual([]);
  });
});

it.each([
  ['s3://other/backups/a.tar', 'Download it first'],
  ['s3://vitrine/museum/live/backups/a.tar', 'there is no such file'],
])('explains why it cannot restore %s', async (address, reason) => {
  const vitrine = await openVitrine({ shared: await sharedSetting('bucket') });
  await expect(restore(vitrine, address)).rejects.toThrow(reason);
});
