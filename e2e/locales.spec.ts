import { expect, test } from './support/fixtures.ts';
import { LOCALES } from './support/locales.ts';
import { pane, total, visit } from './support/screen.ts';

for (const { name, settings, shown } of LOCALES) {
  test.describe(name, () => {
    test.use(settings);

    test('numbers, money and times are written the local way', async ({
      page,
      collection,
      request,
    }) => {
      await visit(page, 'many');
      await expect(total(page)).toHaveText(shown.count);
      const { slug, ids } = await collection([
        { name: 'As', price: { amount: '1234.5' }, quantity: 1200 },
      ]);
      await page.goto(`/collections/${slug}?item=${ids[0]}`);
      await expect(pane(page)).toContainText(shown.price);
      await expect(pane(page)).toContainText(shown.quantity);

      const { createdAt } = await (
        await request.get(`/api/v1/items/${ids[0]}?fields=createdAt`)
      ).json();
      const clock = { timeStyle: 'short', timeZone: settings.timezoneId };
      await visit(page, `${slug}?columns=name,createdAt`);
      await expect(page.locator('time')).toContainText(
        new Date(createdAt).toLocaleTimeString(settings.locale, clock),
      );
    });
  });
}
