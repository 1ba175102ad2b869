import { apiOf } from './support/api.ts';
import { LOCALES } from './support/locales.ts';
import { findOverflow } from './support/overflow.ts';
import { expect, test } from './support/own-vitrine.ts';
import { axe } from './support/screen.ts';
import { takeTour } from './support/tour.ts';
import { serve } from './support/vitrine.ts';

/** The two schemes differ in nothing else. */
const COLOUR_RULES = ['color-contrast', 'link-in-text-block'];

async function violations(page, colorScheme) {
  await page.emulateMedia({ colorScheme });
  const scan = colorScheme === 'dark' ? axe(page).withRules(COLOUR_RULES) : axe(page);
  const results = await scan.analyze();
  return results.violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html }) => `${colorScheme} ${id}: ${html.slice(0, 200)}`),
  );
}

for (const { name, settings } of LOCALES) {
  test.describe(name, () => {
    test.use(settings);

    // A failed hydration is an error in the page, which fails any test.
    test('every screen passes axe, light and dark, and nothing overflows @slow', async ({
      page,
      dataDir,
    }) => {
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
      const server = await serve(dataDir);
      try {
        await takeTour({ page, url: server.url, api: apiOf(server.url), stop });
      } finally {
        await server.stop();
        expect.soft(faults).toEqual([]);
      }
    });
  });
}
