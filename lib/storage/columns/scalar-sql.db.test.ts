import { sql } from 'kysely';
import { expect, it } from 'vitest';
import { customField } from '#lib/fields/item/find-field.ts';
import { runSqlRow } from '#lib/storage/database/run-sql.ts';
import { testStorage } from '#testing/test-storage.ts';
import { scalarSql } from './scalar-sql.ts';

const { em } = await testStorage();

async function asNumber(weight) {
  const value = scalarSql(customField({ key: 'weight', type: 'number' }));
  const item = sql`(select ${JSON.stringify({ weight })}::jsonb as custom)`;
  return (await runSqlRow(em, sql`select ${value} as value from ${item} as item`)).value;
}

it('reads the longest custom number exactly', async () => {
  const longest = `-${'9'.repeat(100)}.${'1'.repeat(100)}`;
  expect(await asNumber(longest)).toBe(longest);
});

// Another collection can hold any text under the same key.
it.each(['heavy', '1e5', 'NaN', '5.', '5\n', ''])('reads %j as no number', async (text) => {
  expect(await asNumber(text)).toBeNull();
});

it('does not fail on more decimals than PostgreSQL holds', async () => {
  expect(Number(await asNumber(`0.5${'0'.repeat(99_000)}`))).toBe(0.5);
});
