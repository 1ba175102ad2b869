import { existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { rename, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { PROBLEM_STATUS } from '#lib/basics/errors/problem.ts';
import { rowCount } from '#lib/features/backup/archive/manifest.ts';
import { openArchive } from '#lib/features/backup/archive/open-archive.ts';
import { verifyArchive } from '#lib/features/backup/archive/verify-archive.ts';
import { connect } from '../../support/database.ts';
import { expect } from '../../support/own-vitrine.ts';
import { launch } from '../../support/vitrine.ts';
import { requireSuccess, Unacknowledged } from './attempt.ts';

/** More than an import stores in one statement. */
const ROWS = 1_200;
const CSV = `Name,Topics\n${Array.from({ length: ROWS }, (_, row) => `Coin ${row},topic ${row % 9}\n`).join('')}`;

async function until(isSo, signal) {
  while (!signal.aborted && !(await isSo())) await sleep(10);
}

/** A command may be killed or lose its database. Any other failure fails the test. */
async function runCommand({ dataDir, commands }, args) {
  const { child, ended } = launch(dataDir, args);
  commands.push(child);
  const { status, stderr } = await ended;
  if (status === 0) return;
  const isCutOff = status === null || stderr.includes('The database is not answering');
  throw isCutOff ? new Unacknowledged(stderr) : new Error(stderr);
}

async function request({ server }, route, options) {
  const response = await fetch(server.url + route, options);
  if (!response.ok) requireSuccess(response.status, await response.text());
  return response;
}

/** An import into a new collection, which must end up with all of the rows or not exist. */
function importJob(store) {
  return (round) => {
    const slug = `coins-${round.number}`;
    return {
      run: () => store(round, slug),
      // The collection takes its id first, and a sequence shows that before the commit.
      async begun(signal) {
        await using client = await connect(round.dataDir);
        const lastId = async () =>
          (await client.query('select last_value from collection_id_seq')).rows[0].last_value;
        const before = await lastId();
        await until(async () => (await lastId()) !== before, signal);
      },
      verify(isAcknowledged, itemCounts) {
        if (isAcknowledged || slug in itemCounts) round.imported[slug] = ROWS;
      },
    };
  };
}

async function importInWizard(round, slug) {
  const post = (route, body) => request(round, `/api/imports${route}`, { method: 'POST', body });
  const { id } = await (await post('')).json();
  await post(`/${id}/files?role=table&name=coins.csv`, CSV);
  const lines = await (await post(`/${id}/commit`, JSON.stringify({ name: slug }))).text();
  const { outcome } = JSON.parse(lines.trim().split('\n').at(-1));
  if (!outcome.ok) requireSuccess(PROBLEM_STATUS[outcome.kind] ?? 500, JSON.stringify(outcome));
}

function importByCommand(round, slug) {
  const file = path.join(round.folder, 'coins.csv');
  writeFileSync(file, CSV);
  return runCommand(round, ['import', file, '--collection', slug]);
}

/** A backup that was acknowledged, or that has its final name, must be whole and up to date. */
function backupJob(save) {
  return (round) => {
    const name = `backup-${round.number}.tar`;
    const file = path.join(round.folder, name);
    const files = () => readdirSync(round.folder).filter((each) => each.startsWith(name));
    return {
      run: () => save(round, file),
      begun: (signal) => until(() => files().length > 0, signal),
      async verify(isAcknowledged) {
        if (isAcknowledged || existsSync(file)) {
          await using archive = await openArchive(file);
          expect((await verifyArchive(archive)).lostImages.size).toBe(0);
          expect(rowCount(archive.manifest, 'item')).toBeGreaterThanOrEqual(round.itemsBefore);
        }
        for (const each of files()) rmSync(path.join(round.folder, each));
      },
    };
  };
}

/** As a browser does it: the file gets its name if the response ends without an error. */
async function download(round, file) {
  const { body } = await request(round, '/api/v1/backup');
  await writeFile(`${file}.part`, body);
  await rename(`${file}.part`, file);
}

/** The long work. `begun` resolves when it is past starting up, and has something to lose. */
export const JOBS = {
  'import in the wizard': importJob(importInWizard),
  'import by command': importJob(importByCommand),
  'backup by download': backupJob(download),
  'backup by command': backupJob((round, file) => runCommand(round, ['backup', file])),
};
