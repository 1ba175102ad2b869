import { rmSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, importColumn, importContent } from '../../../../testing/import-files.ts';

const FILES = ['a.jpg', 'Écu, front.PNG', 'x/1.jpg', 'y/1.jpg', 'y/only.jpg'];

/** Each picture holds its own path, so that reading it shows which one was matched. */
const pictureFolder = () => folderWith(Object.fromEntries(FILES.map((file) => [file, file])));

async function importPictures(cell: string, imagesDir = pictureFolder()) {
  const { rows, items, warnings } = await importColumn('Photo', [cell], {
    imagesDir,
    map: { images: 'Photo' },
  });
  const contents = await Promise.all(rows[0]?.pictures.map(({ read }) => read()) ?? []);
  return { files: contents.map(String), custom: items[0]?.custom, warnings };
}

test.each([
  ['x/1.jpg', ['x/1.jpg']],
  ['only.jpg', ['y/only.jpg']],
  ['A.JPG', ['a.jpg']],
  ['a', ['a.jpg']],
  ['C:\\Photos\\y\\1.jpg', ['y/1.jpg']],
  ['E\u0301cu, front.png', ['Écu, front.PNG']],
  ['only.jpg; Écu, front.PNG | a.jpg|a.jpg', ['y/only.jpg', 'Écu, front.PNG', 'a.jpg']],
])('matches %s', async (cell, files) => {
  expect(await importPictures(cell)).toEqual({ files, custom: {}, warnings: [] });
});

test.each([
  ['gone.jpg', 'is not in the folder'],
  ['x/only.jpg', 'is not in the folder'],
  ['1.jpg', 'fits several files'],
  ['../a.jpg', 'is outside the folder'],
])('warns that %s %s, and keeps its name', async (cell, reason) => {
  expect(await importPictures(cell)).toEqual({
    files: [],
    custom: { photo_as_written: cell },
    warnings: [
      { row: 2, cause: expect.stringContaining('Photo'), message: expect.stringContaining(reason) },
    ],
  });
});

test('follows a symbolic link only if it stays inside the folder', async () => {
  const outside = folderWith({ 'private.jpg': 'private' });
  const folder = pictureFolder();
  symlinkSync(path.join(folder, 'a.jpg'), path.join(folder, 'inner.jpg'));
  symlinkSync(path.join(outside, 'private.jpg'), path.join(folder, 'outer.jpg'));
  symlinkSync(outside, path.join(folder, 'linked'));

  const cell = `inner.jpg|outer.jpg|linked/private.jpg|${path.join(outside, 'private.jpg')}`;
  const { files, warnings } = await importPictures(cell, folder);
  expect(files).toEqual(['a.jpg']);
  expect(warnings).toHaveLength(3);
});

test('does not read a picture that has become a link to the outside', async () => {
  const imagesDir = pictureFolder();
  const { rows } = await importColumn('Photo', ['a.jpg'], { imagesDir });
  rmSync(path.join(imagesDir, 'a.jpg'));
  symlinkSync(path.join(folderWith({ 'b.jpg': '' }), 'b.jpg'), path.join(imagesDir, 'a.jpg'));
  await expect(rows[0]?.pictures[0]?.read()).rejects.toThrow('no longer in the folder');
});

test('keeps a column of URLs as links', async () => {
  const url = 'https://example.org/a.jpg';
  expect(await importPictures(url)).toEqual({ files: [], custom: { photo: url }, warnings: [] });
});

test('finds every column of pictures, in the order of the file', async () => {
  const csv = 'Title,Obverse,Unusual,Thumbnail\nA,x/1.jpg,y/1.jpg,a.jpg\n';
  const { rows } = await importContent(csv, { imagesDir: pictureFolder() });
  const contents = await Promise.all(rows[0]?.pictures.map(({ read }) => read()) ?? []);
  expect(contents.map(String)).toEqual(['x/1.jpg', 'y/1.jpg']);
});

test('keeps file names as text when no folder is given, and names the option', async () => {
  const { items, warnings } = await importColumn('Photo', ['a.jpg']);
  expect(items[0]?.custom).toEqual({ photo: 'a.jpg' });
  expect(warnings).toEqual([{ message: expect.stringContaining('--images') }]);
});
