import { expect, test } from './support/fixtures.ts';
import {
  button,
  expectAccessible,
  facet,
  field,
  names,
  option,
  pane,
  total,
  visit,
} from './support/screen.ts';

const TYPES = { Metal: 'text', Marks: 'list', Weight: 'number', Paid: 'money' };
const paid = (amount, currency) => ({ amount, currency });
const COINS = {
  As: { metal: 'Bronze', marks: ['Cast'], weight: '270', paid: paid('40', 'EUR') },
  Aureus: { metal: 'Gold, Aureus', marks: ['Struck'], weight: '8', paid: paid('900', 'EUR') },
  Ducat: { metal: 'Rotgöld', marks: ['Struck', 'Holed'], weight: '3.5', paid: paid('300', 'USD') },
};

async function coins(request, collection) {
  const { slug } = await collection();
  const path = `/api/v1/collections/${slug}`;
  for (const [label, type] of Object.entries(TYPES))
    await request.post(`${path}/fields`, { data: { label, type } });
  const ids = [];
  for (const [name, custom] of Object.entries(COINS)) {
    const data = { name, custom, quantity: ids.length + 1 };
    ids.push((await (await request.post(`${path}/items`, { data })).json()).id);
  }
  const facets = ['quantity', ...Object.keys(COINS.As).map((key) => `custom.${key}`)];
  await request.patch(path, { data: { layout: { facets } } });
  return { slug, ids };
}

test('a text is filtered by a value or by a part of it', async ({ page, request, collection }) => {
  await visit(page, (await coins(request, collection)).slug);
  await page.getByLabel('Find in Metal').fill('GOLD');
  await expect(facet(page, 'Metal').locator('label')).toHaveText([
    'Contains “GOLD”',
    'Gold, Aureus1',
    'Rotgöld1',
  ]);
  await page.keyboard.press('Enter');
  await expect(names(page)).toHaveText(['Aureus', 'Ducat']);
  await expect(page).toHaveURL(/contains=custom.metal:GOLD/);

  await page.reload();
  await option(page, 'Metal', 'Bronze 1').check();
  await expect(total(page)).toHaveText('3 items');
  await expectAccessible(page);
  await button(page, 'Remove filter Metal: contains “GOLD”').click();
  await expect(names(page)).toHaveText(['As']);
  await expect(option(page, 'Marks', 'Cast 1')).toBeVisible();
});

test('numbers, money and the quantity have histograms', async ({ page, request, collection }) => {
  await visit(page, (await coins(request, collection)).slug);
  const firstBar = (title) =>
    facet(page, title)
      .getByRole('img')
      .click({ position: { x: 2, y: 30 } });
  await firstBar('Weight');
  await expect(names(page)).toHaveText(['Ducat']);
  await button(page, 'Clear all').click();

  await page.getByLabel('Paid currency').selectOption('USD');
  await firstBar('Paid');
  await expect(button(page, 'Remove filter Paid: 300 USD')).toBeVisible();
  await button(page, 'Clear all').click();

  await page.getByLabel('Quantity from').fill('2');
  await page.keyboard.press('Enter');
  await expect(names(page)).toHaveText(['Aureus', 'Ducat']);
});

test('the form suggests values in use, and a text can still have lines', async ({
  page,
  request,
  collection,
}) => {
  const { slug, ids } = await coins(request, collection);
  await visit(page, `${slug}?item=${ids[0]}`);
  await button(pane(page), 'Edit').click();
  await field(pane(page), 'Marks').fill('');
  await page.keyboard.type('hol');
  await page.getByRole('option', { name: 'Holed' }).click();

  await field(pane(page), 'Metal').fill('');
  await page.keyboard.type('rot');
  await expect(page.getByRole('option', { name: 'Rotgöld' })).toBeVisible();
  for (const key of ['ArrowDown', 'Enter', 'Enter', 'b', 'Home', 'a', 'ArrowUp', 'End', '!'])
    await page.keyboard.press(key);
  await button(pane(page), 'Save').click();
  await expect(pane(page).getByRole('article')).toContainText('Rotgöld!');
  expect((await (await request.get(`/api/v1/items/${ids[0]}`)).json()).custom).toMatchObject({
    metal: 'Rotgöld!\nab',
    marks: ['Cast', 'Holed'],
  });
});
