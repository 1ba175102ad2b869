import { execFileSync } from 'node:child_process';
import { appendFileSync, chmodSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import pg from 'pg';
import { afterAll } from 'vitest';
import { startCluster, stopCluster } from '#lib/storage/database/embedded/cluster.ts';
import { clusterUrl, createCluster } from '#lib/storage/database/embedded/create-cluster.ts';
import { readPidFile } from '#lib/storage/database/embedded/pid-file.ts';
import { findPrograms } from '#lib/storage/database/embedded/programs.ts';

/** Each database admits one kind of connection. `postgres` admits both. */
const ACCESS_RULES = `
hostssl   tls_only       all 127.0.0.1/32 scram-sha-256
hostnossl plain_only     all 127.0.0.1/32 scram-sha-256
hostssl   by_certificate all 127.0.0.1/32 cert
host      postgres       all 127.0.0.1/32 scram-sha-256
local     postgres       all              trust
`;

function makeCertificate(folder, name, subject, ...more) {
  const key = ['-newkey', 'ec', '-pkeyopt', 'ec_paramgen_curve:prime256v1', '-nodes'];
  const files = ['-keyout', `${name}.key`, '-out', `${name}.crt`];
  const args = ['req', '-x509', '-days', '2', '-subj', `/CN=${subject}`, ...key, ...files, ...more];
  execFileSync('openssl', args, { cwd: folder, stdio: 'pipe' });
}

/**
 * A local PostgreSQL for one test file. `ca.crt` has signed its certificate (for `localhost` only)
 * and `client.crt`. `other-ca.crt` is an unrelated authority.
 */
export async function tlsServer() {
  const folder = mkdtempSync(path.join(tmpdir(), 'vitrine-tls-'));
  chmodSync(folder, 0o711);
  const file = (name) => path.join(folder, name);
  const signed = ['-CA', 'ca.crt', '-CAkey', 'ca.key'];
  makeCertificate(folder, 'ca', 'Private authority');
  makeCertificate(folder, 'other-ca', 'Other authority');
  makeCertificate(
    folder,
    'server',
    'localhost',
    ...signed,
    '-addext',
    'subjectAltName=DNS:localhost',
  );
  makeCertificate(folder, 'client', 'vitrine', ...signed);

  const programs = await findPrograms(process.env.VITRINE_TEST_POSTGRES);
  const cluster = file('postgres');
  await createCluster(programs, cluster);
  await programs.chownToAccount(folder);
  writeFileSync(path.join(cluster, 'pg_hba.conf'), ACCESS_RULES);
  appendFileSync(
    path.join(cluster, 'postgresql.conf'),
    `ssl = on
     ssl_cert_file = '${file('server.crt')}'
     ssl_key_file = '${file('server.key')}'
     ssl_ca_file = '${file('ca.crt')}'
     unix_socket_directories = '${folder}'
     fsync = off\n`,
  );
  await startCluster(programs, cluster);
  afterAll(async () => {
    await stopCluster(programs, cluster);
    rmSync(folder, { recursive: true, force: true });
  });

  const url = await clusterUrl(cluster, (await readPidFile(cluster)).port, 'postgres');
  const admin = new pg.Client(url);
  await admin.connect();
  for (const name of ['tls_only', 'plain_only', 'by_certificate']) {
    await admin.query(`create database ${name}`);
  }
  await admin.end();
  const { password, port } = new URL(url);
  return { folder, password, port };
}
