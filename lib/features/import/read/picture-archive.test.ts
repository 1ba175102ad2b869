import { truncateSync } from 'node:fs';
import path from 'node:path';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { LIMITS } from '#lib/basics/limits.ts';
import { fileWith, folderWith, importColumn, importContent } from '#testing/import-files.ts';
import { zipOf } from '#testing/zip-of.ts';
import { openPictures } from './picture-source.ts';

const DIRECTORY_ENTRY = Buffer.from('504b0102', 'hex');
const AT = { madeBy: 4, flags: 8, checksum: 16, unpackedSize: 24 };

/** Changes what the archive's directory says about every file. */
function restate(zip, offset, value) {
  for (
    let at = zip.indexOf(DIRECTORY_ENTRY);
    at !== -1;
    at = zip.indexOf(DIRECTORY_ENTRY, at + 1)
  ) {
    zip.writeUInt32LE(value, at + offset);
  }
  return zip;
}

const open = (zip) => openPictures(fileWith(zip));
const onePicture = () => zipOf({ 'a.jpg': 'x'.repeat(10_000) });

test('pictures are matched in a ZIP archive as in a folder', async () => {
  const imagesDir = fileWith(await zipOf({ 'photos/Cérès.JPG': 'one', 'photos/b.png': 'two' }));
  const csv = 'Title,Photo\nA,cérès.jpg\nB,photos/b.png\nC,c.png';
  const { rows, warnings } = await importContent(csv, { imagesDir });
  const contents = await Promise.all(rows.flatMap((row) => row.pictures.map(({ read }) => read())));
  expect(contents.map(String)).toEqual(['one', 'two']);
  expect(warnings).toMatchObject([{ row: 4 }]);
});

test('links, hidden files and names that lead outside are not listed', async () => {
  const zip = await zipOf({ 'XX/up.jpg': '', '__MACOSX/._a.jpg': '', 'a.jpg': '' });
  const climbing = Buffer.from(zip.toString('latin1').replaceAll('XX/up', '../up'), 'latin1');
  expect((await open(climbing)).paths).toEqual(['a.jpg']);
  expect((await open(await zipOf({ 'a.jpg': 'b.jpg' }, { mode: 0o120777 }))).paths).toEqual([]);
});

test('a name in UTF-8 is read though the archive does not say so', async () => {
  const deflatedWithNoFlags = 8 << 16;
  const zip = restate(await zipOf({ 'Cérès.jpg': '' }), AT.flags, deflatedWithNoFlags);
  expect((await open(zip)).paths).toEqual(['Cérès.jpg']);
});

/** An archive as Explorer writes it. Each file holds its own name. */
async function explorerZip(names, encoding) {
  const encoded = names.map((name) => iconv.encode(name, encoding));
  const standIns = encoded.map(({ length }, at) => String(at).padEnd(length, '~'));
  const zip = await zipOf(Object.fromEntries(standIns.map((name, at) => [name, names[at]])));
  for (const [at, standIn] of standIns.entries()) {
    for (const place of [zip.indexOf(standIn), zip.lastIndexOf(standIn)])
      encoded[at].copy(zip, place);
  }
  const madeOnWindows = (20 << 16) + 20;
  return restate(restate(zip, AT.flags, 8 << 16), AT.madeBy, madeOnWindows);
}

async function importNames(cells, zip) {
  const options = { imagesDir: fileWith(zip), map: { images: 'Photo' } };
  const { rows, warnings } = await importColumn('Photo', cells, options);
  const pictures = rows.flatMap((row) => row.pictures);
  const contents = await Promise.all(pictures.map(async ({ read }) => String(await read())));
  return { fileNames: pictures.map(({ fileName }) => fileName), contents, warnings };
}

test.each([
  ['cp437', ['Cérès.jpg']],
  ['cp850', ['São Tomé.jpg', 'Øre.jpg']],
  ['cp852', ['Łódź.jpg', 'Plzeň.jpg']],
  ['cp857', ['Iğdır.jpg']],
  ['cp775', ['Rīga.jpg']],
  // The bytes of the second name are valid UTF-8 as well.
  ['cp866', ['Марка.jpg', 'тап.jpg', '12а.jpg', '12б.jpg']],
  ['cp737', ['Δραχμή.jpg']],
  ['cp862', ['בול.jpg']],
  ['cp720', ['طابع.jpg']],
  ['cp874', ['แสตมป์.jpg']],
  // The second byte of 表 and of 功 is a backslash.
  ['cp932', ['切手.jpg', '表紙.jpg']],
  ['cp936', ['邮票.jpg']],
  ['cp949', ['우표.jpg']],
  ['cp950', ['郵票.jpg', '成功.jpg']],
  ['utf-8', ['São Tomé.jpg', 'Марка.jpg']],
])('names in %s are found as the cells spell them', async (encoding, names) => {
  expect(await importNames(names, await explorerZip(names, encoding))).toEqual({
    fileNames: names,
    contents: names,
    warnings: [],
  });
});

test('such names are matched by folder, in any case and without their extension', async () => {
  const names = ['Марки\\1.jpg', 'Монеты/1.jpg', 'Марки/2.jpg', 'Рубль.JPG'];
  const cells = ['марки/1.jpg', 'Монеты\\1', '2.jpg', 'рубль', '1.jpg', 'Копейка.jpg'];
  expect(await importNames(cells, await explorerZip(names, 'cp866'))).toMatchObject({
    contents: names,
    warnings: [
      { message: expect.stringContaining('several files') },
      { message: expect.stringContaining('not in the folder') },
    ],
  });
});

test.each([
  ['understates its size', AT.unpackedSize, 100, 'too many bytes'],
  ['is over the limit', AT.unpackedSize, LIMITS.imageBytes + 1, 'limit of 100 MB'],
  ['is damaged', AT.checksum, 1, 'it is damaged'],
  ['is encrypted', AT.flags, (8 << 16) + 1, 'needs a password'],
])('a picture that %s is refused', async (_, offset, value, message) => {
  const pictures = await open(restate(await onePicture(), offset, value));
  await expect(pictures.read('a.jpg')).rejects.toThrow(message);
});

test('an archive that unpacks to more than the limit is refused whole', async () => {
  const files = Object.fromEntries(Array.from({ length: 6 }, (_, at) => [`${at}.jpg`, 'x']));
  const zip = restate(await zipOf(files), AT.unpackedSize, 4_000_000_000);
  await expect(open(zip)).rejects.toMatchObject({ kind: 'too-large' });
});

test('a file that is no archive is named', async () => {
  await expect(open('Just text')).rejects.toThrow('items is not a ZIP archive');
});

test('a picture in a folder is measured before it is read', async () => {
  const folder = folderWith({ 'a.jpg': '' });
  truncateSync(path.join(folder, 'a.jpg'), LIMITS.imageBytes + 1);
  await expect((await openPictures(folder)).read('a.jpg')).rejects.toThrow('limit of 100 MB');
});
