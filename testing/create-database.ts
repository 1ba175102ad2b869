import { randomUUID } from 'node:crypto';
import pg from 'pg';

/** Creates a database on the same server as the given one, and returns its address. */
export async function createDatabase(serverUrl: string, options = ''): Promise<string> {
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  const admin = new pg.Client(serverUrl);
  await admin.connect();
  await admin.query(`create database ${name} ${options}`).finally(() => admin.end());
  return Object.assign(new URL(serverUrl), { pathname: name }).href;
}
