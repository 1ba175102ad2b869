// Makes what the package holds in place of its sources: Next's build, and lib/ and entities/ as
// JavaScript in dist/, because Node refuses to strip types inside node_modules.
import { execFileSync } from 'node:child_process';
import { rm, writeFile } from 'node:fs/promises';
import { appFile, dependencyFile } from '#lib/basics/process/app-files.ts';
import { buildIfStale } from '#lib/server/build.ts';
import manifest from '../package.json' with { type: 'json' };

await buildIfStale();

await rm(appFile('dist'), { recursive: true, force: true });
const compile = [dependencyFile('typescript/bin/tsc'), '--project', appFile('tsconfig.dist.json')];
execFileSync(process.execPath, compile, { stdio: 'inherit' });

// The compiler rewrites only relative imports. The nearest package.json resolves the others.
const imports = { '#entities/*.ts': './entities/*.js', '#lib/*.ts': './lib/*.js' };
const { version, description, type } = manifest;
const distManifest = JSON.stringify({ version, description, type, imports }, null, 2);
await writeFile(appFile('dist/package.json'), `${distManifest}\n`);
