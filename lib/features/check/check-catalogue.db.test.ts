import { hash } from 'node:crypto';
import { expect, it } from 'vitest';
import { originalKey, renditionKey } from '#lib/storage/images/image-keys.ts';
import { openSnapshotWithFiles } from '#lib/storage/images/recorded-images.ts';
import { storeImageFiles } from '#lib/storage/images/store-image.ts';
import { addImage, arrangeImages } from '#lib/writes/editing/edit-images.ts';
import { filledVitrine, openVitrine } from '#testing/backups.ts';
import { everyRecord } from '#testing/every-record.ts';
import { picture } from '#testing/varied-catalogue.ts';
import { checkCatalogue, repairFindings } from './check-catalogue.ts';

const RED = hash('sha256', await picture('red'));

const lines = (findings) => findings.map(({ level, message }) => `${level}: ${message}`);
const check = async (vitrine) => lines(await checkCatalogue(vitrine));
const repair = async (vitrine) => lines(await repairFindings(await checkCatalogue(vitrine)));

/** What a failed import leaves: an original and its two copies, with no record. */
async function leaveFiles({ files }, colour) {
  return originalKey((await storeImageFiles(files, await picture(colour), 'left.png')).hash);
}

it('finds stale derived data, and rebuilds it as it was', async () => {
  const vitrine = await filledVitrine();
  const before = await everyRecord(vitrine.pool);
  await vitrine.pool.query(`
    update item_search set words = 'wrong' where item_id = 1;
    delete from item_search where item_id = 3;
    update country set code = 'FR' where name = 'Rome';
    update topic set words = '' where name = 'queens'`);
  const thumbnail = renditionKey({ hash: RED, name: 'small', rotation: 0 });
  await vitrine.files.write(thumbnail, (await vitrine.files.read(thumbnail)).subarray(0, 20));

  expect(await check(vitrine)).toEqual([
    'fault: What is derived from the country "Rome" is stale.',
    'fault: What is derived from the topic "queens" is stale.',
    'fault: The search words of 2 items are stale: 1, 3.',
    `fault: Found 1 damaged preview: ${thumbnail}.`,
  ]);
  await repair(vitrine);
  expect(await check(vitrine)).toEqual([]);
  expect(await everyRecord(vitrine.pool)).toEqual(before);
});

it.each([
  ['missing', (files) => files.remove(originalKey(RED))],
  ['damaged', (files) => files.write(originalKey(RED), Buffer.from('rot'))],
])('names the item whose original is %s, until it is uploaded again', async (fault, harm) => {
  const vitrine = await filledVitrine();
  await harm(vitrine.files);
  const finding = `The image ${originalKey(RED)} is ${fault}`;
  expect(await repair(vitrine)).toEqual([`fault: ${finding}: "red.png" of item 1.`]);

  await arrangeImages(vitrine, { id: 1, version: 6 }, []);
  expect(await check(vitrine)).toEqual([`note: ${finding}, but no item shows it.`]);
  await addImage(vitrine, 1, await picture('red'), 'red.png');
  expect(await check(vitrine)).toEqual([]);
});

it('finds links that lead nowhere', async () => {
  const vitrine = await filledVitrine();
  await vitrine.pool.query(`
    update item set topic_ids = '{999}' where id = 2;
    update item set country_id = 1 where id = 4;
    update item_image set position = 7 where item_id = 3;
    delete from image where id = 3`);
  expect(await check(vitrine)).toEqual(
    expect.arrayContaining([
      'fault: Items with a topic that their collection lacks: 2.',
      'fault: Items with a country of another collection: 4.',
      'fault: Items with a gap in the order of their pictures: 3.',
      'fault: Images that are in the history but have no record: 3.',
    ]),
  );
});

it('removes the files that a failed write left, and no others', async () => {
  const vitrine = await filledVitrine();
  const keys = async () => (await Array.fromAsync(vitrine.files.keys())).sort();
  await vitrine.files.write('originals/ab/notes.txt', Buffer.from('Not Vitrine’s'));
  const before = await keys();
  await leaveFiles(vitrine, 'pink');
  await vitrine.files.write(`${originalKey(RED)}.partial-1`, Buffer.from('half'));

  expect(await repair(vitrine)).toEqual([expect.stringMatching(/^note: Found 4 files.*Repaired/)]);
  expect(await keys()).toEqual(before);
});

it('spares a file that gets its record between the check and the repair', async () => {
  const vitrine = await filledVitrine();
  await leaveFiles(vitrine, 'pink');
  const findings = await checkCatalogue(vitrine);
  expect(findings).toHaveLength(1);
  await addImage(vitrine, 2, await picture('pink'), 'pink.png');
  await repairFindings(findings);
  expect(await check(vitrine)).toEqual([]);
});

it('removes no file while a backup is under way', async () => {
  const vitrine = await filledVitrine();
  const left = await leaveFiles(vitrine, 'pink');
  const backup = await openSnapshotWithFiles(vitrine.em);
  expect(await repair(vitrine)).toEqual([expect.stringContaining('under way')]);
  await backup[Symbol.asyncDispose]();
  expect(await vitrine.files.has(left)).toBe(true);
});

it('removes no file on the word of an empty database', async () => {
  const vitrine = await openVitrine();
  const left = await leaveFiles(vitrine, 'pink');
  expect(await repair(vitrine)).toEqual([expect.stringContaining('The database is empty')]);
  expect(await vitrine.files.has(left)).toBe(true);
});
