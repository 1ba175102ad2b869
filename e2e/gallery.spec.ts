import { plainImage } from '#testing/seed.ts';
import { apiOf } from './support/api.ts';
import { expect, test } from './support/fixtures.ts';
import { button, grid, isAction, names, option, pane, row, rows, visit } from './support/screen.ts';

const openTile = (page) => page.getByRole('row', { selected: true });

test('the gallery reads only what it shows, and shares filters, ticks and details', async ({
  page,
}) => {
  await visit(page, 'stamps?sort=-year');
  const asking = page.waitForRequest(isAction);
  await button(page, 'Show as a gallery').click();
  const [, query] = (await asking).postDataJSON();
  expect(new URLSearchParams(query).get('fields')).toBe(
    'id,name,summary,dateText,year,country,smallImage',
  );
  await expect(page).toHaveURL(/display=gallery/);

  await option(page, 'Topics', 'Classics').check();
  await page.reload();
  await expect(names(page)).toHaveText(['Bluenose', 'Cérès', 'Penny Black']);
  await expect(row(page, 'Bluenose')).toHaveText(/A racing schooner.*c\.1928–30.*Canada/);
  await option(page, 'Country', 'France').waitFor();
  await row(page, 'Bluenose').getByRole('checkbox').click();
  await row(page, 'Penny Black')
    .getByRole('checkbox')
    .click({ modifiers: ['Shift'] });
  await row(page, 'Penny Black').click();
  await expect(pane(page)).toContainText('Engraved by Heath');

  await page.keyboard.press('g');
  await expect(page.getByRole('columnheader', { name: 'Price' })).toBeVisible();
  await expect(page.getByRole('group', { name: 'Ticked items' })).toContainText('3 ticked');
  await expect(openTile(page)).toContainText('£250.00');
  await expect(grid(page)).toBeFocused();

  await visit(page, 'stamps?display=gallery&q=penn');
  await expect(row(page, 'Penny Black').locator('mark')).toHaveText('Penn');
});

test('arrows move in two dimensions, and few of 1,000 covers are in the page', async ({ page }) => {
  await visit(page, 'many?display=gallery');
  async function press(key, number) {
    await page.keyboard.press(key);
    await expect(openTile(page).locator('[data-field=name]')).toHaveText(`No. ${number}`);
    await expect(openTile(page)).toBeInViewport({ ratio: 0.95 });
  }
  await press('ArrowRight', 1);
  await press('ArrowRight', 2);
  // Three covers fit between the filters and the details.
  const { x } = await openTile(page).boundingBox();
  for (let number = 5; number <= 92; number += 3) await press('ArrowDown', number);
  expect((await openTile(page).boundingBox()).x).toBe(x);
  await press('ArrowUp', 89);
  await press('ArrowLeft', 88);
  await press('ArrowLeft', 87);
  await page.keyboard.press('Escape');
  await expect(pane(page)).toBeHidden();
  await expect(row(page, 'No. 87')).toBeInViewport({ ratio: 0.95 });

  await expect(async () => {
    await grid(page).evaluate((element) => element.scrollTo(0, element.scrollHeight));
    await expect(names(page).last()).toHaveText('No. 1000', { timeout: 200 });
  }).toPass({ intervals: [50] });
  await expect(names(page).last()).toBeInViewport();
  expect(await rows(page).count()).toBeLessThan(40);
});

test.describe('on a dense screen', () => {
  test.use({ deviceScaleFactor: 2 });

  test('a cover is sharp, and stays where the server put it', async ({
    page,
    collection,
    baseURL,
  }) => {
    const { slug, ids } = await collection([{ name: 'A scan' }, { name: 'No picture' }]);
    const scan = await plainImage(1800, 1200).png().toBuffer();
    await apiOf(baseURL)('POST', `/items/${ids[0]}/images`, scan);
    const held = Promise.withResolvers();
    await page.route(/\.(js|webp)$/, (route) => held.promise.then(() => route.continue()));
    const places = async () =>
      Promise.all((await rows(page).all()).map((tile) => tile.boundingBox()));
    await page.goto(`/collections/${slug}?display=gallery`, { waitUntil: 'commit' });
    await expect(names(page).last()).toBeVisible();
    const before = await places();

    const loading = page.waitForResponse(/\.webp$/);
    held.resolve();
    const response = await loading;
    expect([response.url().split('/').at(-1), response.status()]).toEqual(['medium.webp', 200]);
    await expect(page.getByText('2 items')).toBeVisible();
    expect(await places()).toEqual(before);
  });
});
