import { expect, test } from './support/fixtures.ts';
import { button, facet, names, option, total, visit } from './support/screen.ts';

test('facets filter the rows, and their counts follow', async ({ page }) => {
  await visit(page, 'stamps');
  await expect(total(page)).toHaveText('7 items');

  await option(page, 'Country', 'France 2').check();
  await expect(names(page)).toHaveText(['Cérès', 'Normandie']);
  await option(page, 'Country', 'Canada 1').check();
  await option(page, 'Topics', 'Ships 2').check();
  await option(page, 'Topics', 'Classics 1').check();
  await expect(names(page)).toHaveText(['Bluenose']);
  await expect(option(page, 'Country', 'France 0')).toBeChecked();

  await button(page, 'Match any').click();
  await expect(total(page)).toHaveText('3 items');
  await expect(page).toHaveURL(
    /country=France&country=Canada&topic=Ships&topic=Classics&topicMatch=any/,
  );

  await button(page, 'Remove filter Country: France').click();
  await expect(names(page)).toHaveText(['Bluenose']);
  await button(page, 'Clear all').click();
  await expect(total(page)).toHaveText('7 items');
});

test('reload and Back keep to the address', async ({ page }) => {
  await visit(page, 'stamps');
  await option(page, 'Topics', 'boat, sailing').check();
  await expect(page).toHaveURL(/topic=/);
  await option(page, 'Country', 'France').check();
  await expect(page).toHaveURL(/country=France/);

  await page.reload();
  await expect(names(page)).toHaveText(['Normandie']);
  await page.goBack();
  await expect(names(page)).toHaveText(['Bluenose', 'Normandie']);
  await expect(option(page, 'Country', 'France')).not.toBeChecked();
});

test('years filter by range, by overlap, by "not set" and from the histogram', async ({ page }) => {
  await visit(page, 'stamps');
  await page.getByLabel('Year from').fill('1930');
  await page.keyboard.press('Enter');
  await expect(names(page)).toHaveText(['Normandie']);
  await option(page, 'Year', 'Include overlapping dates').check();
  await expect(names(page)).toHaveText(['Bluenose', 'Normandie']);
  await option(page, 'Year', 'Not set 1').check();
  await expect(total(page)).toHaveText('3 items');

  await button(page, 'Clear all').click();
  await expect(total(page)).toHaveText('7 items');
  await facet(page, 'Year')
    .getByRole('img')
    .click({ position: { x: 2, y: 30 } });
  await expect(names(page)).toHaveText(['Denarius']);
  await expect(page.getByLabel('Year from')).toHaveValue('63 BC');
});

test('a price range takes a decimal comma, and says what it cannot read', async ({ page }) => {
  await visit(page, 'stamps');
  await page.getByLabel('Price from').fill('12,50');
  await page.getByLabel('Price to').fill('cheap');
  await page.keyboard.press('Enter');
  await expect(facet(page, 'Price')).toContainText('Type an amount');
  await page.getByLabel('Price to').fill('65');
  await page.keyboard.press('Enter');
  await expect(names(page)).toHaveText(['Bluenose', 'Cérès', 'Normandie']);
  await option(page, 'Price', 'USD 1').check();
  await expect(names(page)).toHaveText(['Bluenose']);
});

test('a long facet can be searched beyond its top values', async ({ page }) => {
  await visit(page, 'many');
  await page.getByLabel('Find a topic').fill('299');
  await option(page, 'Topics', 'Topic 299 3').check();
  await expect(names(page)).toHaveText(['No. 300', 'No. 600', 'No. 900']);
});

test('search follows the keys as they are typed', async ({ page }) => {
  await visit(page, 'stamps');
  await page.keyboard.press('/');
  await page.keyboard.type('ceres');
  await expect(names(page)).toHaveText(['Cérès']);
  await page.keyboard.type(' zebra');
  await expect(page.getByText('No items match')).toBeVisible();
  await expect(page.getByRole('searchbox', { name: 'Search' })).toHaveValue('ceres zebra');
  await button(page, 'Clear search and filters').click();
  await expect(names(page)).toHaveCount(7);
});

test('a link that cannot be read says why, and offers a way on', async ({ page }) => {
  await page.goto('/collections/stamps?year=soon');
  await expect(page.getByRole('main').getByRole('alert')).toContainText('"year" must be a year');
  // A click does nothing until the page is live, and takes the button away once it is.
  const showAll = button(page, 'Show all items');
  await expect(async () => {
    if (await showAll.isVisible()) await showAll.click({ timeout: 1_000 });
    await expect(names(page)).toHaveCount(7, { timeout: 1_000 });
  }).toPass();
});
