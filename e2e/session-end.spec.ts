import { emailOf, PASSWORD, signIn, userCommand } from './support/accounts.ts';
import { query } from './support/database.ts';
import { expect, test } from './support/own-vitrine.ts';
import { button, dialog, expectAccessible, field, goByMenu, pane, row } from './support/screen.ts';

test('an editor whose session ends signs in over the draft, and is offered no owner’s undo', async ({
  page,
  start,
  dataDir,
}) => {
  const { url, api } = await start();
  const { id } = (await api('POST', '/collections/stamps/items', { name: 'Cérès' })).body;
  for (const role of ['owner', 'editor'])
    await userCommand(dataDir, ['add', emailOf(role), '--role', role]);
  await page.goto(`${url}/collections/stamps?item=${id}&mode=edit`);
  await signIn(page, 'editor');
  await field(pane(page), 'Summary').fill('A draft');

  await query(dataDir, 'delete from session');
  const refused = page.waitForResponse((response) => response.status() === 401);
  await field(pane(page), 'Topics').pressSequentially('M');
  await refused;
  await page.keyboard.type('ining', { delay: 100 });
  await expect(field(pane(page), 'Topics')).toHaveValue('Mining');
  await page.keyboard.press('Enter');
  await button(pane(page), 'Save').click();
  const asking = dialog(page, 'Sign in again');
  await signIn(asking, 'editor', `not ${PASSWORD}`);
  await expect(asking.getByRole('alert')).toContainText('the password is wrong');
  await expectAccessible(page);
  await signIn(asking, 'editor');
  await expect(asking).toBeHidden();
  await expect(field(pane(page), 'Summary')).toHaveValue('A draft');
  await button(pane(page), 'Save').click();
  await expect(row(page, 'Cérès')).toContainText('A draft');

  await goByMenu(page, 'History');
  await expect(page.getByText('Created the collection')).toBeVisible();
  await expect(page.getByRole('button', { name: /^Undo: / })).toHaveCount(2);
  await expect(page.getByRole('button', { name: /^Undo: Created/ })).toHaveCount(0);
});
