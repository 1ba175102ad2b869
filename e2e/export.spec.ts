import { readFileSync } from 'node:fs';
import path from 'node:path';
import { AxeBuilder } from '@axe-core/playwright';
import { importFile } from '#testing/import-files.ts';
import { expect, test } from './support/fixtures.ts';
import { button, downloadBy, visit } from './support/screen.ts';
import { run } from './support/vitrine.ts';

const format = (page, name) => page.getByRole('menuitem', { name });

test('exports the filter in its order, with the visible columns', async ({ page }) => {
  await visit(page, 'stamps?country=France&sort=-year&columns=name,year,price');
  await button(page, 'Export').click();
  await page.getByRole('menuitemradio', { name: 'Visible columns' }).click();
  await expect(page.getByRole('menu')).toContainText('Download 2 items as');
  const { violations } = await new AxeBuilder({ page }).include('[role=menu]').analyze();
  expect(violations).toEqual([]);

  const download = await downloadBy(page, format(page, 'CSV'));
  expect(download.suggestedFilename()).toBe('stamps.csv');
  expect(readFileSync(await download.path(), 'utf8')).toBe(
    '\uFEFFname,dateText,year,price,currency\r\nNormandie,,1935,12.50,EUR\r\nCérès,,1849,45.00,EUR\r\n',
  );
});

test('heads the columns with their labels, for people', async ({ page }) => {
  await visit(page, 'stamps?columns=name,year,price');
  await button(page, 'Export').click();
  await page.getByRole('menuitemradio', { name: 'Visible columns' }).click();
  await page.getByRole('menuitemcheckbox', { name: 'Labels as headers' }).click();
  const download = await downloadBy(page, format(page, 'CSV'));
  expect(readFileSync(await download.path(), 'utf8')).toMatch(
    /^\uFEFFName,Date,Year,Price,Price currency\r/,
  );
});

test('a workbook holds every item and column, and not only the loaded ones', async ({ page }) => {
  await visit(page, 'many');
  await button(page, 'Export').click();
  const download = await downloadBy(page, format(page, 'Excel workbook'));
  const { items } = await importFile(await download.path());
  expect(items).toHaveLength(1_000);
  expect(items.at(-1)).toMatchObject({ name: 'No. 1000', topics: ['Topic 99'] });
});

test('the route refuses with a problem, and not with a file', async ({ request }) => {
  const wrong = await request.get('/api/v1/collections/stamps/export?format=pdf');
  expect(await wrong.json()).toMatchObject({
    status: 400,
    detail: expect.stringMatching('format'),
  });
  expect((await request.get('/api/v1/collections/nowhere/export?format=xlsx')).status()).toBe(404);
});

test('the command writes to standard output, or to a file that updates by id', async ({
  shared,
  folder,
}) => {
  const vitrine = (...args) => run(shared.dataDir, [...args, '--collection', 'stamps']);
  const old = ['--filter', 'year=..-1', '--fields', 'name,year'];
  expect(await vitrine('export', '--format', 'jsonl', ...old)).toMatchObject({
    status: 0,
    stdout: '{"name":"Denarius","year":-63}\n',
  });
  expect((await vitrine('export', '--format', 'pdf')).status).toBe(2);

  const file = path.join(folder, 'stamps.xlsx');
  await vitrine('export', '--output', file);
  const { stdout } = await vitrine('import', file, '--key', 'id');
  expect(stdout).toContain('0 added, 0 changed, 7 unchanged');
});
