import path from 'node:path';
import pg from 'pg';
import { clusterUrl } from '#lib/storage/database/embedded/create-cluster.ts';
import { readPidFile } from '#lib/storage/database/embedded/pid-file.ts';

export function postmaster(dataDir) {
  return readPidFile(path.join(dataDir, 'postgres'));
}

export async function databaseUrl(dataDir) {
  return clusterUrl(path.join(dataDir, 'postgres'), (await postmaster(dataDir)).port);
}

export async function connect(dataDir) {
  const client = new pg.Client(await databaseUrl(dataDir));
  await client.connect();
  return Object.assign(client, { [Symbol.asyncDispose]: () => client.end() });
}

export async function query(dataDir, text) {
  await using client = await connect(dataDir);
  return (await client.query(text)).rows;
}
