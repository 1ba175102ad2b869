// What `npm test` runs: on a fresh clone it installs first, and it never sees the user's data.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { installIfStale, root } from './install.js';
import { chooseNode } from './runtime.js';

const VITEST = ['node_modules/vitest/vitest.mjs', 'run', '--project=unit', '--project=database'];
const BUILD = ['--eval', `import('#lib/server/build.ts').then((it) => it.buildIfStale())`];
const PLAYWRIGHT = ['node_modules/@playwright/test/cli.js', 'test'];

installIfStale();
const executable = chooseNode();
const env = {
  // The tests start some hundred processes, and each would compile the same modules again.
  NODE_COMPILE_CACHE: path.join(tmpdir(), 'node-compile-cache'),
  ...process.env,
  PATH: [path.dirname(executable), process.env.PATH].join(path.delimiter),
  DATABASE_URL: '',
};

/**
 * @param {string[]} args
 * @returns {Promise<boolean>}
 */
async function passes(args) {
  const child = spawn(executable, args, { cwd: root, env, stdio: 'inherit' });
  await once(child, 'close');
  return child.exitCode === 0;
}

// Only the browser tests need the build, so it is made while the others run.
const first = await Promise.all([passes(VITEST), passes(BUILD)]);
if (first.includes(false) || !(await passes(PLAYWRIGHT))) process.exitCode = 1;
