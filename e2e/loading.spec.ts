import { expect, test } from './support/fixtures.ts';
import { button, facet, option, pane, row, total, visit } from './support/screen.ts';

/** Words that are in the code of one part, and of no other. */
const MARKS = { viewer: 'yarl__', charts: 'Figure to chart', wizard: 'Drop a spreadsheet here' };

test('the viewer, the charts and the wizard are fetched only when they are used', async ({
  page,
}) => {
  const scripts = [];
  page.on('response', (response) => {
    if (response.url().endsWith('.js')) scripts.push(response.text());
  });
  async function fetchedParts() {
    const code = (await Promise.all(scripts)).join();
    return Object.keys(MARKS).filter((part) => code.includes(MARKS[part]));
  }
  const link = (name) => page.getByRole('link', { name, exact: true });

  await visit(page, 'stamps');
  await row(page, 'Penny Black').click();
  const picture = pane(page).getByRole('img', { name: 'Penny Black' });
  for (const place of [link('Import'), link('Statistics'), picture]) await place.hover();
  await page.waitForLoadState('networkidle');
  expect(await fetchedParts()).toEqual([]);

  await picture.click();
  await expect(button(page, 'Zoom in')).toBeVisible();
  expect(await fetchedParts()).toEqual(['viewer']);
  await button(page, 'Close').click();
  await link('Statistics').click();
  await expect(page.getByRole('region', { name: 'Break down' })).toBeVisible();
  expect(await fetchedParts()).toEqual(['viewer', 'charts']);
  await link('Import').click();
  await expect(button(page, 'Choose files')).toBeVisible();
  expect(await fetchedParts()).toEqual(['viewer', 'charts', 'wizard']);
});

test('a custom facet is counted only while it is unfolded', async ({
  page,
  importCsv,
  collection,
}) => {
  const { slug } = await collection();
  await importCsv(slug, 'name,country,signed\nA,France,yes\nB,France,no\nC,Italy,yes\n');
  const heading = facet(page, 'Signed').locator('summary');
  await visit(page, slug);
  await expect(option(page, 'Signed', 'Yes 2')).toBeVisible();

  await heading.click();
  await expect(facet(page, 'Signed').locator('input')).toHaveCount(0);
  const counted = [];
  page.on('request', (request) => {
    if (request.url().includes('facets=custom.')) counted.push(request.url());
  });
  await option(page, 'Country', 'France').check();
  await expect(total(page)).toHaveText('2 items');
  expect(counted).toEqual([]);

  await heading.click();
  await expect(option(page, 'Signed', 'Yes 1')).toBeVisible();
  expect(counted).toHaveLength(1);
});
