import { expect, test } from './support/fixtures.ts';
import {
  button,
  expectAccessible,
  names,
  option,
  pane,
  PHONE,
  row,
  visit,
} from './support/screen.ts';

for (const [colorScheme, background] of [
  ['light', 'rgb(255, 255, 255)'],
  ['dark', 'rgb(20, 21, 22)'],
]) {
  test(`the ${colorScheme} screen follows the system, and passes axe`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await visit(page, 'stamps?topic=Queens');
    await row(page, 'Penny Black').click();
    await expect(pane(page)).toContainText('Engraved');
    await expect(page.locator('body')).toHaveCSS('background-color', background);
    await expectAccessible(page);
  });
}

test.describe('in German', () => {
  test.use({ locale: 'de-DE' });

  test('money is written the German way', async ({ page }) => {
    await visit(page, 'stamps');
    await expect(row(page, 'Normandie')).toContainText('12,50 €');
  });
});

test.describe('on a phone', () => {
  test.use(PHONE);

  test('a card with long texts keeps its country, date and price in view', async ({
    page,
    collection,
  }) => {
    const long = 'A very long line of words '.repeat(12).trim();
    const item = {
      name: long,
      summary: long,
      country: 'Peru',
      dateText: '63 BC',
      price: { amount: '5' },
    };
    await visit(page, (await collection([item])).slug);
    for (const text of ['Peru', '63 BC', '€5.00']) {
      await expect(row(page, 'Peru').getByText(text)).toBeInViewport({ ratio: 0.99 });
    }
  });

  test('a card with no summary or country gives the room to its name and date', async ({
    page,
    collection,
  }) => {
    const name = 'The harbour at low tide, seen from the north';
    await visit(page, (await collection([{ name, year: 1894 }])).slug);
    const title = names(page).getByText(name);
    expect(await title.evaluate((text) => text.scrollHeight - text.clientHeight)).toBe(0);
    const year = await row(page, name).getByText('1894').boundingBox();
    expect(year.x).toBe((await title.boundingBox()).x);
  });

  test('facets are in a drawer, rows are cards, and the detail fills the screen', async ({
    page,
  }) => {
    await visit(page, 'stamps');
    await expect(page.getByRole('columnheader')).toHaveCount(0);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);

    await button(page, 'Filters').tap();
    await option(page, 'Country', 'France').check();
    await button(page, 'Show 2 items').tap();
    await button(page, 'Sort: Name').tap();
    await page.getByRole('menuitemradio', { name: 'Descending' }).tap();
    await expect(names(page)).toHaveText(['Normandie', 'Cérès']);

    await row(page, 'Cérès').tap();
    expect(await pane(page).boundingBox()).toEqual({ x: 0, y: 0, ...PHONE.viewport });
    await pane(page).getByRole('link', { name: 'Classics' }).tap();
    await expect(pane(page)).toBeHidden();
    await expect(names(page)).toHaveText(['Penny Black', 'Cérès', 'Bluenose']);
  });
});
