import { expect, test } from './support/fixtures.ts';
import {
  button,
  expectAccessible,
  field,
  goByMenu,
  pane,
  PHONE,
  row,
  visit,
} from './support/screen.ts';

const card = (page, name) => page.getByRole('main').getByRole('link', { name });

test('the logo leads to every collection, and one search covers them all', async ({
  page,
  collection,
}) => {
  const priced = (amount, currency) => ({ price: { amount, currency } });
  await collection(
    [
      { name: 'A quokka asleep', ...priced('2.50', 'EUR'), quantity: 2 },
      { name: 'Wallaby', description: 'Often taken for a quokka', ...priced('7', 'GBP') },
    ],
    'Marsupials',
  );
  const { slug, ids } = await collection([{ name: 'Quokka', reference: 'Q1' }], 'Islanders');
  await visit(page, 'stamps');
  await page.getByRole('link', { name: 'Vitrine' }).click();
  await expect(card(page, 'Marsupials')).toContainText('2 items · €5.00 · £7.00');
  await expectAccessible(page);

  await page.keyboard.press('/');
  await page.keyboard.type('quokka');
  await expect(page).toHaveURL('/?q=quokka');
  await expect(page.getByRole('main').getByRole('link')).toHaveText([
    'QuokkaIslanders · Q1',
    'A quokka asleepMarsupials€2.50',
    /^WallabyMarsupialsDescription: .*taken for a quokka£7.00$/,
  ]);
  await expectAccessible(page);
  await card(page, 'Islanders').click();
  await expect(page).toHaveURL(`/collections/${slug}?q=quokka&item=${ids[0]}`);
  await expect(pane(page)).toContainText('Quokka');
});

test('Trash keeps the top bar of its collection', async ({ page, collection }) => {
  const { slug } = await collection([], 'Kept bar');
  await page.goto(`/trash?collection=${slug}`, { waitUntil: 'networkidle' });
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Kept bar');
  await goByMenu(page, 'Settings');
  await expect(page).toHaveURL(`/account?collection=${slug}`);
  await button(page, 'Add item').click();
  await expect(page).toHaveURL(`/collections/${slug}?item=new`);
});

test.describe('in Britain', () => {
  test.use({ locale: 'en-GB' });

  test('a new collection starts with the pound', async ({ page }) => {
    await page.goto('/', { waitUntil: 'networkidle' });
    await button(page, 'New collection').click();
    await expect(field(page, 'Usual currency')).toHaveValue('GBP');
  });
});

for (const [screen, settings] of Object.entries({ 'a wide screen': {}, 'a phone': PHONE })) {
  test.describe(`on ${screen}`, () => {
    test.use(settings);

    test('a toast covers neither the bulk bar, the form nor the facets', async ({
      page,
      collection,
    }) => {
      await visit(page, (await collection([{ name: 'Dove' }, { name: 'Swan' }])).slug);
      await row(page, 'Swan').getByRole('checkbox').check();
      await row(page, 'Dove').click();
      await button(pane(page), 'Edit').click();
      await field(pane(page), 'Name').fill('Basel Dove');
      await button(pane(page), 'Save').click();
      const toast = page.locator('.popup', { has: button(page, 'Undo') });

      async function expectClearOf(part) {
        const [own, other] = [await toast.boundingBox(), await part.boundingBox()];
        expect(other.y + other.height <= own.y || other.x >= own.x + own.width).toBe(true);
      }
      await button(pane(page), 'Edit').click();
      await expectClearOf(pane(page));
      await button(pane(page), 'Cancel').click();
      await button(page, 'Close details').click();
      await expectClearOf(page.getByRole('group', { name: 'Ticked items' }));
      if (settings !== PHONE)
        await expectClearOf(page.getByRole('complementary', { name: 'Filters' }));
    });
  });
}
