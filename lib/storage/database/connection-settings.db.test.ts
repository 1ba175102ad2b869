import { expect, it } from 'vitest';
import { testStorage } from '#testing/test-storage.ts';
import { connectionSettings } from './connection-settings.ts';

const { pool } = await testStorage();

it.each([
  ['127.0.0.1:5432', 2, '0'],
  ['localhost', 3, '0'],
  ['127.0.0.1:5432', 4, '5'],
  ['database.example', 2, '5'],
])('leaves a database at %s, seen from %i cores, %s of 5 workers', async (host, cores, workers) => {
  const client = await pool.connect();
  try {
    await client.query('set max_parallel_workers_per_gather = 5');
    await client.query(connectionSettings(`postgres://vitrine@${host}/vitrine`, cores));
    const { rows } = await client.query('show max_parallel_workers_per_gather');
    expect(rows).toEqual([{ max_parallel_workers_per_gather: workers }]);
  } finally {
    client.release(true);
  }
});
