import { expect, test } from './support/fixtures.ts';
import { button, facet, grid, names, option, rows, visit } from './support/screen.ts';

const ROWS = Array.from({ length: 12 }, (_, at) =>
  [`Coin ${at + 1}`, ['Silver', 'Copper'][at % 2], 2_352_890 + at, 1900 + at, 'Town'].join(),
);
const headings = (page) => grid(page).getByRole('columnheader').filter({ hasNotText: 'Tick all' });

test('a collection is laid out by its data, until an editor chooses', async ({
  page,
  importCsv,
}) => {
  await importCsv('laid-out', ['name,metal_used,TMS,year,kept_in', ...ROWS].join('\n'));
  await visit(page, 'laid-out');
  await expect(headings(page)).toHaveText(['Name', 'Metal used', 'Year', 'TMS']);
  await expect(rows(page).first()).toContainText('2352890');
  await expect(option(page, 'Metal used', 'Silver')).toBeVisible();
  await expect(facet(page, 'Country')).toBeHidden();

  await button(page, 'Columns').click();
  await page.getByRole('checkbox', { name: 'TMS' }).uncheck();
  await page.keyboard.press('Escape');
  await button(page, 'Choose the filters that are always shown').click();
  await page.getByRole('dialog').getByRole('checkbox', { name: 'Kept in' }).check();
  await page.keyboard.press('Escape');
  await button(grid(page), 'Name').click();
  await button(page, 'Sort: Name').click();
  await page.getByRole('menuitem', { name: 'Always sort this way' }).click();
  const stored = async () => (await page.request.get('/api/v1/collections/laid-out')).json();
  await expect.poll(stored).toMatchObject({ layout: { sort: '-name' } });

  // A link's own columns win, and a change to them is not the collection's.
  await visit(page, 'laid-out?columns=name,year');
  await button(page, 'Columns').click();
  await page.getByRole('checkbox', { name: 'Year', exact: true }).uncheck();
  await expect(headings(page)).toHaveText(['Name']);

  await visit(page, 'laid-out');
  await expect(headings(page)).toHaveText(['Name', 'Metal used', 'Year']);
  await expect(names(page).first()).toHaveText('Coin 12');
  await expect(option(page, 'Kept in', 'Town')).toBeVisible();

  await page.getByRole('link', { name: 'Statistics' }).click();
  await expect(page.getByRole('main').getByRole('heading', { level: 2 })).toHaveText([
    ...['Items', 'Missing', 'Over time', 'Metal used', 'Kept in', 'Break down'],
  ]);
});
