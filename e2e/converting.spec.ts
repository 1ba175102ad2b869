import { expect, test } from './support/fixtures.ts';
import { button, dialog, expectAccessible, field } from './support/screen.ts';

async function withField(request, collection, label, values) {
  const { slug } = await collection();
  const own = `/api/v1/collections/${slug}`;
  const added = await request.post(`${own}/fields`, { data: { label, type: 'text' } });
  const { key } = await added.json();
  for (const value of values)
    await request.post(`${own}/items`, { data: { name: 'Coin', custom: { [key]: value } } });
  return slug;
}

test('a field changes its type after a preview, and one step undoes it', async ({
  page,
  request,
  collection,
}) => {
  const slug = await withField(request, collection, 'Weight', ['1.250', 'heavy']);
  await page.goto(`/collections/${slug}/settings`);
  const editing = dialog(page, 'Edit the field');
  await button(page, 'Edit Weight').click();
  await field(editing, 'Type').selectOption('Number');
  await expect(button(editing, 'Change the type')).toBeDisabled();
  await button(editing, '1250, with a decimal comma').click();
  await expect(field(editing, 'Preview')).toHaveText(/1 value fits.*1250.*1 value does not.*heavy/);
  await expectAccessible(page);

  const fields = page.getByRole('region', { name: 'Custom fields' }).getByRole('listitem');
  await button(editing, 'Change the type').click();
  await expect(fields).toHaveText([/WeightNumber/, /Weight \(as written\)Text/]);
  await button(page, 'Undo').click();
  await expect(fields).toHaveText([/WeightText/]);

  await button(page, 'Edit Weight').click();
  await field(editing, 'Move into').selectOption('Reference');
  await button(editing, 'Move').click();
  await expect(page.getByText('No custom fields yet.')).toBeVisible();
});

test('a proposed merge takes one click, and so does deleting a value', async ({
  page,
  request,
  collection,
}) => {
  const slug = await withField(request, collection, 'Metal', ['Silver', 'Silver', 'silver', '?']);
  await page.goto(`/collections/${slug}/tidy`);
  const values = page.getByRole('region', { name: 'Values' }).getByRole('listitem');
  await field(page, 'Field').selectOption('Metal');
  await expect(values).toHaveCount(3);
  await expect(button(page, 'Merge into Silver')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Merge into Silver').click();
  await button(page, 'Delete ?').click();
  await expect(values).toHaveText([/Silver3 items/]);
});
