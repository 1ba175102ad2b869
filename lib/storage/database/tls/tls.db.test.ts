import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { getCACertificates, setDefaultCACertificates } from 'node:tls';
import pg from 'pg';
import { beforeEach, describe, expect, inject, it, onTestFinished, vi } from 'vitest';
import { toProblem } from '#lib/basics/errors/to-problem.ts';
import { commitInChildProcess } from '#lib/features/import/wizard/wizard-steps.ts';
import { openVitrine } from '#testing/backups.ts';
import { scratchFolder } from '#testing/scratch-folder.ts';
import { stagingWith } from '#testing/staged-import.ts';
import { tlsServer } from '#testing/tls-server.ts';
import { ping } from '../ping.ts';
import { openPool } from '../pool.ts';

const { folder, password, port } = await tlsServer();
const VARIABLES = ['PGSSLMODE', 'PGSSLROOTCERT', 'PGSSLCERT', 'PGSSLKEY', 'PGSSLNEGOTIATION'];
const UNTRUSTED = /authority that is not trusted: .*sslrootcert=FILE\.$/;
const WRONG_NAME = /certificate for another host name/;
const NO_TLS = /does not offer TLS/;

let told;
beforeEach(() => {
  told = [];
  for (const name of VARIABLES) vi.stubEnv(name, undefined);
  vi.stubEnv('HOME', scratchFolder());
  const spy = vi.spyOn(console, 'error').mockImplementation((line) => told.push(line));
  return () => {
    spy.mockRestore();
    vi.unstubAllEnvs();
  };
});

/** In the short form, `localhost/postgres?sslrootcert=./ca.crt`. */
function urlOf(short) {
  const address = short.replace('/', `:${port}/`).replaceAll('=./', `=${folder}/`);
  return `postgres://vitrine:${password}@${address}`;
}

/** `TLS`, `plain`, or the message that the user gets. */
async function outcomeOf(url) {
  try {
    const pool = await openPool({ url });
    const { rows } = await pool.query('select ssl from pg_stat_ssl where pid = pg_backend_pid()');
    await pool.end();
    return rows[0].ssl ? 'TLS' : 'plain';
  } catch (error) {
    expect(error.name).toBe('Problem');
    expect(error.message).not.toContain(password);
    return error.message;
  }
}

const expectOutcome = async (url, expected) =>
  expect(await outcomeOf(url)).toMatch(expected.source ? expected : new RegExp(`^${expected}$`));

describe('with a private authority', () => {
  it.each([
    ['localhost/postgres', 'TLS'],
    ['localhost/tls_only', 'TLS'],
    ['localhost/plain_only', 'plain'],
    ['localhost/postgres?sslmode=disable', 'plain'],
    ['localhost/tls_only?sslmode=disable', /no encryption/],
    ['localhost/plain_only?sslmode=require', /no pg_hba.conf entry/],
    ['127.0.0.1/postgres?sslmode=require&sslrootcert=./ca.crt', 'TLS'],
    ['localhost/postgres?sslmode=require&sslrootcert=./other-ca.crt', UNTRUSTED],
    ['127.0.0.1/postgres?sslmode=verify-ca&sslrootcert=./ca.crt', 'TLS'],
    ['localhost/postgres?sslmode=verify-ca&sslrootcert=./other-ca.crt', UNTRUSTED],
    ['localhost/postgres?sslmode=verify-ca', UNTRUSTED],
    ['localhost/postgres?sslmode=verify-full&sslrootcert=./ca.crt', 'TLS'],
    ['127.0.0.1/postgres?sslmode=verify-full&sslrootcert=./ca.crt', WRONG_NAME],
    ['localhost/postgres?sslmode=verify-full', UNTRUSTED],
    ['localhost/postgres?sslrootcert=system', UNTRUSTED],
    ['localhost/postgres?sslmode=require&sslrootcert=system', UNTRUSTED],
    ['localhost/postgres?sslrootcert=./absent.crt', /sslrootcert, .*absent.crt \(ENOENT\)/],
    ['localhost/postgres?sslrootcert=./postgres/PG_VERSION', /not in PEM format/],
    [
      'localhost/by_certificate?sslrootcert=./ca.crt&sslcert=./client.crt&sslkey=./client.key',
      'TLS',
    ],
    ['localhost/by_certificate', /requires a valid client certificate/],
    ['localhost/postgres?sslcert=./client.crt&sslkey=./ca.key', /Cannot use .*sslcert/],
    // The driver's own spellings.
    ['localhost/postgres?sslrootcert=./ca.crt', 'TLS'],
    ['127.0.0.1/postgres?sslrootcert=./ca.crt', WRONG_NAME],
    ['localhost/postgres?ssl=true', UNTRUSTED],
    ['localhost/postgres?ssl=0', 'plain'],
    ['localhost/postgres?ssl=no-verify', 'TLS'],
    ['localhost/postgres?sslmode=no-verify', 'TLS'],
    ['localhost/postgres?uselibpqcompat=true&sslmode=require', 'TLS'],
  ])('%s gives %s, and no warning', async (short, expected) => {
    await expectOutcome(urlOf(short), expected);
    expect(told).toEqual([]);
  });

  it.each(['require', 'prefer', 'allow'])(
    '%s encrypts, and says that it cannot verify',
    async (mode) => {
      await expectOutcome(urlOf(`localhost/postgres?sslmode=${mode}`), 'TLS');
      expect(told).toEqual([expect.stringContaining('could not be verified')]);
    },
  );

  it('verifies in full under a misspelt mode, and names the right ones', async () => {
    await expectOutcome(urlOf('localhost/postgres?sslmode=required'), UNTRUSTED);
    expect(told).toEqual([expect.stringMatching(/"required" is none of .*verify-ca/)]);
  });

  it.each([
    [{ PGSSLMODE: 'disable' }, 'localhost/postgres', 'plain'],
    [{ PGSSLMODE: 'require' }, 'localhost/postgres', 'TLS'],
    [{ PGSSLMODE: 'verify-full' }, 'localhost/postgres', UNTRUSTED],
    [{ PGSSLMODE: 'verify-full' }, 'localhost/postgres?sslmode=disable', 'plain'],
    [{ PGSSLMODE: 'verify-ca' }, '127.0.0.1/postgres?sslrootcert=./ca.crt', 'TLS'],
    [{ PGSSLMODE: 'verify-full', PGSSLROOTCERT: `${folder}/ca.crt` }, 'localhost/postgres', 'TLS'],
  ])('under %o, %s gives %s', async (env, short, expected) => {
    for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
    await expectOutcome(urlOf(short), expected);
  });

  it.each([
    ['ca.crt', 'verify-full', 'TLS'],
    ['other-ca.crt', 'require', UNTRUSTED],
  ])('with %s as ~/.postgresql/root.crt, %s gives %s', async (file, mode, expected) => {
    const own = path.join(process.env.HOME, '.postgresql');
    mkdirSync(own);
    copyFileSync(path.join(folder, file), path.join(own, 'root.crt'));
    await expectOutcome(urlOf(`localhost/postgres?sslmode=${mode}`), expected);
  });

  it('does not send a wrong password again in plain text', async () => {
    const url = urlOf('localhost/tls_only').replace(password, 'wrong');
    await expectOutcome(url, /password authentication failed/);
  });

  it('names the cause too when the certificate changes under an open pool', async () => {
    const databaseUrl = urlOf('localhost/tls_only?sslrootcert=./ca.crt');
    const { em, pool } = await openVitrine({ databaseUrl });
    const admin = new pg.Client(urlOf('localhost/postgres'));
    await admin.connect();
    async function serveCertificate(name) {
      await admin.query(`alter system set ssl_cert_file = '${folder}/${name}.crt'`);
      await admin.query(`alter system set ssl_key_file = '${folder}/${name}.key'`);
      await admin.query('select pg_reload_conf()');
    }
    onTestFinished(async () => {
      await serveCertificate('server');
      await admin.end();
      await expect.poll(() => outcomeOf(databaseUrl), { timeout: 20_000 }).toBe('TLS');
    });

    await serveCertificate('other-ca');
    await expect.poll(() => outcomeOf(databaseUrl), { timeout: 20_000 }).toMatch(UNTRUSTED);
    while (pool.idleCount > 0) (await pool.connect()).release(true);
    const { kind, message } = await ping(em).catch(toProblem);
    expect([kind, message, told]).toEqual(['unavailable', expect.stringMatching(UNTRUSTED), []]);
  });

  it('needs no TLS on a Unix socket', async () => {
    const url = `postgres://vitrine@/postgres?host=${folder}&port=${port}&sslmode=require`;
    await expectOutcome(url, 'plain');
  });

  it('keeps the other parameters, and hands all to the wizard’s process', async () => {
    const databaseUrl = urlOf(
      'localhost/by_certificate?sslrootcert=./ca.crt&application_name=a b' +
        '&sslcert=./client.crt&sslkey=./client.key',
    );
    const vitrine = await openVitrine({ databaseUrl });
    const { rows } = await vitrine.pool.query('show application_name');
    expect(rows).toEqual([{ application_name: 'a b' }]);
    const id = await stagingWith(vitrine, { 'a.csv': 'name\nA' });
    const order = { id, actor: 'Test', request: { options: {} } };
    const { signal } = new AbortController();
    expect(await commitInChildProcess(vitrine, order, () => undefined, signal)).toMatchObject({
      added: 1,
    });
  });
});

describe('with an authority that Node trusts', () => {
  beforeEach(() => {
    const usual = getCACertificates();
    setDefaultCACertificates([readFileSync(path.join(folder, 'ca.crt'), 'utf8')]);
    onTestFinished(() => setDefaultCACertificates(usual));
  });

  it.each([
    ['localhost/postgres?sslmode=require', 'TLS'],
    ['localhost/postgres?sslmode=verify-ca', 'TLS'],
    ['localhost/postgres?sslmode=verify-full', 'TLS'],
    ['localhost/postgres?ssl=true', 'TLS'],
    ['127.0.0.1/postgres?sslmode=verify-ca', WRONG_NAME],
    ['127.0.0.1/postgres?sslrootcert=system', WRONG_NAME],
    ['localhost/postgres?sslmode=require&sslrootcert=./other-ca.crt', UNTRUSTED],
  ])('%s gives %s, and no warning', async (short, expected) => {
    await expectOutcome(urlOf(short), expected);
    expect(told).toEqual([]);
  });
});

it('finds an authority in the system’s store under sslrootcert=system', () => {
  // In a process of its own, since Node reads that store only once.
  const program = `const { openPool } = await import('./lib/storage/database/pool.ts');
                   await (await openPool({ url: process.argv[1] })).end();`;
  const args = ['-e', program, urlOf('localhost/tls_only?sslrootcert=system')];
  const env = { ...process.env, SSL_CERT_FILE: path.join(folder, 'ca.crt') };
  const result = spawnSync(process.execPath, args, { env, encoding: 'utf8' });
  expect(result).toMatchObject({ status: 0, stderr: '' });
});

it.each([
  ['', 'plain', []],
  ['sslmode=prefer', 'plain', [expect.stringContaining('is not encrypted')]],
  ['sslmode=require', NO_TLS, []],
  ['sslmode=verify-full', NO_TLS, []],
])('on a server without TLS, "%s" gives %s', async (query, expected, warnings) => {
  await expectOutcome(inject('serverUrl').replace('sslmode=disable', query), expected);
  expect(told).toEqual(warnings);
});

it('says so of an address that cannot be read', async () => {
  await expectOutcome('postgres://localhost:port/vitrine', /Invalid URL.*DATABASE_URL/);
});
