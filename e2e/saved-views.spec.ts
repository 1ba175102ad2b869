import { expect, test } from './support/fixtures.ts';
import {
  button,
  dialog,
  field,
  goByMenu,
  names,
  option,
  PHONE,
  row,
  visit,
} from './support/screen.ts';

const ITEMS = [
  { name: 'As', country: 'Rome', year: -200 },
  { name: 'Denarius', country: 'Rome', year: -63 },
  { name: 'Obol', country: 'Athens' },
];

const list = (page) => page.getByRole('navigation', { name: 'Saved views' });
const link = (page, name) => list(page).getByRole('link', { name, exact: true });

async function save(page, name) {
  await button(page, 'Save this view').click();
  await field(dialog(page, 'Save this view'), 'Name').fill(name);
  await page.keyboard.press('Enter');
}

async function choose(page, view, name) {
  await button(page, `Change ${view}`).click();
  await page.getByRole('menuitem', { name }).click();
}

test('a view is saved, opened, updated, renamed and deleted', async ({ page, collection }) => {
  const { slug } = await collection(ITEMS);
  await visit(page, `${slug}?country=Rome&sort=-year&display=gallery`);
  await save(page, 'Romans');
  await expect(link(page, 'Romans')).toHaveAttribute('aria-current');
  await save(page, 'romans');
  await expect(field(page, 'Name')).toHaveAccessibleDescription('Name is taken by another view.');

  await visit(page, `${slug}?q=obol`);
  await expect(link(page, 'Romans')).not.toHaveAttribute('aria-current');
  await link(page, 'Romans').click();
  await expect(names(page)).toHaveText(['Denarius', 'As']);
  await expect(button(page, 'Show as a table')).toBeVisible();

  await option(page, 'Country', 'Athens').check();
  await expect(link(page, 'Romans')).not.toHaveAttribute('aria-current');
  await choose(page, 'Romans', 'Update to what is shown');
  await expect(link(page, 'Romans')).toHaveAttribute('aria-current');
  await choose(page, 'Romans', 'Rename');
  await field(page, 'Name').fill('Ancients');
  await page.keyboard.press('Enter');
  await expect(button(page, 'Change Ancients')).toBeFocused();
  await choose(page, 'Ancients', 'Delete');
  await expect(link(page, 'Ancients')).toBeHidden();
  await expect(button(page, 'Save this view')).toBeFocused();
  await button(dialog(page, 'Deleted the view'), 'Undo').click();
  await expect(link(page, 'Ancients')).toBeVisible();

  await page.setViewportSize(PHONE.viewport);
  await visit(page, `${slug}?q=obol`);
  await button(page, 'Filters').click();
  await link(page, 'Ancients').click();
  await button(page, 'Show 3 items').click();
  await expect(names(page)).toHaveText(['Denarius', 'As', 'Obol']);
});

test('a view outlives a field and a country, and says what is gone', async ({
  page,
  collection,
  request,
}) => {
  const { slug, ids } = await collection(ITEMS);
  await visit(page, slug);
  await goByMenu(page, 'Collection and fields');
  await button(page, 'Coins').click();
  await expect(button(page, 'Edit Grade')).toBeVisible();
  await visit(page, `${slug}?country=Rome&country=Athens&missing=custom.grade&sort=custom.grade`);
  await save(page, 'To grade');
  await expect(link(page, 'To grade')).toBeVisible();
  await goByMenu(page, 'Collection and fields');
  await button(page, 'Remove Grade').click();
  await expect(button(page, 'Edit Grade')).toBeHidden();
  await request.delete(`/api/v1/items/${ids[2]}`);

  await visit(page, `${slug}?q=denarius`);
  await link(page, 'To grade').click();
  await expect(dialog(page, 'The field “grade” has been removed')).toBeVisible();
  await expect(dialog(page, 'No item has the country “Athens” now.')).toBeVisible();
  await expect(row(page, 'Rome')).toHaveCount(2);
});
