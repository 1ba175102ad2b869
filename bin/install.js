import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

export const root = path.resolve(fileURLToPath(import.meta.url), '../..');

const lockfile = path.join(root, 'package-lock.json');
/** npm's own record of what it installed, which it writes last. */
const npmRecord = path.join(root, 'node_modules/.package-lock.json');
const stamp = path.join(root, 'node_modules/.installed-from');

/**
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  console.error(message);
  process.exit(1);
}

/** @returns {string} */
function lockfileHash() {
  return createHash('sha256').update(readFileSync(lockfile)).digest('hex');
}

/** @returns {boolean} */
function isInstalled() {
  if (!existsSync(npmRecord) || !existsSync(path.join(root, 'node_modules/typescript'))) {
    return false;
  }
  // The time check covers a manual install. The hash covers a lockfile that was only touched.
  if (statSync(npmRecord).mtimeMs >= statSync(lockfile).mtimeMs) return true;
  return existsSync(stamp) && readFileSync(stamp, 'utf8') === lockfileHash();
}

/**
 * Installs a checkout's dependencies if they are missing or out of date.
 * @returns {void}
 */
export function installIfStale() {
  if (!existsSync(lockfile) || isInstalled()) return;
  console.error('Installing Vitrine’s dependencies. This takes a minute or two, and only once.');
  // The build needs the development packages, whatever NODE_ENV says. Warnings are left out: most
  // are about the host's Node, and Vitrine brings its own.
  const { status } = spawnSync('npm ci --include=dev --no-audit --no-fund --loglevel=error', {
    cwd: root,
    shell: true,
    stdio: ['ignore', process.stderr, process.stderr],
  });
  if (status !== 0) {
    fail('The dependencies could not be installed: mend what npm reports, and try again.');
  }
  writeFileSync(stamp, lockfileHash());
}

/**
 * A checkout runs its sources. The package has none, and runs what `prepare.js` compiled.
 * @returns {string}
 */
export function commandLineModule() {
  const file = ['lib/cli/main.ts', 'dist/lib/cli/main.js']
    .map((name) => path.join(root, name))
    .find(existsSync);
  if (file === undefined) {
    fail('Vitrine was not built, because npm skipped its prepare script: allow it, and reinstall.');
  }
  return pathToFileURL(file).href;
}
