import { expect, test } from './support/fixtures.ts';
import { button, expectAccessible, names, pane, PHONE, row, visit } from './support/screen.ts';

const box = (page) => page.getByRole('searchbox', { name: 'Search' });
const offers = (page) => page.getByRole('group', { name: 'Filters that match' });

test('matches are marked in the rows and the details, and markup stays text', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await visit(page, 'stamps?q=pen+ADHES+king+london+quee&columns=name,summary,country');
  const inRow = row(page, 'Penny Black').locator('mark');
  await expect(inRow).toHaveText(['Pen', 'adhes', 'King', 'London']);
  await row(page, 'Penny Black').click();
  const marked = ['Pen', 'adhes', 'King', 'London', 'Quee'];
  await expect(pane(page).locator('mark')).toHaveText(marked);
  await expectAccessible(page);

  await box(page).fill('<img onerror');
  await expect(names(page).locator('mark')).toHaveText(['img', 'onerror']);
  await expect(names(page).locator('img')).toHaveCount(0);

  await box(page).fill('');
  await expect(page.locator('mark')).toHaveCount(0);
});

test('a row and a tile say where they matched, if that is out of sight', async ({
  page,
  collection,
}) => {
  const items = [{ name: 'Aureus', reference: 'RIC# 207' }, { name: 'Copy of RIC 207' }];
  await visit(page, `${(await collection(items)).slug}?q=ric207&columns=name`);
  const notes = page.locator('[data-match]:visible');
  await expect(names(page)).toHaveText(['Aureus', 'Copy of RIC 207']);
  await expect(notes).toHaveText(['Reference: RIC# 207']);
  await expect(notes.locator('mark')).toHaveText(['RIC# 207']);
  await expectAccessible(page);
  await page.keyboard.press('g');
  await expect(page).toHaveURL(/gallery/);
  await expect(notes).toHaveText(['Reference: RIC# 207']);
});

test('the keyboard takes an offered filter, and then a suggested spelling', async ({ page }) => {
  const asked = [];
  page.on('request', (request) => {
    const url = new URL(request.url());
    if (url.pathname.endsWith('/spelling')) asked.push(url.searchParams.get('q'));
  });
  await visit(page, 'stamps');
  await page.keyboard.press('/');
  await page.keyboard.type('c');
  await expect(offers(page).getByRole('button')).toHaveText(['CountryCanada1', 'TopicClassics3']);
  await expectAccessible(page);
  for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  await expect(page).toHaveURL(/stamps\?topic=Classics$/);
  await expect(names(page)).toHaveText(['Bluenose', 'Cérès', 'Penny Black']);
  await expect(box(page)).toBeFocused();

  await page.keyboard.insertText('cerez godess');
  await expect(button(page, 'cérès goddess')).toBeVisible();
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await expect(button(page, 'cérès goddess')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(names(page)).toHaveText(['Cérès']);
  await expect(box(page)).toBeFocused();
  expect(asked).toEqual(['cerez godess']);
});

test.describe('on a phone', () => {
  test.use(PHONE);

  test('a card is marked, and long offers stay within the screen', async ({ page, collection }) => {
    const topics = ['Lighthouses of the northern coast and its islands', 'Lightships'];
    const { slug } = await collection([{ name: 'Light', country: 'Liechtenstein', topics }]);
    await visit(page, slug);
    await box(page).fill('li');
    await expect(row(page, 'Light').locator('mark')).toHaveText(['Li', 'Li']);
    await expect(offers(page)).toBeInViewport({ ratio: 1 });
    await button(page, 'Topic Lightships, 1 item').tap();
    await expect(page).toHaveURL(/\?topic=Lightships$/);
  });
});
