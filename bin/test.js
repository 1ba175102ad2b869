// What `npm test` runs: on a fresh clone it installs first, and it never sees the user's data.
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { installIfStale, root } from './install.js';
import { chooseNode } from './runtime.js';

const SUITES = [
  ['node_modules/vitest/vitest.mjs', 'run', '--project=unit', '--project=database'],
  ['node_modules/@playwright/test/cli.js', 'test'],
];

installIfStale();
const executable = chooseNode();
const PATH = [path.dirname(executable), process.env.PATH].join(path.delimiter);

for (const args of SUITES) {
  const env = { ...process.env, PATH, DATABASE_URL: '' };
  const { status } = spawnSync(executable, args, { cwd: root, env, stdio: 'inherit' });
  if (status !== 0) process.exit(1);
}
