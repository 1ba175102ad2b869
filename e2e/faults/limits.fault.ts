import { appendFileSync, readFileSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { CFB, utils, write } from '@e965/xlsx';
import sharp from 'sharp';
import { picture } from '#testing/varied-catalogue.ts';
import { zipOf } from '#testing/zip-of.ts';
import { expect, expectClean, test } from '../support/own-vitrine.ts';
import { launch, run } from '../support/vitrine.ts';
import { itemCounts } from './harm.ts';

const MB = 2 ** 20;
const MEMORY_BOUND = 500 * MB;

const numbered = (count) => Array.from({ length: count }, (_, index) => `c${index}`);

/** The most memory that the process has held so far. Zero once it has ended. */
function peakMemory(pid) {
  try {
    return 1024 * (/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] ?? 0);
  } catch {
    return 0;
  }
}

async function runMeasured(dataDir, args) {
  const { child, ended } = launch(dataDir, args);
  let peak = 0;
  const watch = setInterval(() => (peak = Math.max(peak, peakMemory(child.pid))), 20);
  const result = await ended.finally(() => clearInterval(watch));
  return { ...result, peak };
}

function blankImage(width, height) {
  const create = { width, height, channels: 3, background: 'white' };
  return sharp({ create, limitInputPixels: false }).png({ compressionLevel: 3 }).toBuffer();
}

test('images are taken up to each limit, and refused past it', async ({ start, dataDir }) => {
  const { api, pid } = await start();
  const { id } = (await api('POST', '/collections/stamps/items', { name: 'Album' })).body;
  const upload = (bytes) => api('POST', `/items/${id}/images`, bytes);
  const refusal = (limit) => ({ status: 413, body: { detail: expect.stringContaining(limit) } });
  // A decoder stops at the picture's end, so padding makes a file of any size.
  const padded = async (size) => Buffer.concat([await picture('red')], size);

  const bomb = await blankImage(20_000, 12_501);
  expect(bomb.length).toBeLessThan(5 * MB);
  expect(await upload(bomb)).toMatchObject(refusal('250 megapixels'));
  expect(await upload(await padded(101 * MB))).toMatchObject(refusal('100 MB'));
  expect(await upload(await padded(100 * MB + 1))).toMatchObject(refusal('100 MB'));

  const largest = await padded(100 * MB);
  for (let count = 0; count < 5; count += 1) expect((await upload(largest)).status).toBe(201);
  expect(peakMemory(pid)).toBeLessThan(MEMORY_BOUND);
  expect((await upload(await blankImage(20_000, 12_500))).status).toBe(201);
  for (let count = 2; count < 200; count += 1) {
    expect((await upload(await picture(`rgb(0, ${count}, 0)`))).status).toBe(201);
  }
  expect(await upload(await picture('blue'))).toMatchObject(refusal('200 pictures'));
  expect((await api('GET', `/items/${id}`)).body.images).toHaveLength(200);
  await expectClean(dataDir);
});

/** A workbook of one item, with a file of zeros inside that nothing reads. */
function paddedWorkbook(padding, { compress }) {
  const book = utils.book_new(utils.aoa_to_sheet([['Name'], ['Denarius']]));
  const { FullPaths, FileIndex } = CFB.read(write(book, { type: 'buffer' }), { type: 'buffer' });
  const parts = FullPaths.map((name, at) => [name.replace(/^.*?\//, ''), FileIndex[at].content]);
  const files = Object.fromEntries(parts.filter(([name]) => /\.(xml|rels)$/.test(name)));
  return zipOf({ ...files, 'padding.bin': Buffer.alloc(padding) }, { compress });
}

async function workbookOfSize(size) {
  const { length } = await paddedWorkbook(0, { compress: false });
  return paddedWorkbook(size - length, { compress: false });
}

/** The limits as the manual states them, each with the file of a given size. */
const FILES = [
  ['200 custom fields', 200, (size) => `name,${numbered(size)}\nA,${numbered(size)}\n`],
  ['2,000 columns', 2_000, (size) => `name,${numbered(size - 1)}\nA\n`],
  ['100,000', 100_000, (size) => `name,Remark of mine\nA,${'x'.repeat(size)}\n`],
  ['1 MB', MB, (size) => `name\n${'A'.padEnd(size)}\n`],
  ['50 MB', 50 * MB, workbookOfSize],
];

test('files are imported up to each limit, and refused past it', async ({
  start,
  dataDir,
  folder,
}) => {
  const server = await start();
  const file = path.join(folder, 'items');
  async function expectRefused(limit) {
    const { peak, ...result } = await runMeasured(dataDir, [
      'import',
      file,
      '--collection',
      'over',
    ]);
    const stderr = expect.stringContaining(`limit of ${limit}`);
    expect(result).toMatchObject({ status: 1, stderr });
    expect(peak, limit).toBeLessThan(MEMORY_BOUND);
  }

  for (const [index, [limit, size, content]] of FILES.entries()) {
    writeFileSync(file, await content(size));
    const imported = await run(dataDir, ['import', file, '--collection', `at-${index}`]);
    expect(imported, limit).toMatchObject({ status: 0, stdout: expect.stringContaining('1 item') });
    writeFileSync(file, await content(size + 1));
    await expectRefused(limit);
  }

  writeFileSync(file, await paddedWorkbook(1024 * MB - 1, { compress: true }));
  await expectRefused('250 MB');
  writeFileSync(file, 'name\nA\n');
  truncateSync(file, 2048 * MB + 1);
  await expectRefused('2,048 MB');
  expect(await itemCounts(server)).not.toHaveProperty('over');
});

test('a CSV file of 2 GB is imported in bounded memory', async ({ dataDir, folder }) => {
  const file = path.join(folder, 'items.csv');
  // Rows of a megabyte, nearly all of it spaces that the import trims away.
  const row = (text) => `${text.padEnd(MB - 1)}\n`;
  writeFileSync(file, `name\n${row('A').slice(0, -6)}\n`);
  for (let count = 1; count < 2048; count += 1) appendFileSync(file, row('A'));
  expect(statSync(file).size).toBe(2048 * MB);

  const { peak, ...result } = await runMeasured(dataDir, ['import', file, '--collection', 'huge']);
  expect(result).toMatchObject({ status: 0, stdout: expect.stringContaining('2,048 items') });
  expect(peak).toBeLessThan(MEMORY_BOUND);
});
