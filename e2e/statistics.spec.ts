import { readFile } from 'node:fs/promises';
import { statsResultSchema } from '#lib/reads/statistics/stats-result.ts';
import { expect, test } from './support/fixtures.ts';
import {
  button,
  expectAccessible,
  names,
  option,
  pane,
  PHONE,
  total,
  visit,
} from './support/screen.ts';

const card = (page, name) => page.getByRole('region', { name, exact: true });
const tab = (page, name) =>
  page.getByRole('navigation', { name: 'Views' }).getByRole('link', { name });
const bars = (page) => card(page, 'Break down').getByRole('list').getByRole('link');
const groupNames = (page) => page.getByRole('table').locator('tbody th');
const tableRow = (page, name) =>
  page.getByRole('row').filter({ has: page.getByRole('rowheader', { name, exact: true }) });
const figures = (page, name) => tableRow(page, name).getByRole('cell');
const pager = (page, name) => page.getByRole('navigation', { name });

test('the route gives typed groups, and names what it cannot read', async ({ request }) => {
  const route = '/api/v1/collections/stamps/stats';
  const query = 'groupBy=topic,century&measure=count,sum:price,min:year&sort=-count&limit=1';
  expect(statsResultSchema.parse(await (await request.get(`${route}?${query}`)).json())).toEqual({
    groups: [
      {
        topic: 'boat, sailing',
        century: 1900,
        count: 2,
        sumPrice: { EUR: '12.50', USD: '65.00' },
        minYear: 1928,
      },
    ],
    totalGroups: 7,
  });
  const refusal = await request.get(`${route}?measure=median:price`);
  expect(await refusal.json()).toMatchObject({
    status: 400,
    detail: expect.stringContaining('"measure"'),
  });
});

test('the overview follows the facets, and its figures open their items', async ({ page }) => {
  await visit(page, 'stamps/statistics');
  await expect(card(page, 'Total value').getByRole('link')).toHaveText([
    '€57.50 2 items',
    '£650.00 2 items',
    '$65.00 1 item',
  ]);
  await expect(card(page, 'Top topics').getByRole('link').first()).toHaveText('Classics 3');
  await page.getByLabel('Currency to rank in').selectOption('GBP');
  await card(page, 'Most valuable')
    .getByRole('link', { name: 'Twopenny Blue, 1840 £400.00' })
    .click();
  await expect(pane(page)).toContainText('Its companion');

  await page.goBack();
  await card(page, 'Over time').getByRole('link', { name: '100–1 BC: 1 item' }).click();
  await expect(names(page)).toHaveText(['Denarius']);

  await page.goBack();
  await option(page, 'Topics', 'Classics').check();
  await card(page, 'Missing').getByRole('link', { name: 'No picture 2 items' }).click();
  await expect(names(page)).toHaveText(['Bluenose', 'Cérès']);
});

test('the tabs carry the filters and the table’s sort across', async ({ page }) => {
  await visit(page, 'stamps?country=France&sort=-year');
  await tab(page, 'Statistics').click();
  await expect(tab(page, 'Statistics')).toHaveAttribute('aria-current', 'page');
  await expect(bars(page)).toHaveText(['France 2']);
  await option(page, 'Country', 'Canada').check();
  await expect(bars(page)).toHaveText(['France 2', 'Canada 1']);
  await tab(page, 'Items').click();
  await expect(names(page)).toHaveText(['Normandie', 'Bluenose', 'Cérès']);
});

test('the builder groups, measures and sorts, and keeps that in the address', async ({ page }) => {
  await visit(page, 'stamps/statistics');
  await page.getByLabel('First field').selectOption('Topic');
  await button(page, 'Add measure').click();
  await page.getByRole('menuitem', { name: 'Value' }).click();
  await page.getByRole('menuitem', { name: 'Sum' }).click();
  await button(page, 'Sum of value (GBP)').click();
  await expect(page).toHaveURL(/groupSort=-sumValue.GBP/);

  await page.reload();
  await expect(groupNames(page)).toHaveText([
    'Queens',
    'Classics',
    'boat, sailing',
    'Ships',
    'Not set',
  ]);
  await expect(figures(page, 'Classics')).toHaveText(['3', '€45.00', '£250.00', '$65.00']);
  await expect(figures(page, 'All items')).toHaveText(['7', '€57.50', '£650.00', '$65.00']);
  await tableRow(page, 'Classics').getByRole('link', { name: '£250.00' }).click();
  await expect(names(page)).toHaveText(['Penny Black']);
});

test('an average skips blanks, and opens only the items that have a value', async ({ page }) => {
  await visit(page, 'stamps/statistics?groupBy=&measure=avg:price,avg:year');
  await expect(figures(page, 'All items')).toHaveText(['€28.75', '£325.00', '$65.00', '1555']);
  await figures(page, 'All items').last().click();
  await expect(button(page, 'Remove filter Year: is set')).toBeVisible();
  await expect(total(page)).toHaveText('6 items');
});

for (const [query, bar, expected] of [
  [
    'groupBy=topic&topic=Queens&topic=Ships&topicMatch=any',
    'Classics 2',
    ['Bluenose', 'Penny Black'],
  ],
  ['groupBy=decade&year=1930..&yearMatch=overlap', '1920s 1', ['Bluenose']],
  ['groupBy=decade&year=1930..&yearMatch=overlap', '1930s 1', ['Normandie']],
  ['groupBy=decade&year=1845..1935', '1840s 1', ['Cérès']],
  ['groupBy=currency&country=Roman Republic&country=France', 'Not set 1', ['Denarius']],
]) {
  test(`under ${query}, the bar "${bar}" opens what it counted`, async ({ page }) => {
    await visit(page, `stamps/statistics?${query}`);
    await bars(page).filter({ hasText: bar }).click();
    await expect(names(page)).toHaveText(expected);
  });
}

test('two fields give a pivot, whose totals count an item once', async ({ page }) => {
  await visit(page, 'stamps/statistics?groupBy=topic&period=year');
  await page.getByLabel('Second field').selectOption('Century');
  await expect(page.getByRole('columnheader')).toHaveText([
    'Topic',
    'All',
    '100–1 BC',
    '1800s',
    '1900s',
    'Not set',
  ]);
  await expect(figures(page, 'Classics')).toHaveText(['3', '–', '2', '1', '–']);
  await expect(figures(page, 'All items')).toHaveText(['7', '1', '3', '2', '1']);
  await figures(page, 'Classics').nth(2).click();
  await expect(names(page)).toHaveText(['Cérès', 'Penny Black']);

  await page.goBack();
  await button(page, 'List').click();
  await expect(bars(page)).toHaveCount(7);
});

test('many groups come in pages, and the download holds them all', async ({ page }) => {
  await visit(page, 'many/statistics?groupBy=topic,decade');
  await button(pager(page, 'Rows'), 'Next page').click();
  await button(pager(page, 'Columns'), 'Last page').click();
  await expect(pager(page, 'Rows')).toContainText('21–40 of 300');
  await expect(pager(page, 'Columns')).toContainText('97–101 of 101');
  await expect(groupNames(page).first()).toHaveText('Topic 20');

  const downloading = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Download CSV' }).click();
  const download = await downloading;
  const lines = (await readFile(await download.path(), 'utf8')).trim().split('\r\n');
  expect(download.suggestedFilename()).toBe('many-statistics.csv');
  expect([lines.length, ...lines.slice(0, 2)]).toEqual([
    1_001,
    'Topic,Decade,Items',
    'Topic 0,1000,1',
  ]);

  await page.getByLabel('Year from').fill('1500');
  await page.keyboard.press('Enter');
  await expect(pager(page, 'Rows')).toContainText('Rows 1–20 of 300');
});

test('a failure, an unreadable link and an empty result each say so', async ({ page }) => {
  await visit(page, 'stamps/statistics?groupBy=custom.gone');
  await expect(card(page, 'Break down').getByRole('alert')).toContainText('no field "custom.gone"');
  await visit(page, 'stamps/statistics?groupBy=colour');
  await button(page, 'Show the usual statistics').click();
  await expect(bars(page)).toHaveCount(5);
  await page.getByRole('searchbox', { name: 'Search' }).fill('zebra');
  await expect(page.getByText('No items match')).toBeVisible();
});

for (const [colorScheme, groupBy] of [
  ['light', 'country'],
  ['light', 'topic,decade'],
  ['dark', 'topic,decade'],
]) {
  test(`the ${colorScheme} page by ${groupBy} passes axe`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await visit(page, `stamps/statistics?groupBy=${groupBy}&measure=count,avg:price`);
    await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
    await expectAccessible(page);
  });
}

test.describe('on a phone', () => {
  test.use(PHONE);

  test('nothing is wider than the screen, and the other tab is a tap away', async ({ page }) => {
    await visit(page, 'many/statistics?groupBy=topic,year');
    await expect(page.getByRole('table', { name: 'Pivot' })).toBeVisible();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    await tab(page, 'Items').tap();
    await expect(tab(page, 'Statistics')).toBeVisible();
    await expect(total(page)).toHaveText('1,000 items');
  });
});
