import pg from 'pg';
import { expect, it, onTestFinished, vi } from 'vitest';
import { checkCatalogue } from '#lib/features/check/check-catalogue.ts';
import { createMigrator, migrate } from '#lib/storage/database/migrate.ts';
import { openVitrine } from '#testing/backups.ts';
import { listNames } from '#testing/seed.ts';
import { createTestDatabase } from '#testing/test-storage.ts';
import { refillSearchIndex } from './refill-search-index.ts';

/** A database from before the index knew of names and codes. */
async function olderDatabase() {
  const databaseUrl = await createTestDatabase();
  const pool = new pg.Pool({ connectionString: databaseUrl });
  onTestFinished(() => pool.end());
  await createMigrator(pool).up({ to: '0010-open-field-types' });
  await pool.query(`
    insert into collection (slug, name, currency) values ('old', 'Old', 'EUR');
    insert into item (collection_id, name, reference) values (1, 'A Dove', 'KM# 412'), (1, 'Dove', null);
    insert into item_search values (1, 'a dove km 412'), (2, 'dove')`);
  return { databaseUrl, pool };
}

it('gives an older database its ranks and codes, though two servers start at once', async () => {
  const { databaseUrl } = await olderDatabase();
  for (const vitrine of await Promise.all([1, 2].map(() => openVitrine({ databaseUrl })))) {
    expect(await listNames(vitrine.em, 'old', 'q=dove&sort=relevance')).toEqual(['Dove', 'A Dove']);
    expect(await listNames(vitrine.em, 'old', 'q=km412')).toEqual(['A Dove']);
    expect(await checkCatalogue(vitrine)).toEqual([]);
  }
});

it('leaves the old index whole if it is cut off, and starts again', async () => {
  const { databaseUrl, pool } = await olderDatabase();
  const said = vi.spyOn(console, 'error').mockReturnValue();
  onTestFinished(() => said.mockRestore());
  async function after(em) {
    await refillSearchIndex(em, 2);
    throw new Error('cut off');
  }
  await expect(migrate(pool, { before: async () => undefined, after })).rejects.toThrow('cut off');
  expect(said).toHaveBeenCalledWith('Updating the search index: 0 of 2 items.');
  const { rows } = await pool.query('select * from item_search where item_id = 2');
  expect(rows).toEqual([{ item_id: 2, words: "'dove'" }]);

  const { em } = await openVitrine({ databaseUrl });
  expect(await listNames(em, 'old', 'q=km412')).toEqual(['A Dove']);
});
