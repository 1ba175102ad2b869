import { expect, test } from './support/fixtures.ts';
import {
  button,
  dialog,
  expectAccessible,
  field,
  names,
  option,
  pane,
  row,
  total,
  visit,
} from './support/screen.ts';

const CERES = { name: 'Cérès', country: 'France', topics: ['boat, sailing'] };

async function startEditing(page, { slug, ids }) {
  await visit(page, `${slug}?item=${ids[0]}`);
  await button(pane(page), 'Edit').click();
  await expect(field(pane(page), 'Name')).toBeFocused();
}

test('items are added one after another, and rows and facets follow', async ({
  page,
  collection,
}) => {
  await visit(page, (await collection([CERES])).slug);
  await button(page, 'Add item').click();
  const form = pane(page);
  await field(form, 'Name').fill('Normandie');
  await field(form, 'Country').pressSequentially('fra');
  await page.getByRole('option', { name: 'France' }).click();
  await field(form, 'Date').fill('c.1801–10');
  await expect(form).toContainText('Read as 1801 to 1810.');
  await field(form, 'Topics').pressSequentially('sail');
  await expect(page.getByRole('option', { name: 'boat, sailing' })).toBeVisible();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await field(form, 'Topics').pressSequentially('Liners');
  await page.keyboard.press('Enter');
  await field(form, 'Price').fill('12,50');
  await expectAccessible(page);
  await button(form, 'Save and add another').click();

  await expect(row(page, 'Normandie')).toHaveText(/c\.1801–10.*France.*€12\.50/);
  await expect(option(page, 'Topics', 'boat, sailing 2')).toBeVisible();
  await expect(option(page, 'Topics', 'Liners 1')).toBeVisible();
  await expect(field(form, 'Name')).toHaveValue('');

  await field(form, 'Name').fill('Dirham');
  await field(form, 'Date').fill('AH 1384');
  await button(form, 'Set the years').click();
  await field(form, 'First year').fill('1965');
  await button(form, 'Save').click();
  await expect(total(page)).toHaveText('3 items');
  await expect(form.getByRole('link', { name: 'AH 1384' })).toHaveAttribute('href', '?year=1965');
});

test('errors appear beside their fields, and nothing typed is lost', async ({
  page,
  collection,
}) => {
  await startEditing(page, await collection([CERES]));
  const form = pane(page);
  await field(form, 'Name').fill('');
  await field(form, 'Price').fill('cheap');
  await button(form, 'Save').click();
  await expect(field(form, 'Price')).toHaveAccessibleDescription(/must be an amount/);
  await field(form, 'Price').fill('45');
  await button(form, 'Save').click();
  await expect(field(form, 'Name')).toHaveAccessibleDescription('Name is required.');
  await expect(field(form, 'Name')).toBeFocused();

  await field(form, 'Name').fill('Black Cérès');
  await page.route('**/collections/*', (route) => route.abort());
  await button(form, 'Save').click();
  await expect(form.getByRole('alert')).toContainText('Vitrine is not answering');
  await page.route('**/collections/*', (route) =>
    route.continue({ headers: { ...route.request().headers(), 'next-action': '7f'.repeat(21) } }),
  );
  await button(form, 'Save').click();
  await expect(form.getByRole('alert')).toContainText('has been updated');

  await page.unrouteAll();
  page.once('dialog', (asking) => asking.accept());
  await page.reload();
  await button(form, 'Save').click();
  await expect(row(page, 'Black Cérès')).toContainText('€45.00');
});

test('leaving unsaved changes by a row, Back or a link asks first', async ({
  page,
  collection,
}) => {
  await startEditing(page, await collection([CERES, { name: 'Other' }]));
  await field(pane(page), 'Summary').fill('Unsaved');
  const question = dialog(page, 'Discard your changes?');
  const leaveByMenu = async () => {
    await button(page, 'Own').click();
    await page.getByRole('menuitem', { name: 'History' }).click();
  };
  for (const leave of [() => page.goBack(), () => row(page, 'Other').click(), leaveByMenu]) {
    await leave();
    await button(question, 'Keep editing').click();
    await expect(field(pane(page), 'Summary')).toHaveValue('Unsaved');
    await expect(page).toHaveURL(/mode=edit/);
  }
  await row(page, 'Other').click();
  await button(question, 'Discard').click();
  await expect(pane(page).getByRole('heading')).toHaveText('Other');
  await row(page, 'Cérès').click();
  await button(pane(page), 'Edit').click();
  await expect(field(pane(page), 'Summary')).toHaveValue('');
});

test('two people’s edits are both kept, and a clash shows both values', async ({
  page,
  request,
  collection,
}) => {
  const own = await collection([CERES]);
  const editMeanwhile = (data) => request.patch(`/api/v1/items/${own.ids[0]}`, { data });
  await startEditing(page, own);
  await field(pane(page), 'Summary').fill('Mine');
  await editMeanwhile({ version: 1, reference: 'Y-1' });
  await button(pane(page), 'Save').click();
  await expect(pane(page).getByRole('article')).toContainText(/Mine.*Y-1/);

  await button(pane(page), 'Edit').click();
  await field(pane(page), 'Name').fill('My name');
  await field(pane(page), 'Summary').fill('My summary');
  await editMeanwhile({ version: 3, name: 'Their name', summary: 'Their summary' });
  await button(pane(page), 'Save').click();
  await page.getByRole('radio', { name: 'Theirs Their name' }).check();
  await page.getByRole('radio', { name: 'Yours My summary' }).check();
  await button(page, 'Use these').click();
  await button(pane(page), 'Save').click();
  await expect(row(page, 'Their name')).toContainText('My summary');
});

test('an item shows its history, and can be put back', async ({ page, collection }) => {
  await startEditing(page, await collection([CERES]));
  await field(pane(page), 'Country').fill('Gaul');
  await button(pane(page), 'Save').click();
  await button(pane(page), 'History').click();
  await expect(pane(page).getByRole('listitem')).toHaveText([
    /Browser.*Country.*France.*Gaul/,
    /Added “Cérès”.*API/,
  ]);
  await expectAccessible(page);
  await button(pane(page), 'Put it back to this').click();
  await expect(row(page, 'Cérès')).toContainText('France');
});

test('a duplicate is stored only once it is saved', async ({ page, request, collection }) => {
  const { slug, ids } = await collection([CERES]);
  await visit(page, `${slug}?item=${ids[0]}`);
  await button(pane(page), 'Duplicate').click();
  await expect(field(pane(page), 'Name')).toHaveValue('Cérès');
  await button(pane(page), 'Cancel').click();
  await expect(pane(page).getByRole('article')).toBeVisible();
  const stored = async () =>
    (
      await (
        await request.get(`/api/v1/collections/${slug}/items?fields=name,country,topics`)
      ).json()
    ).items;
  expect(await stored()).toEqual([CERES]);

  await button(pane(page), 'Duplicate').click();
  await button(pane(page), 'Save').click();
  await expect(names(page)).toHaveText(['Cérès', 'Cérès']);
  expect(await stored()).toEqual([CERES, CERES]);
});

test('a duplicate opens for editing, and trashing it can be undone', async ({
  page,
  collection,
}) => {
  const { slug } = await collection([CERES]);
  await visit(page, slug);
  await row(page, 'Cérès').click();
  await expect(pane(page)).toContainText('boat, sailing');
  await button(pane(page), 'Duplicate').click();
  await field(pane(page), 'Name').fill('Copy');
  await page.keyboard.press('Enter');
  await expect(names(page)).toHaveText(['Cérès', 'Copy']);

  await button(pane(page), 'Move to the trash').click();
  await expect(names(page)).toHaveText(['Cérès']);
  await button(dialog(page, 'Moved “Copy” to the trash'), 'Undo').click();
  await expect(names(page)).toHaveText(['Cérès', 'Copy']);
  await button(dialog(page, 'Undid: Moved “Copy” to the trash'), 'Redo').click();
  await expect(names(page)).toHaveText(['Cérès']);
});
