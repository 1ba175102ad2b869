import { expect, test } from './support/fixtures.ts';
import {
  button,
  dialog,
  expectAccessible,
  field,
  goByMenu,
  grid,
  names,
  option,
  pane,
  row,
  visit,
} from './support/screen.ts';

// Far west of Greenwich, where a date that passes through UTC midnight slips by a day.
test.use({ timezoneId: 'Pacific/Honolulu' });

test('a collection is made, renamed, deleted and restored', async ({ page }) => {
  await visit(page, 'stamps');
  await goByMenu(page, 'New collection');
  await field(dialog(page, 'New collection'), 'Name').fill('Jazz records');
  await button(page, 'Create').click();
  await expect(page.getByText('Nothing here yet')).toBeVisible();

  await goByMenu(page, 'Collection and fields');
  await field(page, 'Name').fill('Vinyl');
  await button(page, 'Save').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Vinyl');
  await expect(page).toHaveURL(/jazz-records/);

  await button(page, 'Delete this collection').click();
  await button(page, 'Move to the trash').click();
  await expect(page).not.toHaveURL(/jazz-records/);
  await goByMenu(page, 'Trash');
  await button(page, 'Restore Vinyl').click();
  await expect(button(page, 'Restore Vinyl')).toBeHidden();
  await visit(page, 'jazz-records');
});

for (const name of ['Trash', 'Settings']) {
  test(`${name} leads back to the collection that it was opened from`, async ({
    page,
    collection,
  }) => {
    await collection([{ name: 'In a newer collection' }]);
    await visit(page, 'stamps');
    await goByMenu(page, name);
    await page.getByRole('link', { name: 'Back to the items' }).click();
    await expect(page).toHaveURL('/collections/stamps');
  });
}

test('custom fields work in the form, detail, facets, columns and search', async ({
  page,
  collection,
}) => {
  await visit(page, (await collection([{ name: 'Denarius' }, { name: 'As' }])).slug);
  await goByMenu(page, 'Collection and fields');
  await button(page, 'Coins').click();
  await button(page, 'Add a field').click();
  await field(page, 'Label').fill('Auction');
  await field(page, 'Type').selectOption('Link');
  await button(dialog(page, 'Add a field'), 'Save').click();
  await expect(button(page, 'Edit Auction')).toBeVisible();
  await expectAccessible(page);

  await page.getByRole('link', { name: 'Back to the items' }).click();
  await row(page, 'Denarius').click();
  await button(pane(page), 'Edit').click();
  await field(pane(page), 'Grade').selectOption('VF');
  await field(pane(page), 'Mint').fill('Lugdunum');
  await field(pane(page), 'Weight (g)').fill('3,9');
  await field(pane(page), 'Acquired').pressSequentially('02312021');
  await button(pane(page), 'Save').click();
  await expect(field(pane(page), 'Acquired')).toHaveAccessibleDescription(/date that exists/);
  await field(pane(page), 'Acquired').fill('2021-02-04');
  await field(pane(page), 'Auction').fill('javascript:alert(1)');
  await button(pane(page), 'Save').click();
  await expect(field(pane(page), 'Auction')).toHaveAccessibleDescription(/must start with http/);
  await field(pane(page), 'Auction').fill('https://example.test/lot');
  await button(pane(page), 'Save').click();
  await expect(pane(page).getByRole('article')).toContainText(/VF.*Lugdunum.*3\.9.*Feb 4, 2021/);
  await button(page, 'Close details').click();

  await button(page, 'Columns').click();
  await dialog(page, 'Columns').getByRole('checkbox', { name: 'Diameter (mm)' }).check();
  await page.keyboard.press('Escape');
  await expect(button(grid(page), 'Diameter (mm)')).toBeVisible();
  await button(grid(page), 'Weight (g)').click();
  await expect(names(page)).toHaveText(['Denarius', 'As']);
  await option(page, 'Grade', 'Not set 1').check();
  await expect(names(page)).toHaveText(['As']);
  await button(page, 'Clear all').click();
  await page.getByRole('searchbox', { name: 'Search' }).fill('lugd');
  await expect(names(page)).toHaveText(['Denarius']);
});

test('columns are hidden, moved and resized, and the address keeps them', async ({ page }) => {
  await visit(page, 'stamps');
  await button(page, 'Columns').click();
  const chooser = dialog(page, 'Columns');
  for (const name of ['Picture', 'Summary', 'Topics', 'Country'])
    await chooser.getByRole('checkbox', { name, exact: true }).uncheck();
  await chooser.getByRole('checkbox', { name: 'Decade' }).check();
  await button(chooser, 'Move Decade earlier').click();
  await page.keyboard.press('Escape');

  const header = page.getByRole('columnheader', { name: 'Name' });
  const { x, y, width } = await header.boundingBox();
  await page.mouse.move(x + width + 8, y + 16);
  await page.mouse.down();
  await page.mouse.move(x + 208, y + 16, { steps: 3 });
  await page.mouse.up();
  await expect(page).toHaveURL(/columns=name:200,year,decade,price/);
  await page.reload();
  await expect(row(page, 'Denarius')).toHaveText(/Denarius63 BC70–61 BC/);
  expect((await header.boundingBox()).width).toBe(200);
});
