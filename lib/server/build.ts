import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { glob, readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { Problem } from '#lib/basics/errors/problem.ts';
import { appFile, dependencyFile, isCheckout } from '#lib/basics/process/app-files.ts';

const SOURCES = [
  '{app,entities,lib}/**/*.{ts,tsx,js,json,css}',
  // The build records a cache header for each of these.
  'public/*',
  '{package.json,package-lock.json,next.config.js,postcss.config.js,tsconfig.json}',
];
const STAMP = '.next/built-from';

/** Hashes the content, because a checkout or a copy changes modification times. */
export async function sourceFingerprint(root: string): Promise<string> {
  const entries = await Array.fromAsync(glob(SOURCES, { cwd: root, withFileTypes: true }));
  const files = entries
    // A route's folder can be named like a file: `openapi.json`.
    .filter((entry) => entry.isFile() && !entry.name.endsWith('.test.ts'))
    .map(({ parentPath, name }) => path.relative(root, path.resolve(root, parentPath, name)));
  const hash = createHash('sha256');
  for (const file of files.sort()) {
    hash.update(`${file}\0`).update(await readFile(path.join(root, file)));
  }
  return hash.digest('hex');
}

/**
 * By default Next picks the build id and this key at random. Action ids depend on the key, so a
 * page from one machine could not call actions on another. The key need not be secret: it encrypts
 * only an action's closure, and every action here is a top-level function that checks its
 * arguments.
 */
function reproducibleBuildEnv(fingerprint: string): Record<string, string> {
  return {
    VITRINE_BUILD_ID: fingerprint.slice(0, 20),
    NEXT_SERVER_ACTIONS_ENCRYPTION_KEY: Buffer.from(fingerprint, 'hex').toString('base64'),
  };
}

export async function buildIfStale(signal?: AbortSignal): Promise<void> {
  if (!isCheckout()) return;
  const fingerprint = await sourceFingerprint(appFile());
  const stamp = appFile(STAMP);
  if (existsSync(stamp) && (await readFile(stamp, 'utf8')) === fingerprint) return;

  console.error(
    'Building Vitrine. This takes about a minute, and only after the code has changed.',
  );
  // Webpack, because a Turbopack build reaches its packages through links that packing drops.
  const args = [dependencyFile('next/dist/bin/next'), 'build', '--webpack'];
  const build = spawn(process.execPath, args, {
    cwd: appFile(),
    env: {
      ...process.env,
      NODE_ENV: 'production',
      NEXT_TELEMETRY_DISABLED: '1',
      ...reproducibleBuildEnv(fingerprint),
    },
    signal,
  });
  const output: Buffer[] = [];
  build.stdout.on('data', (chunk: Buffer) => output.push(chunk));
  build.stderr.on('data', (chunk: Buffer) => output.push(chunk));
  await once(build, 'close');
  if (build.exitCode !== 0) {
    throw new Problem('unavailable', `The build failed:\n${Buffer.concat(output).toString()}`);
  }
  await writeFile(stamp, fingerprint);
}
