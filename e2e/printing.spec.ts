import jsQR from 'jsqr';
import sharp from 'sharp';
import { expect, test } from './support/fixtures.ts';
import {
  button,
  expectAccessible,
  field,
  pane,
  PHONE,
  row,
  total,
  visit,
} from './support/screen.ts';

const MILLIMETRE = 96 / 25.4;

const bodyRows = (page, table) => page.getByRole('table', { name: table }).locator('tbody tr');
const cellsOf = (rows) =>
  rows.evaluateAll((all) => all.map(({ cells }) => Array.from(cells, (cell) => cell.textContent)));

/** Follows a link of the Print menu in this tab, which is the one that is watched for faults. */
async function printAs(page, group, printout) {
  await button(page, 'Print').click();
  const link = page.getByRole('group', { name: group }).getByRole('menuitem', { name: printout });
  await page.goto(await link.getAttribute('href'), { waitUntil: 'domcontentloaded' });
}

async function expectSoundScreen(page) {
  const wide = page.viewportSize();
  for (const [colorScheme, size] of [
    ['light', PHONE.viewport],
    ['dark', wide],
  ]) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize(size);
    await expectAccessible(page);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(size.width);
  }
}

/** The width and height of each page of the PDF, in millimetres. */
async function printedPages(page) {
  const pdf = (await page.pdf({ preferCSSPageSize: true })).toString('latin1');
  return Array.from(pdf.matchAll(/\/MediaBox \[0 0 (\S+) (\S+)\]/g), ([, ...points]) =>
    points.map((length) => Math.round((length / 72) * 25.4)),
  );
}

async function scan(label) {
  const picture = sharp(await label.screenshot()).ensureAlpha();
  const { data, info } = await picture.raw().toBuffer({ resolveWithObject: true });
  return jsQR(new Uint8ClampedArray(data), info.width, info.height)?.data;
}

test.use({ locale: 'de-DE', deviceScaleFactor: 2 });

test('an inventory lists the filter, with exact totals for each currency', async ({
  page,
  collection,
}) => {
  const priced = [
    { name: 'Long'.repeat(80), year: 1900, cents: 10, currency: 'EUR', quantity: 3 },
    { name: 'طابع بريد قديم', year: 1901, cents: 123_456, currency: 'EUR', quantity: 7 },
    {
      name: 'Guinea',
      year: 1902,
      country: 'United Kingdom',
      cents: 105,
      currency: 'GBP',
      quantity: 2,
    },
  ];
  const { slug } = await collection([
    ...priced.map(({ cents, currency, ...item }) => ({
      ...item,
      price: { amount: (cents / 100).toFixed(2), currency },
    })),
    { name: 'Gift', year: 1903, reference: '00412', country: 'Peru' },
    { name: 'Too old', year: 1800, price: { amount: '5' } },
  ]);
  function totalIn(currency) {
    const items = priced.filter((item) => item.currency === currency);
    const cents = items.reduce((sum, item) => sum + item.cents * item.quantity, 0);
    return (cents / 100).toLocaleString('de-DE', { style: 'currency', currency });
  }

  await visit(page, `${slug}?year=1900..1950&sort=-year`);
  await printAs(page, 'Print 4 items as', 'Inventory');
  await expect(button(page, 'Print')).toBeEnabled();
  await expect(page.getByRole('definition')).toContainText(['1900–1950', 'Year (descending)']);
  expect(await cellsOf(bodyRows(page, 'Totals of 4 items'))).toEqual([
    ['EUR', '2', '10', totalIn('EUR')],
    ['GBP', '1', '2', totalIn('GBP')],
    ['No price', '1', '1', ''],
  ]);
  expect((await cellsOf(bodyRows(page, /^Items/))).slice(0, 2)).toEqual([
    ['1', 'Gift', '00412', '1903', 'Peru', '1', '', ''],
    ['2', 'Guinea', '', '1902', 'United Kingdom', '2', '1,05\u00a0£', '2,10\u00a0£'],
  ]);
  await expectSoundScreen(page);

  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('banner')).toBeHidden();
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  await expect(page.getByRole('article')).toHaveCSS('color', 'rgb(28, 27, 24)');
});

test('ticked items can be printed once their pictures have come or failed', async ({ page }) => {
  await visit(page, 'stamps');
  for (const name of ['Twopenny', 'Penny Black'])
    await row(page, name).getByRole('checkbox').check();
  const held = [];
  await page.route('**/images/**', (route) => void held.push(route));
  await printAs(page, 'Print the 2 ticked as', 'Inventory');
  await expect(bodyRows(page, /^Items/)).toContainText(['Penny Black', 'Twopenny Blue']);
  await expect(page.getByText('Pictures to load: 2')).toBeVisible();

  await held.pop().continue();
  await expect(page.getByText('Pictures to load: 1')).toBeVisible();
  await expect(button(page, 'Print')).toBeDisabled();
  await held.pop().abort();
  await expect(page.getByText('Pictures that failed: 1')).toBeVisible();

  await page.evaluate(() => (window.print = () => (document.title = 'Printed')));
  await button(page, 'Print').click();
  await expect(page).toHaveTitle('Printed');
});

test('a label sits where its sheet has it, and its code follows a moved item', async ({
  baseURL,
  page,
  collection,
}) => {
  const { slug, ids } = await collection([{ name: 'Amphora' }, { name: 'Bowl '.repeat(64) }]);
  const target = await collection([], 'Storeroom');
  await visit(page, slug);
  await printAs(page, 'Print 2 items as', 'Labels');
  await expect(page.getByRole('banner').getByRole('alert')).toContainText('a phone cannot open');
  await expect(button(page, 'Print')).toBeEnabled();
  await field(page, 'Sheet').selectOption('A4 L7651: 65 of 38,1 × 21,2 mm');
  await field(page, 'Start at').selectOption('Row 13, label 5');
  await expect(page.getByRole('list', { name: 'Sheet 2' })).toContainText('Bowl');
  await expectSoundScreen(page);

  await page.emulateMedia({ media: 'print' });
  expect(await printedPages(page)).toEqual(Array(2).fill([210, 297]));
  const label = page.getByRole('listitem').filter({ hasText: 'Amphora' });
  const { x, y, width, height } = await label.boundingBox();
  expect([x, y, width, height].map((pixels) => pixels / MILLIMETRE)).toEqual(
    [4.67 + 4 * 40.64, 10.7 + 12 * 21.2, 38.1, 21.2].map((length) => expect.closeTo(length, 1)),
  );
  const address = await scan(label);
  expect(address).toBe(`${baseURL}/items/${ids[0]}`);

  await page.emulateMedia({ media: 'screen' });
  await visit(page, slug);
  await row(page, 'Amphora').getByRole('checkbox').check();
  await button(page, 'Move').click();
  await field(page, 'Collection').selectOption(target.slug);
  await button(page, 'Move 1 item').click();
  await expect(total(page)).toHaveText('1 item');

  await page.goto(address);
  await expect(page).toHaveURL(`/collections/${target.slug}?item=${ids[0]}`);
  await expect(pane(page).getByRole('heading')).toHaveText('Amphora');

  await page.request.delete(`/api/v1/items/${ids[0]}`);
  await page.goto(address);
  await expect(pane(page)).toContainText('“Amphora” is in the trash.');
});

test('a long printout comes in parts, and a bad address says what is wrong', async ({ page }) => {
  await page.goto('/print/many/labels?stock=5160&part=2');
  await expect(page.getByText('These 1.000 items come in 2 parts')).toBeVisible();
  await expect(page.getByRole('listitem')).toHaveCount(1_000 - 33 * 30);
  await expect(page.getByRole('listitem').first()).toContainText('No. 991');

  await page.goto('/print/many/inventory?part=2');
  await expect(page.getByRole('main').getByRole('alert')).toContainText('There is no part 2');
  await expectAccessible(page);
});
