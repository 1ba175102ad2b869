import { expect, test } from 'vitest';
import { parseQuery } from '#lib/basics/parameters/parameters.ts';
import { exportItems } from '#lib/features/export/export-items.ts';
import { exportSchema } from '#lib/features/export/export-query.ts';
import { testStorage } from '#testing/test-storage.ts';
import { HEADER, MARCH, updatesIn } from '#testing/updates.ts';
import { proposeKey } from './propose-key.ts';

const context = await testStorage();
const { em } = context;
const { open, collectionOf } = updatesIn(context);

test('proposes a key for a newer export or one of its own, and none for other items', async () => {
  const slug = await collectionOf(MARCH);
  async function proposal(csv) {
    const { collection, source } = await open(slug, csv, {});
    return proposeKey(em, collection, source);
  }
  expect(await proposal(`${MARCH.replace(',5,', ',9,')}\n4,Pan,Peru,,1,F`)).toEqual({
    key: ['reference'],
    matched: 3,
    alike: 0,
    rows: 4,
  });
  const exported = await Array.fromAsync(exportItems(em, slug, parseQuery(exportSchema, '')));
  expect((await proposal(exported.join(''))).key).toEqual(['id']);
  expect(await proposal(`${HEADER}\n1,Urn,Cuba,1950,5,VF\n2,Pan,Cuba,1951,6,F`)).toBeUndefined();
});
