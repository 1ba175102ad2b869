import { expect, test } from './support/fixtures.ts';
import {
  button,
  dialog,
  expectAccessible,
  field,
  goByMenu,
  pane,
  visit,
} from './support/screen.ts';

test('the history says what a step changed, leads to its items, and spares a later edit', async ({
  page,
  request,
  collection,
}) => {
  const { slug, ids } = await collection(
    Array.from('ABCDE', (name) => ({ name, reference: 'Old' })),
  );
  await visit(page, slug);
  await field(page, 'Tick all').check();
  await button(page, 'Set a field').click();
  await field(page, 'Field').selectOption('Reference');
  await field(dialog(page, 'Set a field'), 'Reference').fill('New');
  await button(page, 'Set it on 5 items').click();
  await expect(dialog(page, 'Edited 5 items')).toBeVisible();
  await request.patch(`/api/v1/items/${ids[0]}`, { data: { version: 2, reference: 'Later' } });
  await request.patch(`/api/v1/items/${ids[1]}`, { data: { version: 2, summary: 'Other' } });

  await goByMenu(page, 'History');
  const step = page.getByRole('listitem').filter({ hasText: 'Edited 5 items' }).last();
  await expect(step).toContainText('AReference: Old → New');
  await button(step, 'Show more of its items').click();
  await expect(step.getByRole('link')).toHaveText(['A', 'B', 'C', 'D', 'E']);
  await expectAccessible(page);
  await button(step, 'Undo: Edited 5 items').click();
  await expect(dialog(page, /Left 1 item alone, edited since: “A”/)).toBeVisible();

  await step.getByRole('link', { name: 'B' }).click();
  await expect(pane(page).getByRole('article')).toContainText(/B.*Other.*Old/);
});
