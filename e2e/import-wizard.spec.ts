import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { plainImage } from '#testing/seed.ts';
import { zipOf } from '#testing/zip-of.ts';
import { connect } from './support/database.ts';
import { expect, test } from './support/fixtures.ts';
import { alert, choose, chooserOf, importItems, link } from './support/import-wizard.ts';
import {
  button,
  downloadBy,
  expectAccessible,
  field,
  names,
  PHONE,
  visit,
} from './support/screen.ts';

const STAMPS = `Titel;Land;Preis (EUR);Zähnung;Foto;Fach
Schwarzer Einser;Bayern;2.500;keine;einser.png;A
Sachsendreier;Sachsen;auf Anfrage;keine;dreier.png;B
`;

const picture = () => plainImage().png().toBuffer();
const chosenFor = (page, header) => field(page, `Field for ${header}`).locator('option:checked');

async function itemsOf(request, slug, fields) {
  const response = await request.get(`/api/v1/collections/${slug}/items?fields=${fields}`);
  return (await response.json()).items;
}

test('a spreadsheet and a ZIP become a new collection, after one question', async ({
  page,
  request,
  shared,
}) => {
  await page.goto('/import');
  await expectAccessible(page);
  const zip = await zipOf({ 'Fotos/Einser.PNG': await picture() });
  await choose(page, { 'altdeutschland.csv': STAMPS, 'fotos.zip': zip });

  await expect(alert(page)).toContainText('What does "2.500" in row 2 mean?');
  await expect(button(page, 'See the items')).toBeDisabled();
  await expect(chosenFor(page, 'Land')).toHaveText('Country');
  await expectAccessible(page);
  await button(page, '2500, with a decimal comma').click();
  await field(page, 'Field for Fach').selectOption('Reference');
  await field(page, 'Field for Zähnung').selectOption('Leave out');

  await button(page, 'See the items').click();
  await expect(page.getByRole('row', { name: /Einser/ })).toContainText('€2,500.00');
  await expect(page.getByRole('rowgroup').last()).toContainText('is not a price');
  await expectAccessible(page);
  await button(page, 'Import 2 items').click();

  await expect(page.getByText('2 items added, with 1 picture.')).toBeVisible();
  await expectAccessible(page);
  const problems = await downloadBy(page, link(page, 'Download the list'));
  expect(readFileSync(await problems.path(), 'utf8')).toContain('3,"The picture ""dreier.png""');

  await link(page, 'Open the collection').click();
  await expect(names(page)).toHaveText(['Sachsendreier', 'Schwarzer Einser']);
  const [, einser] = await itemsOf(request, 'altdeutschland', 'reference,custom');
  expect(einser).toEqual({ reference: 'A', custom: {} });
  const staging = path.join(shared.dataDir, 'staging');
  const id = problems.url().split('/').at(-2);
  expect(readdirSync(path.join(staging, id))).toEqual(['problems.csv']);
  await page.goBack();
  await expect(page.getByText('2 items added, with 1 picture.')).toBeVisible();
});

test('a key updates what matches, and undo takes it all back', async ({
  page,
  request,
  collection,
}) => {
  const { slug } = await collection([{ name: 'Old', reference: '007' }]);
  await visit(page, slug);
  await link(page, 'Import').click();
  await choose(page, { 'a.csv': 'reference,name\n007,Renamed\n008,New' });
  await field(page, 'Items already there').selectOption('reference');
  await importItems(page);
  await expect(page.getByText('1 item added, 1 changed, 0 unchanged.')).toBeVisible();

  await button(page, 'Undo the import').click();
  await expect(page.getByRole('heading', { name: 'Undone' })).toBeVisible();
  await link(page, 'Close').click();
  await expect(names(page)).toHaveText(['Old']);
  expect(await itemsOf(request, slug, 'reference')).toEqual([{ reference: '007' }]);
});

test('the same file a second time asks first', async ({ page, request, collection }) => {
  const { slug } = await collection();
  await visit(page, slug);
  await link(page, 'Import a spreadsheet').click();
  await choose(page, { 'a.csv': 'name\nTwice' });
  await importItems(page);
  await link(page, 'Open the collection').click();
  await expect(names(page)).toHaveText(['Twice']);

  await link(page, 'Import').click();
  await choose(page, { 'a.csv': 'name\nTwice' });
  await expect(page.getByText('1 of the 1 row is in the collection already.')).toBeVisible();
  await field(page, 'Items already there').selectOption('Leave them, and add every row');
  await importItems(page);
  await expect(alert(page)).toContainText('Add its items again?');
  await button(page, 'Add them again').click();
  await expect(page.getByText('1 item added.')).toBeVisible();
  expect(await itemsOf(request, slug, 'name')).toHaveLength(2);
});

test('a cancelled import stores nothing', async ({ page, request, collection, shared }) => {
  const { slug } = await collection();
  await page.goto(`/import?collection=${slug}`);
  await choose(page, { 'long.csv': `name\n${'Item\n'.repeat(100_000)}` });
  // Holds the import at its first rows until the server has heard of the cancel.
  await using blocker = await connect(shared.dataDir);
  await blocker.query('begin; lock table item in share mode');
  await importItems(page);
  await expect(page.getByRole('progressbar', { name: 'Importing' })).toBeVisible();
  const cancelled = page.waitForResponse((response) => response.request().method() === 'DELETE');
  await button(page, 'Cancel').click();
  await cancelled;
  await blocker.query('rollback');

  // The next import waits for the collection, so the first is over once this one is.
  await button(page, 'Back').click();
  await choose(page, { 'short.csv': 'name\nOnly' }, 'Add files');
  await expect(page.getByText('Only', { exact: true })).toBeVisible();
  await importItems(page);
  await expect(page.getByText('1 item added.')).toBeVisible();
  expect(await itemsOf(request, slug, 'name')).toEqual([{ name: 'Only' }]);
});

test('many warnings of one cause take one line, and the whole list can be downloaded', async ({
  page,
}) => {
  const rows = Array.from({ length: 1_032 }, (_, at) => `No. ${at},ask ${at}`);
  await page.goto('/import');
  await choose(page, { 'asked.csv': ['Title,Price (EUR)', ...rows].join('\n') });
  await button(page, 'See the items').click();
  await expect(field(page, 'Warnings').first().getByRole('listitem')).toHaveText([
    /^Rows 2, 3, 4 and 1,029 more: /,
  ]);
  const problems = await downloadBy(page, link(page, 'Download the list'));
  expect(readFileSync(await problems.path(), 'utf8').match(/is not a price/g)).toHaveLength(1_032);
});

test('Back, Forward and a reload keep the files and the choices, and Close discards them', async ({
  page,
  request,
  shared,
}) => {
  await page.goto('/import');
  await choose(page, { 'kept.csv': 'Title,Fach\nJug,A1' });
  await field(page, 'Field for Fach').selectOption('Reference');
  await field(page, 'Name of the collection').fill('Kept choices');
  await page.reload();
  await expect(chosenFor(page, 'Fach')).toHaveText('Reference');

  await button(page, 'See the items').click();
  await expect(page).toHaveURL(/step=items/);
  await page.reload();
  await expect(page.getByRole('columnheader', { name: 'Reference' })).toBeVisible();
  await page.goBack();
  await expect(field(page, 'Name of the collection')).toHaveValue('Kept choices');
  await page.goForward();
  await button(page, 'Import 1 item').click();
  await expect(page.getByText('1 item added.')).toBeVisible();
  expect(await itemsOf(request, 'kept-choices', 'reference')).toEqual([{ reference: 'A1' }]);

  await page.goto('/import');
  await choose(page, { 'left.csv': 'Title\nJug' });
  await expect(chosenFor(page, 'Title')).toHaveText('Name');
  const id = new URL(page.url()).searchParams.get('draft');
  const staged = () => readdirSync(path.join(shared.dataDir, 'staging'));
  expect(staged()).toContain(id);
  await link(page, 'Close').click();
  await expect.poll(staged).not.toContain(id);
});

test('a dropped file that is no table is named as such', async ({ page }) => {
  await page.goto('/import');
  await chooserOf(page, 'Choose files');
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['%PDF-1.7'], 'list.pdf'));
    return transfer;
  });
  await field(page, 'Files to import').dispatchEvent('drop', { dataTransfer });
  await expect(alert(page)).toContainText('but a PDF document');
  await expect(button(page, 'See the items')).toBeDisabled();
});

test.describe('on a phone, in the dark', () => {
  test.use({ ...PHONE, colorScheme: 'dark' });

  test('a folder is taken whole, and the column for the name is asked for', async ({
    page,
    folder,
  }) => {
    mkdirSync(path.join(folder, 'scans'));
    writeFileSync(path.join(folder, 'scans/1.png'), await picture());
    writeFileSync(path.join(folder, 'list.csv'), 'Thing,Photo\nDenarius,scans/1.png');
    await page.goto('/import');
    await (await chooserOf(page, 'Choose a folder')).setFiles(folder);
    await expect(alert(page)).toContainText('Which column holds the name');
    await button(page, 'Thing').tap();
    await expect(chosenFor(page, 'Photo')).toHaveText('Pictures');
    await expectAccessible(page);

    await button(page, 'See the items').tap();
    await expect(page.getByRole('row', { name: /Denarius/ })).toContainText('1.png');
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });
});
