import { SHORTCUTS } from '#app/_ui/shortcuts.ts';
import { expect, test } from './support/fixtures.ts';
import {
  button,
  dialog,
  field,
  grid,
  names,
  option,
  pane,
  PHONE,
  row,
  total,
  visit,
} from './support/screen.ts';

const ITEMS = ['As', 'Denarius', 'Obol'].map((name) => ({ name, country: 'Rome' }));

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

/** Proves that Tab reaches the control, and that it then shows the focus. */
async function tabTo(page, control, key = 'Tab') {
  const hasFocus = () => control.evaluate((element) => element === document.activeElement);
  for (let presses = 0; presses < 60 && !(await hasFocus()); presses++) await press(page, key);
  await expect(control).toBeFocused();
  await expect(control).toHaveCSS('outline-style', 'solid');
}

test('items are found, edited, ticked and added without a mouse', async ({ page, collection }) => {
  await visit(page, (await collection(ITEMS)).slug);
  await tabTo(page, option(page, 'Country', 'Rome'));
  await press(page, '?');
  await expect(dialog(page, 'Keyboard shortcuts').getByRole('definition')).toHaveText(
    Object.values(SHORTCUTS).map(({ does }) => does),
  );
  await press(page, 'Escape');
  await expect(option(page, 'Country', 'Rome')).toBeFocused();

  await press(page, '/', 'o', 'b');
  await expect(total(page)).toHaveText('1 item');
  await expect(total(page)).toHaveAttribute('aria-live', 'polite');
  await tabTo(page, button(page, 'Skip the filters'));
  await press(page, 'Enter', 'Tab');
  await expect(button(page, 'Remove filter Search: ob')).toBeFocused();
  await press(page, 'Enter');
  await expect(total(page)).toBeFocused();
  await expect(names(page)).toHaveCount(3);

  await tabTo(page, grid(page));
  await press(page, 'Enter');
  await expect(pane(page).getByRole('heading')).toHaveText('As');
  await press(page, 'ArrowDown');
  await expect(pane(page).getByRole('heading')).toHaveText('Denarius');
  await press(page, 'e');
  await expect(field(pane(page), 'Name')).toBeFocused();
  await press(page, 'End', '!', 'Enter');
  await expect(grid(page)).toBeFocused();
  await expect(row(page, 'Denarius!')).toHaveCSS('outline-style', 'solid');

  await press(page, 'Enter');
  await tabTo(page, button(pane(page), 'Edit'));
  await press(page, 'Enter');
  await tabTo(page, button(pane(page), 'Cancel'));
  await press(page, 'Enter');
  await expect(button(pane(page), 'Edit')).toBeFocused();
  await press(page, 'Escape');
  await expect(grid(page)).toBeFocused();

  // The place is kept, so the next item is the third.
  await press(page, 'ArrowDown');
  await expect(pane(page).getByRole('heading')).toHaveText('Obol');
  await press(page, 'x');
  await tabTo(page, button(page, 'Trash'));
  await press(page, 'Enter');
  await expect(dialog(page, 'Move to the trash')).toBeVisible();
  await press(page, 'Escape');
  await expect(button(page, 'Trash')).toBeFocused();
  await tabTo(page, button(page, 'Untick all'));
  await press(page, 'Enter');
  await expect(grid(page)).toBeFocused();

  await press(page, 'n');
  await expect(field(pane(page), 'Name')).toBeFocused();
  await press(page, 'Z', 'Enter');
  await expect(names(page)).toHaveText(['As', 'Denarius!', 'Obol', 'Z']);
});

test('details that cover the screen take the focus, and give it back', async ({ page }) => {
  await page.setViewportSize(PHONE.viewport);
  await visit(page, 'stamps');
  await tabTo(page, grid(page));
  await press(page, 'Enter');
  await expect(pane(page)).toBeFocused();
  await expect(button(page, 'Filters')).toBeHidden();
  await press(page, 'Escape');
  await expect(grid(page)).toBeFocused();
});
