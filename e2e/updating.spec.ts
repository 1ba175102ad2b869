import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from './support/fixtures.ts';
import { alert, choose } from './support/import-wizard.ts';
import { button, expectAccessible, field } from './support/screen.ts';
import { run } from './support/vitrine.ts';

const cards = (...rows) => ['Card,Finish,Paid (EUR),Sleeve', ...rows].join('\n');
const MARCH = cards('Elf,plain,1,red', 'Elf,foil,5,red', 'Orc,plain,2,blue', 'Imp,plain,3,red');
const APRIL = cards('Elf,plain,1.50,red', 'Elf,foil,5,red', 'Orc,plain,2,blue', 'Ent,foil,9,red');

async function pricesOf(request, slug) {
  const response = await request.get(`/api/v1/collections/${slug}/items?sort=id&fields=name,price`);
  return (await response.json()).items.map(({ name, price }) => `${name} ${price.amount}`);
}

async function correctOrc(request, slug) {
  const found = await request.get(`/api/v1/collections/${slug}/items?q=orc&fields=id,version`);
  const [{ id, version }] = (await found.json()).items;
  const data = { version, price: { amount: '4', currency: 'EUR' } };
  expect((await request.patch(`/api/v1/items/${id}`, { data })).ok()).toBe(true);
}

const part = (page, name) => page.getByRole('region', { name, exact: true });

test('a newer export updates by default, shows each change first, and keeps corrections', async ({
  page,
  request,
  importCsv,
}) => {
  await importCsv('monthly', MARCH);
  await correctOrc(request, 'monthly');
  await page.goto('/import');
  await choose(page, { 'april.csv': APRIL });
  await button(page, 'Import there').click();
  await expect(page.getByText('3 of the 4 rows are in the collection already.')).toBeVisible();
  await expect(field(page, 'Key').getByRole('button')).toHaveText(['Name', 'Finish']);
  await field(page, 'Field for Sleeve').selectOption('Leave out');
  await expectAccessible(page);

  await button(page, 'See the changes').click();
  await expect(page.getByRole('definition')).toHaveText(['1', '1', '2', '1']);
  await expect(part(page, 'Changed: Price').getByRole('cell')).toHaveText([
    'Elf',
    '1.00 EUR',
    '1.50 EUR',
  ]);
  await expect(part(page, 'Edited in Vitrine').getByRole('cell')).toHaveText([
    'Orc',
    'Price',
    '4.00 EUR',
    '2.00 EUR',
  ]);
  await expect(part(page, 'Not in the file')).toContainText('Imp');
  await expectAccessible(page);
  await field(page, 'Move it to the trash').check();
  await button(page, 'Import: add 1, change 1, trash 1').click();
  await expect(page.getByText('Kept 1 value edited in Vitrine.')).toBeVisible();
  expect(await pricesOf(request, 'monthly')).toEqual([
    'Elf 1.50',
    'Elf 5.00',
    'Orc 4.00',
    'Ent 9.00',
  ]);

  await page.goto('/import?collection=monthly');
  await choose(page, { 'may.csv': APRIL.replace('blue', 'green') });
  await expect(page.getByText('As in the last import.')).toBeVisible();
  await button(page, 'See the changes').click();
  await expect(button(page, 'Finish, with no changes')).toBeEnabled();
  await field(page, 'Keep what was edited in Vitrine').uncheck();
  await button(page, 'Import: change 1').click();
  await expect(page.getByText('Replaced 1 value edited in Vitrine.')).toBeVisible();
  expect(await pricesOf(request, 'monthly')).toContain('Orc 2.00');
});

test('a key that cannot work stops the preview, until its rows are paired in order', async ({
  page,
  importCsv,
}) => {
  await importCsv('alike', MARCH);
  await page.goto('/import?collection=alike');
  await choose(page, { 'april.csv': APRIL });
  await button(page, 'Remove Finish from the key').click();
  await button(page, 'See the changes').click();
  await expect(alert(page)).toContainText('The key "Elf" is in both row 2 and row 3.');
  await expect(button(page, 'Import')).toBeDisabled();
  await expectAccessible(page);
  await button(page, 'Pair them in order').click();
  await expect(button(page, 'Import: add 1, change 1')).toBeEnabled();
});

test('the command prints what it would do, and then does that', async ({
  request,
  importCsv,
  shared,
  folder,
}) => {
  await importCsv('scripted', MARCH);
  await correctOrc(request, 'scripted');
  const file = path.join(folder, 'april.csv');
  writeFileSync(file, APRIL);
  const vitrine = (flags) =>
    run(shared.dataDir, ['import', file, '--collection', 'scripted', ...flags.split(' ')]);
  const key = '--key name --key custom.finish';

  const [keyless, clashing, dry, wrong] = await Promise.all(
    ['--dry-run', '--dry-run --key name', `--dry-run ${key}`, '--trash-missing'].map(vitrine),
  );
  expect(keyless.stderr).toContain(`To update them instead, use ${key}`);
  expect(clashing).toMatchObject({ status: 1, stderr: expect.stringContaining('“Elf” (id') });
  expect(wrong).toMatchObject({ status: 2, stderr: expect.stringContaining('needs --key') });
  expect(dry.stdout.replace(/item \d+/g, 'item N').split('\n')).toEqual([
    'change item N, row 2: "Elf"',
    '  price: "1.00 EUR" → "1.50 EUR"',
    'change item N, row 4: "Orc"',
    '  price: "4.00 EUR" → "2.00 EUR" (edited in Vitrine)',
    'add row 5: "Ent"',
    'leave item N: "Imp" (not in the file)',
    expect.stringContaining('1 added, 2 changed, 1 unchanged, 1 not in the file. 1 value edited'),
    '',
  ]);
  expect(await pricesOf(request, 'scripted')).toEqual([
    'Elf 1.00',
    'Elf 5.00',
    'Orc 4.00',
    'Imp 3.00',
  ]);

  expect((await vitrine(`${key} --keep-edits --trash-missing`)).status).toBe(0);
  expect(await pricesOf(request, 'scripted')).toEqual([
    'Elf 1.50',
    'Elf 5.00',
    'Orc 4.00',
    'Ent 9.00',
  ]);
});
