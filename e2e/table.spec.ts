import { MARKUP } from './support/catalogues.ts';
import { expect, test } from './support/fixtures.ts';
import { button, grid, isAction, names, option, pane, row, rows, visit } from './support/screen.ts';

test.describe('without scripts', () => {
  test.use({ javaScriptEnabled: false });

  test('the first page is there, since the server draws it', async ({ page }) => {
    await page.goto('/collections/stamps?country=France&sort=-year');
    await expect(names(page)).toHaveText(['Normandie', 'Cérès']);
  });
});

test('a row shows its fields, and a thumbnail in its own proportions', async ({ page }) => {
  await visit(page, 'stamps');
  await expect(row(page, 'Bluenose')).toHaveText(/A racing schooner.*c\.1928–30.*Canada.*\$65\.00/);
  const thumbnail = row(page, 'Twopenny Blue').locator('[data-field=smallImage] img');
  await expect(thumbnail).toHaveJSProperty('naturalWidth', 160);
  const { width, height } = await thumbnail.boundingBox();
  expect(width / height).toBeCloseTo(2, 1);
  await expect(row(page, 'Bluenose').locator('[data-field=country] img')).not.toHaveJSProperty(
    'naturalWidth',
    0,
  );
});

test('markup in a name stays text', async ({ page }) => {
  await visit(page, 'stamps');
  await row(page, 'onerror').click();
  await expect(pane(page).getByRole('heading')).toHaveText(MARKUP);
  await expect(page.locator('img[src=x]')).toHaveCount(0);
});

test('a click on a column sorts up, and another down', async ({ page }) => {
  await visit(page, 'stamps?sort=-id');
  for (const [column, first, last] of [
    ['Picture', 'Penny Black', 'Twopenny Blue'],
    ['Summary', 'Bluenose', 'Cérès'],
    ['Year', 'Denarius', 'Normandie'],
    ['Country', 'Bluenose', 'Penny Black'],
    ['Price', 'Normandie', 'Twopenny Blue'],
    ['Name', MARKUP, 'Twopenny Blue'],
  ]) {
    await test.step(column, async () => {
      await button(grid(page), column).click();
      await expect(names(page).first()).toHaveText(first);
      await button(grid(page), column).click();
      await expect(names(page).first()).toHaveText(last);
      await expect(page.getByRole('columnheader', { name: column })).toHaveAttribute(
        'aria-sort',
        'descending',
      );
    });
  }
});

test('scrolling reaches the last of 1,000 rows with few of them in the page', async ({ page }) => {
  await visit(page, 'many');
  await expect(async () => {
    await grid(page).evaluate((element) => element.scrollTo(0, element.scrollHeight));
    await expect(names(page).last()).toHaveText('No. 1000', { timeout: 200 });
  }).toPass({ intervals: [50] });
  expect(await rows(page).count()).toBeLessThan(40);

  await button(grid(page), 'Name').click();
  await expect(names(page).first()).toHaveText('No. 1000');
  await expect(names(page).first()).toBeInViewport();
});

test('old rows stay while new ones load, and superseded searches are never sent', async ({
  page,
}) => {
  await visit(page, 'stamps');
  const held = Promise.withResolvers();
  const sent = [];
  await page.route('**/collections/stamps*', async (route) => {
    if (isAction(route.request())) sent.push(/q=(\w+)/.exec(route.request().postData())[1]);
    await held.promise;
    await route.continue();
  });
  await page.getByRole('searchbox', { name: 'Search' }).pressSequentially('penny');
  await expect(grid(page)).toHaveAttribute('aria-busy', 'true');
  await expect(names(page)).toHaveCount(7);

  held.resolve();
  await expect(names(page)).toHaveText(['Penny Black']);
  expect(sent).toEqual(['p', 'penny']);
});

test('a slow page is cancelled by its query id once the search has moved on', async ({ page }) => {
  await visit(page, 'stamps');
  const slow = Promise.withResolvers();
  await page.route('**/collections/stamps*', (route) => slow.resolve(route), { times: 1 });
  const search = page.getByRole('searchbox', { name: 'Search' });
  await search.fill('blue');
  const route = await slow.promise;
  const [, , queryId] = route.request().postDataJSON();

  const cancelling = page.waitForResponse(`**/api/reads/${queryId}`);
  await search.fill('penny');
  expect((await cancelling).status()).toBe(204);
  await route.continue();
  await expect(names(page)).toHaveText(['Penny Black']);
});

test('other rows are drawn in the elements that are there', async ({ page }) => {
  await visit(page, 'stamps');
  const firstName = await names(page).first().elementHandle();
  await option(page, 'Country', 'Canada').check();
  await expect(names(page)).toHaveText(['Bluenose']);
  expect(await firstName.textContent()).toBe('Bluenose');
});

test('rows do not wait for the facet counts', async ({ page }) => {
  await visit(page, 'stamps');
  await page.route('**/facets?*', () => undefined);
  await option(page, 'Country', 'Canada').check();
  await expect(names(page)).toHaveText(['Bluenose']);
});

test('the rows are loaded while the pointer rests on a filter or a header', async ({ page }) => {
  await visit(page, 'stamps');
  await page.route('**/collections/stamps*', (route) => route.abort());
  async function clickAfterRest(control) {
    const loading = page.waitForResponse('**/items?*');
    await control.hover();
    await loading;
    await control.click();
  }
  await clickAfterRest(button(grid(page), 'Name'));
  await expect(names(page).last()).toHaveText(MARKUP);
  await clickAfterRest(option(page, 'Country', 'Canada'));
  await expect(names(page)).toHaveText(['Bluenose']);
});

test('a failed read shows as a failure, and can be tried again', async ({ page }) => {
  await visit(page, 'stamps');
  await page.route('**/collections/stamps{*,/items?*}', (route) => route.abort());
  await option(page, 'Country', 'Canada').check();
  await expect(page.getByText('The items could not be loaded')).toBeVisible();
  await page.unrouteAll();
  await button(page.getByRole('main'), 'Try again').click();
  await expect(names(page)).toHaveText(['Bluenose']);
});

test('the switcher lists the collections and opens one', async ({ page }) => {
  await visit(page, 'stamps');
  await button(page, 'Stamps').click();
  await page.getByRole('menuitem', { name: 'Many 1,000' }).click();
  await expect(names(page).first()).toHaveText('No. 1');
  await expect(page).toHaveTitle('Many · Vitrine');
});
