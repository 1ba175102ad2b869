import { expect, test } from './support/fixtures.ts';
import { choose, importItems } from './support/import-wizard.ts';
import { button, expectAccessible, field, names, pane, visit } from './support/screen.ts';

const COINS = `Title,Technique,Postage (GBP),Weight
Denar,"Silber, Denar, geprägt",2.50,3.9
Aureus,"Gold, Aureus, geprägt",4,8
Quinar,"Silber, Quinar, geprägt",1,light
`;

test('money and lists are typed in, lead to their items, and add up', async ({
  page,
  request,
  collection,
}) => {
  const { slug, ids } = await collection([{ name: 'Denar' }, { name: 'Aureus' }]);
  const fields = `/api/v1/collections/${slug}/fields`;
  await request.post(fields, { data: { label: 'Paid', type: 'money' } });
  await request.post(fields, { data: { label: 'Technique', type: 'list' } });
  await visit(page, `${slug}?item=${ids[0]}`);
  const form = pane(page);
  await button(form, 'Edit').click();
  await field(form, 'Price').fill('$45.50');
  await field(form, 'Paid').fill('£1,234.5');
  for (const value of ['Silber', 'geprägt']) {
    await field(form, 'Technique').fill(value);
    await page.keyboard.press('Enter');
  }
  await expect(field(form, 'Currency').last()).toHaveValue('GBP');
  await expectAccessible(page);
  await button(form, 'Save').click();

  await expect(form).toContainText(/\$45\.50.*£1,234\.50/);
  await form.getByRole('link', { name: 'geprägt' }).click();
  await expect(names(page)).toHaveText([/Denar/]);

  await page.goto(
    `/collections/${slug}/statistics?groupBy=custom.technique&measure=sum:custom.paid`,
  );
  await expect(page.getByRole('region', { name: 'Total Paid' })).toContainText('£1,234.50');
  const chart = page.getByRole('list', { name: 'Chart: Sum of Paid (GBP)' });
  await chart.getByRole('link', { name: 'Silber £1,234.50' }).click();
  await expect(names(page)).toHaveText([/Denar/]);
});

test('the wizard proposes types, takes another, and keeps what does not fit', async ({
  page,
  request,
}) => {
  await page.goto('/import');
  await choose(page, { 'typed-coins.csv': COINS });
  await expect(field(page, 'Type of Technique')).toHaveValue('list');
  await expect(field(page, 'Type of Postage (GBP)')).toHaveValue('money');
  await field(page, 'Type of Weight').selectOption('Number');
  await expect(page.getByText(/^1 value does not fit.*light$/)).toBeVisible();
  await expectAccessible(page);
  await importItems(page);

  const found = '/api/v1/collections/typed-coins/items?custom.technique=Quinar&fields=custom';
  const custom = {
    technique: ['Silber', 'Quinar', 'geprägt'],
    postage_gbp: { amount: '1.00', currency: 'GBP' },
    weight_as_written: 'light',
  };
  await expect
    .poll(async () => (await request.get(found)).json())
    .toMatchObject({ items: [{ custom }] });
});
