import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { postmaster, query } from '../support/database.ts';
import { expect } from '../support/own-vitrine.ts';
import { launch } from '../support/vitrine.ts';

/** Says whether the process was still there. */
export function signalProcess(pid, signal) {
  try {
    return process.kill(pid, signal);
  } catch (error) {
    if (error.code !== 'ESRCH') throw error;
    return false;
  }
}

function childrenOf(pid) {
  const list = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8');
  return list.split(' ').filter(Boolean).map(Number);
}

/** Kills every process of the data folder's PostgreSQL, so that none of them can tidy up. */
export async function killPostgres(dataDir) {
  const { pid } = await postmaster(dataDir);
  // Held still, so that it starts no process that the list would lack.
  process.kill(pid, 'SIGSTOP');
  for (const each of [...childrenOf(pid), pid]) signalProcess(each, 'SIGKILL');
}

export async function healthStatus({ url }) {
  return (await fetch(`${url}/api/health`)).status;
}

/** Resolves once an import or a restore has stored items, and has not yet committed them. */
export async function whileStoringItems(dataDir) {
  const storing = `select from pg_stat_activity
                   where backend_xid is not null and query ~ 'insert into "?item\\M'`;
  await expect.poll(() => query(dataDir, storing), { intervals: [20] }).not.toEqual([]);
}

export const IMPORTED_ROWS = 30_000;

/** Starts an import that is long enough to be interrupted. */
export function launchImport(dataDir, folder) {
  const rows = Array.from({ length: IMPORTED_ROWS }, (_, row) => `Coin ${row},topic ${row % 50}\n`);
  const file = path.join(folder, 'coins.csv');
  writeFileSync(file, `Name,Topics\n${rows.join('')}`);
  return launch(dataDir, ['import', file, '--collection', 'coins']);
}

export async function itemCounts({ api }) {
  const { collections } = (await api('GET', '/collections')).body;
  return Object.fromEntries(collections.map(({ slug, itemCount }) => [slug, itemCount]));
}
