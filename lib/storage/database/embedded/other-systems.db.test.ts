// Simulates on Linux what Windows and macOS do differently.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdirSync, readdirSync, utimesSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import pg from 'pg';
import { describe, expect, inject, it, onTestFinished, vi } from 'vitest';
import { scratchFolder } from '#testing/scratch-folder.ts';
import { databaseAccount } from './account.ts';
import { findBinaries } from './binaries.ts';
import { freePort } from './cluster.ts';
import { openEmbeddedServer } from './embedded-server.ts';
import { pidFile, readPidFile } from './pid-file.ts';
import { isPostgresAlive } from './postgres-process.ts';

const realBinDir = await findBinaries(await databaseAccount());

/** A folder of shell scripts, which any account can run. */
function programsFolder(scripts) {
  const folder = scratchFolder();
  chmodSync(folder, 0o755);
  for (const [name, script] of Object.entries(scripts)) {
    writeFileSync(path.join(folder, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  }
  return folder;
}

/** PostgreSQL's programs, some of them with a line of shell before they run. */
function wrapped(prefaces) {
  const script = (name) => `${prefaces[name] ?? ''}\nexec "${realBinDir}/${name}" "$@"`;
  const names = ['initdb', 'pg_ctl', 'postgres'];
  return programsFolder(Object.fromEntries(names.map((name) => [name, script(name)])));
}

async function askOnce(url, text) {
  const client = new pg.Client(url);
  await client.connect();
  return (await client.query(text).finally(() => client.end())).rows[0];
}

async function expectToOpen(dataDir, binDir) {
  const server = await openEmbeddedServer(dataDir, binDir);
  const answer = await askOnce(server.url, 'select current_database()').finally(server.release);
  expect(answer).toEqual({ current_database: 'vitrine' });
}

async function otherProgram() {
  const child = spawn(process.execPath, ['-e', 'setTimeout(() => {}, 120_000)']);
  onTestFinished(() => child.kill());
  await once(child, 'spawn');
  return child.pid;
}

async function otherPostgres() {
  const file = `pg_read_file('postmaster.pid')`;
  return (await askOnce(inject('serverUrl'), `select split_part(${file}, E'\\n', 1)::int as pid`))
    .pid;
}

describe('on Windows', () => {
  it('starts though the server keeps the pipes of pg_ctl', async () => {
    // The server inherits these copies of the pipes, though its own output goes to its log.
    await expectToOpen(scratchFolder(), wrapped({ pg_ctl: 'exec 7>&1 8>&2' }));
  });

  it('creates the cluster in an elevated terminal, and leaves no password beside it', async () => {
    const dataDir = scratchFolder();
    const postgres = 'echo "Execution by a user with administrative permissions" >&2; exit 1';
    await expectToOpen(dataDir, wrapped({ postgres }));
    expect(readdirSync(dataDir)).toEqual(['postgres']);
  });

  it('passes on what a program that fails has said', async () => {
    const binDir = wrapped({ initdb: 'echo "no room" >&2; exit 1' });
    await expect(openEmbeddedServer(scratchFolder(), binDir)).rejects.toThrow('start: no room.');
  });

  it.each([
    ['"postgres.exe","412","Console","1","21,004 K"', true],
    ['"explorer.exe","412","Console","1","21,004 K"', false],
    ['INFO: No tasks are running which match the specified criteria.', false],
  ])('reads %s from tasklist', async (row, isAlive) => {
    vi.stubEnv('PATH', programsFolder({ tasklist: `printf '%s\\r\\n' '${row}'` }));
    onTestFinished(() => vi.unstubAllEnvs());
    expect(await isPostgresAlive(process.pid, 'win32')).toBe(isAlive);
  });
});

describe('on macOS', () => {
  it('tells PostgreSQL from another program by ps', async () => {
    expect(await isPostgresAlive(await otherPostgres(), 'darwin')).toBe(true);
    expect(await isPostgresAlive(await otherProgram(), 'darwin')).toBe(false);
  });

  it.each([
    ['Ss   /Users/a b/vitrine/native/bin/postgres', true],
    ['S    /Users/postgres/Applications/Mail', false],
    ['Z    postgres', false],
  ])('reads %s from ps', async (row, isAlive) => {
    vi.stubEnv('PATH', programsFolder({ ps: `echo '${row}'` }));
    onTestFinished(() => vi.unstubAllEnvs());
    expect(await isPostgresAlive(process.pid, 'darwin')).toBe(isAlive);
  });

  it('takes no live process for dead just because ps is missing', async () => {
    vi.stubEnv('PATH', programsFolder({}));
    onTestFinished(() => vi.unstubAllEnvs());
    expect(await isPostgresAlive(process.pid, 'darwin')).toBe(true);
  });
});

describe('after a power cut', () => {
  async function stoppedCluster() {
    const dataDir = path.join(scratchFolder(), 'data');
    mkdirSync(dataDir);
    await expectToOpen(dataDir);
    return { dataDir, cluster: path.join(dataDir, 'postgres') };
  }

  it('starts though another PostgreSQL has the old process id', async () => {
    const { dataDir, cluster } = await stoppedCluster();
    const lines = [
      await otherPostgres(),
      cluster,
      0,
      await freePort(0),
      '',
      '127.0.0.1',
      '',
      'ready',
    ];
    writeFileSync(pidFile(cluster), `${lines.join('\n')}\n`);
    await expectToOpen(dataDir);
    expect(await readPidFile(cluster)).toBeUndefined();
    expect(await isPostgresAlive(lines[0])).toBe(true);
  });

  it.each([
    ['empty', ''],
    ['all zeros', '\0'.repeat(80)],
  ])('starts though the lock file is %s', async (_state, content) => {
    const { dataDir, cluster } = await stoppedCluster();
    writeFileSync(pidFile(cluster), content);
    utimesSync(pidFile(cluster), 0, 0);
    await expectToOpen(dataDir);
  });
});
