import { expect, test } from './support/fixtures.ts';
import { choose } from './support/import-wizard.ts';
import { button, field, goByMenu, pane, visit } from './support/screen.ts';

/** The second click comes once the first has taken effect, which is when it does harm. */
async function doubleClick(page, control, firstHasWorked) {
  await control.hover();
  for (const clickCount of [1, 2]) {
    await page.mouse.down({ clickCount });
    await page.mouse.up({ clickCount });
    if (clickCount === 1) await firstHasWorked();
  }
}

function recordPosts(page) {
  const posts = [];
  page.on('request', (request) => request.method() === 'POST' && posts.push(request));
  return posts;
}

const lettered = (letters) => Array.from(letters, (name) => ({ name }));

test('“See the items” does not run on into “Import”, by mouse or a held key', async ({ page }) => {
  await page.goto('/import');
  await choose(page, { 'twice.csv': 'name\nOne' });
  const start = button(page, 'Import 1 item');
  await expect(button(page, 'See the items')).toBeEnabled();
  const posts = recordPosts(page);
  await doubleClick(page, button(page, 'See the items'), () => expect(start).toBeVisible());

  await button(page, 'Back').click();
  await button(page, 'See the items').focus();
  await page.keyboard.down('Enter');
  await start.focus();
  await page.keyboard.down('Enter');
  await page.keyboard.up('Enter');
  await button(page, 'Back').click();
  expect(posts.filter((post) => post.url().endsWith('/commit'))).toEqual([]);
});

test('one step is undone, and can be redone', async ({ page, collection }) => {
  await visit(page, (await collection(lettered('ABC'))).slug);
  await goByMenu(page, 'History');
  const redo = button(page, 'Redo: Undid: Added “C”');
  await doubleClick(page, button(page, 'Undo: Added “C”'), () => expect(redo).toBeVisible());
  await page.reload();
  await expect(page.getByRole('deletion')).toHaveText(['Added “C”']);
  await redo.click();
  await expect(button(page, 'Undo: Redid: Added “C”')).toBeVisible();
});

test('one item is restored', async ({ page, request, collection }) => {
  const { slug, ids } = await collection(lettered('ABC'));
  for (const id of ids) await request.delete(`/api/v1/items/${id}`);
  await page.goto('/trash');
  await field(page, 'Collection').selectOption(slug);
  await expect(page.getByRole('listitem')).toHaveCount(3);
  const restore = button(page, 'Restore C');
  await doubleClick(page, restore, () => expect(restore).toBeHidden());
  // Actions go in turn, so any that the second click sent is done when this one is.
  await field(page, 'Search the trash').fill('b');
  await expect(page.getByRole('listitem')).toHaveText([/^B/]);
});

test('one field is removed', async ({ page, collection }) => {
  await page.goto(`/collections/${(await collection()).slug}/settings`, {
    waitUntil: 'networkidle',
  });
  await button(page, 'Coins').click();
  const removers = page.getByRole('button', { name: /^Remove / });
  await expect(removers.first()).toBeVisible();
  const count = await removers.count();
  await doubleClick(page, removers.first(), () => expect(removers).toHaveCount(count - 1));
  await goByMenu(page, 'History');
  await expect(page.getByRole('button', { name: /^Undo: Removed the field/ })).toHaveCount(1);
});

test('“Next item” still takes two quick clicks', async ({ page, collection }) => {
  const { slug, ids } = await collection(lettered('ABC'));
  await visit(page, `${slug}?item=${ids[0]}`);
  const heading = pane(page).getByRole('heading');
  await doubleClick(page, button(page, 'Next item'), () => expect(heading).toHaveText('B'));
  await expect(heading).toHaveText('C');
});
