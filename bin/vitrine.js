#!/usr/bin/env node
// This folder is plain JavaScript that imports no package: it runs on Node 20, before any install.
import nodeModule from 'node:module';
import { commandLineModule, installIfStale, root } from './install.js';
import { chooseNode, relaunch, stopWithParent } from './runtime.js';

const { VITRINE_RELAUNCHED, npm_lifecycle_script: npmScript, INIT_CWD } = process.env;
const startedByNpm = npmScript?.includes('bin/vitrine.js') ?? false;
// Cleared, so that child commands do not inherit them.
delete process.env.VITRINE_RELAUNCHED;
delete process.env.npm_lifecycle_script;

if (startedByNpm || VITRINE_RELAUNCHED) stopWithParent();
// npm changes to the checkout's folder, but path arguments are relative to the user's folder.
if (startedByNpm && INIT_CWD) process.chdir(INIT_CWD);

installIfStale();
const executable = VITRINE_RELAUNCHED ? process.execPath : chooseNode();
if (executable === process.execPath) {
  process.env.VITRINE_APP_ROOT = root;
  nodeModule.enableCompileCache();
  const { main } = await import(commandLineModule());
  process.exitCode = await main(process.argv.slice(2));
} else {
  relaunch(executable);
}
