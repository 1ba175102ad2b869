import { expect, test } from './support/fixtures.ts';
import {
  button,
  dialog,
  expectAccessible,
  field,
  goByMenu,
  names,
  option,
  row,
  total,
  visit,
} from './support/screen.ts';

const ITEMS = [
  { name: 'A', country: 'Deutschland', topics: ['Old'] },
  { name: 'B', country: 'Deutschland' },
  { name: 'C', country: 'Germany', topics: ['Old'] },
  { name: 'D', country: 'France' },
];
const tick = (page, name) => row(page, new RegExp(`^Tick${name}`)).getByRole('checkbox');
const bar = (page) => page.getByRole('group', { name: 'Ticked items' });

test('ticked rows get a field and topics, each undone as one step', async ({
  page,
  collection,
}) => {
  await visit(page, (await collection(ITEMS)).slug);
  await tick(page, 'A').click();
  await tick(page, 'C').click({ modifiers: ['Shift'] });
  await button(bar(page), 'Set a field').click();
  await field(page, 'Field').selectOption('Price');
  await field(dialog(page, 'Set a field'), 'Price').fill('7,5');
  await expectAccessible(page);
  await button(page, 'Set it on 3 items').click();
  await expect(option(page, 'Price', 'EUR 3')).toBeVisible();

  await field(page, 'Tick all').check();
  await tick(page, 'C').uncheck();
  await button(bar(page), 'Topics').click();
  await field(page, 'Topics to add').fill('New');
  await page.keyboard.press('Enter');
  await field(page, 'Topics to remove').fill('old');
  await page.keyboard.press('Enter');
  await button(page, 'Change 3 items').click();
  await expect(option(page, 'Topics', 'New 3')).toBeVisible();
  await expect(option(page, 'Topics', 'Old 1')).toBeVisible();

  await goByMenu(page, 'History');
  await button(page, 'Undo: Edited 3 items').click();
  await expect(page.getByRole('deletion')).toHaveText('Edited 3 items');
  await button(page, 'Undo: Changed the topics of 3 items').click();
  await expect(page.getByRole('deletion')).toHaveText([
    'Changed the topics of 3 items',
    'Edited 3 items',
  ]);
});

test('everything that matches moves, or goes to the trash and back', async ({
  page,
  collection,
}) => {
  const target = await collection([], 'Germans');
  await visit(page, `${(await collection(ITEMS)).slug}?country=Deutschland`);
  await field(page, 'Tick all').check();
  await button(bar(page), 'Move').click();
  await field(page, 'Collection').selectOption(target.slug);
  await button(page, 'Move 2 items').click();
  await expect(total(page)).toHaveText('0 items');

  await visit(page, `${target.slug}?country=Deutschland`);
  await field(page, 'Tick all').check();
  await button(bar(page), 'Trash').click();
  await button(page, 'Trash 2 items').click();
  await expect(total(page)).toHaveText('0 items');
  await goByMenu(page, 'Trash');
  await button(page, 'Restore A').click();
  await expect(button(page, 'Restore A')).toBeHidden();
  await button(page, 'Empty the trash').click();
  await button(page, 'Delete for good').click();
  await expect(page.getByText('No items here.')).toBeVisible();
  await visit(page, target.slug);
  await expect(names(page)).toHaveText(['A']);
});

test('suggestions that come after Enter stay closed', async ({ page, collection }) => {
  await visit(page, (await collection(ITEMS)).slug);
  const held = Promise.withResolvers();
  await page.route('**/suggestions?*', (route) => held.promise.then(() => route.continue()));
  await field(page, 'Tick all').check();
  await button(bar(page), 'Topics').click();
  await field(page, 'Topics to remove').fill('old');
  await page.keyboard.press('Enter');
  held.resolve();
  await expect(button(page, 'Remove old')).toBeVisible();
  await button(page, 'Change 4 items').click();
  await expect(option(page, 'Topics', 'Not set 4')).toBeVisible();
});

test('one country is merged into another', async ({ page, collection }) => {
  await visit(page, (await collection(ITEMS)).slug);
  await goByMenu(page, 'Tidy up');
  await button(page, 'Rename Deutschland').click();
  await field(page, 'New name').fill('Germany');
  await expect(field(page, 'New name')).toHaveAccessibleDescription(/joins the 1 item/);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('region', { name: 'Values' }).getByRole('listitem')).toHaveText([
    /Germany.*3 items/,
    /France/,
  ]);
  await expectAccessible(page);
});
