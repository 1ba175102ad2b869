import { expect, test } from './support/fixtures.ts';
import { button, field, pane, visit } from './support/screen.ts';

/** Opens the form of an item that has this many text fields, and gives their labels. */
async function editItemWith(count, { page, request, importCsv }) {
  const labels = Array.from({ length: count }, (_, at) => `Part ${at + 1}`);
  const slug = `parts-${count}`;
  await importCsv(slug, `Title,${labels.join()}\nScroll,${labels.map(() => 'text').join()}\n`);
  const { items } = await (await request.get(`/api/v1/collections/${slug}/items`)).json();
  await visit(page, `${slug}?item=${items[0].id}`);
  await button(pane(page), 'Edit').click();
  await field(pane(page), labels.at(-1)).waitFor();
  const stored = async () => (await request.get(`/api/v1/items/${items[0].id}`)).json();
  return { labels, stored };
}

/** Pastes into boxes that are not drawn, since the browser is slow to lay out so much text. */
async function paste(page, labels, character, length) {
  await page.addStyleTag({ content: 'textarea { display: none !important }' });
  // In one call, because each search for a label would read all the text that is there by then.
  await pane(page).evaluate(
    (form, [labels, character, length]) => {
      const captions = [...form.querySelectorAll('label')];
      for (const label of labels) {
        const box = captions.find(({ textContent }) => textContent === label).control;
        Reflect.set(HTMLTextAreaElement.prototype, 'value', character.repeat(length), box);
        box.dispatchEvent(new Event('input', { bubbles: true }));
      }
    },
    [labels, character, length],
  );
}

test('the form saves four texts of 90,000 Chinese characters', async ({
  page,
  request,
  importCsv,
}) => {
  const { labels, stored } = await editItemWith(4, { page, request, importCsv });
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

test('past the limit of a save, the form names it and keeps the draft @slow', async ({
  page,
  request,
  importCsv,
}) => {
  const { labels, stored } = await editItemWith(56, { page, request, importCsv });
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
