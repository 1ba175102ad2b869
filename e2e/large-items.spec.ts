import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from './support/fixtures.ts';
import { button, field, pane, visit } from './support/screen.ts';
import { run } from './support/vitrine.ts';

/** Opens the form of an item that has this many text fields, and gives their labels. */
async function editItemWith(count, { page, request, folder }) {
  const labels = Array.from({ length: count }, (_, at) => `Part ${at + 1}`);
  const slug = `parts-${count}`;
  const file = path.join(folder, 'parts.csv');
  writeFileSync(file, `Title,${labels.join()}\nScroll,${labels.map(() => 'text').join()}\n`);
  await run(process.env.E2E_DATA_DIR, ['import', file, '--collection', slug]);
  const { items } = await (await request.get(`/api/v1/collections/${slug}/items`)).json();
  await visit(page, `${slug}?item=${items[0].id}`);
  await button(pane(page), 'Edit').click();
  const stored = async () => (await request.get(`/api/v1/items/${items[0].id}`)).json();
  return { labels, stored };
}

/** Pastes into boxes that are not drawn, since the browser is slow to lay out so much text. */
async function paste(page, labels, character, length) {
  await page.addStyleTag({ content: 'textarea { display: none !important }' });
  for (const label of labels) {
    await field(pane(page), label).evaluate(
      (box, [character, length]) => {
        Reflect.set(HTMLTextAreaElement.prototype, 'value', character.repeat(length), box);
        box.dispatchEvent(new Event('input', { bubbles: true }));
      },
      [character, length],
    );
  }
}

test('the form saves four texts of 90,000 Chinese characters', async ({
  page,
  request,
  folder,
}) => {
  const { labels, stored } = await editItemWith(4, { page, request, folder });
  await paste(page, labels, '郵', 90_000);
  await button(pane(page), 'Save').click();
  await expect(page.getByText('Edited “Scroll”').first()).toBeVisible();
  expect(Object.values((await stored()).custom)).toEqual(Array(4).fill('郵'.repeat(90_000)));
});

test('the form saves the most topics at their greatest length', async ({
  page,
  collection,
  request,
}) => {
  const topics = Array.from({ length: 500 }, (_, at) => `${at} `.padEnd(2_000, 'x'));
  const { slug, ids } = await collection([{ name: 'Scroll', topics: topics.slice(0, -1) }]);
  await visit(page, `${slug}?item=${ids[0]}`);
  await button(pane(page), 'Edit').click();
  await field(pane(page), 'Topics').fill(topics.at(-1));
  await page.keyboard.press('Enter');
  await button(pane(page), 'Save').click();
  await expect(page.getByText('Edited “Scroll”').first()).toBeVisible();
  expect((await (await request.get(`/api/v1/items/${ids[0]}`)).json()).topics).toHaveLength(500);
});

test('past the limit of a save, the form names it and keeps the draft', async ({
  page,
  request,
  folder,
}) => {
  test.slow();
  const { labels, stored } = await editItemWith(56, { page, request, folder });
  // JSON spells this character in six bytes.
  await paste(page, labels, '\u0001', 100_000);
  await button(pane(page), 'Save').click();
  await expect(pane(page).getByRole('alert')).toContainText('limit of 32 MB');
  expect(await field(pane(page), 'Part 56').inputValue()).toHaveLength(100_000);
  expect((await stored()).version).toBe(1);

  await paste(page, ['Part 56'], 'x', 1);
  await button(pane(page), 'Save').click();
  await page.getByText('Edited “Scroll”').first().waitFor({ timeout: 180_000 });
  expect((await stored()).version).toBe(2);
});
