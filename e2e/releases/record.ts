// `npm run release:record -- COMMIT` saves what that commit answers to the probes, for every later
// version to be tested against. The commit installs and builds itself, which takes a few minutes.
import { execFileSync } from 'node:child_process';
import { mkdtempDisposable } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { extract } from 'tar';
import { askEverything, startCheckout } from './ask.ts';
import { writeRecording } from './recordings.ts';

const [revision] = process.argv.slice(2);
if (revision === undefined) {
  console.error('Name the commit to record: npm run release:record -- COMMIT');
  process.exit(2);
}

const git = (...args) => execFileSync('git', args, { encoding: 'utf8' }).trim();
const commit = git('rev-parse', '--verify', '--short=7', `${revision}^{commit}`);

await using checkout = await mkdtempDisposable(path.join(tmpdir(), 'vitrine-release-'));
await using scratch = await mkdtempDisposable(path.join(tmpdir(), 'vitrine-record-'));
const archive = path.join(checkout.path, 'release.tar');
git('archive', '--output', archive, commit);
await extract({ file: archive, cwd: checkout.path });

await using vitrine = await startCheckout(checkout.path, scratch.path);
console.log(`Wrote ${writeRecording(commit, await askEverything(vitrine))}.`);
