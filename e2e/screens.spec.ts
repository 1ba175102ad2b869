import { AxeBuilder } from '@axe-core/playwright';
import { apiOf } from './support/api.ts';
import { expect, test } from './support/fixtures.ts';
import { findOverflow } from './support/overflow.ts';
import { pane, PHONE, total, visit } from './support/screen.ts';
import { takeTour } from './support/tour.ts';
import { serve } from './support/vitrine.ts';

/** The two schemes differ in nothing else. */
const COLOUR_RULES = ['color-contrast', 'link-in-text-block'];

async function violations(page, colorScheme) {
  await page.emulateMedia({ colorScheme });
  // The legacy mode opens no second page, and there are no frames for it to miss.
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] });
  const results = await (colorScheme === 'dark' ? axe.withRules(COLOUR_RULES) : axe).analyze();
  return results.violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html }) => `${colorScheme} ${id}: ${html.slice(0, 200)}`),
  );
}

for (const { name, settings, shown } of [
  {
    name: 'on a wide screen in Germany',
    settings: { locale: 'de-DE', timezoneId: 'Europe/Berlin' },
    shown: { count: '1.000 items', price: '1.234,50 €', quantity: '1.200' },
  },
  {
    name: 'on a phone in Egypt',
    settings: { ...PHONE, locale: 'ar-EG', timezoneId: 'Africa/Cairo' },
    shown: { count: '١٬٠٠٠ items', price: '١٬٢٣٤٫٥٠', quantity: '١٬٢٠٠' },
  },
]) {
  test.describe(name, () => {
    test.use(settings);

    // A failed hydration is an error in the page, which fails any test.
    test('every screen passes axe, light and dark, and nothing overflows', async ({
      page,
      folder,
    }) => {
      test.setTimeout(600_000);
      const faults = [];
      async function stop(screen) {
        await expect(page.locator('[aria-busy=true], [data-starting-style]')).toHaveCount(0);
        const found = [
          ...(await violations(page, 'dark')),
          ...(await violations(page, 'light')),
          ...(await page.evaluate(findOverflow)).map((html) => `overflow: ${html}`),
        ];
        faults.push(...found.map((fault) => `${screen}, ${fault}`));
      }
      const server = await serve(folder);
      try {
        await takeTour({ page, url: server.url, api: apiOf(server.url), stop });
      } finally {
        await server.stop();
        expect.soft(faults).toEqual([]);
      }
    });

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
