import { expect, vi } from 'vitest';

/** Locks a table, so that a read of it waits for as long as the test needs. */
export async function holdTable(pool, table) {
  const holder = await pool.connect();
  await holder.query(`begin; lock table ${table}`);
  async function waiting() {
    const { rowCount } = await pool.query(`select from pg_locks where not granted and database =
      (select oid from pg_database where datname = current_database())`);
    return rowCount;
  }
  return {
    expectWaiting: (count) => vi.waitFor(async () => expect(await waiting()).toBe(count), 20_000),
    [Symbol.dispose]: () => holder.release(true),
  };
}
