// npm runs this after every install in a checkout, and before it packs one. An install from a git
// URL packs a clone, and runs no other script first, so `prepack` would not do.
import { spawnSync } from 'node:child_process';
import { fail, installIfStale, root } from './install.js';
import { chooseNode } from './runtime.js';

const { npm_package_resolved: packing, npm_config_global, _PACOTE_NO_PREPARE_ } = process.env;

// npm would report success, and leave a link to the clone that it has deleted.
if (_PACOTE_NO_PREPARE_ && npm_config_global === 'true') {
  fail(
    'npm cannot build a git URL during a global install. ' +
      'Run `npm pack URL`, and then `npm install --global` on the file that it writes.',
  );
}

if (packing) {
  // A fresh clone installs first, and that nested install must not inherit these variables.
  delete process.env.npm_package_resolved;
  delete process.env.npm_config_global;
  delete process.env.npm_config_dry_run;
  installIfStale();

  const { status } = spawnSync(chooseNode(), ['scripts/build-package.ts'], {
    cwd: root,
    stdio: ['ignore', process.stderr, process.stderr],
  });
  process.exitCode = status ?? 1;
}
