import { existsSync } from 'node:fs';
import path from 'node:path';

/**
 * A file of the installed application. Bundled code cannot tell where it runs from, so the
 * launcher says where that is; tests run from the root.
 */
export function appFile(...parts: string[]): string {
  return path.join(process.env.VITRINE_APP_ROOT ?? process.cwd(), ...parts);
}

/** False in the installed package, which comes built and compiled, without its sources. */
export function isCheckout(): boolean {
  return existsSync(appFile('lib'));
}

/** What a child process or a thread should run for a source such as `lib/storage/images/heic-worker.js`. */
export function programFile(source: string): string {
  return isCheckout() ? appFile(source) : appFile('dist', source.replace(/\.ts$/, '.js'));
}

/** A file inside a dependency, such as `flag-icons/flags/4x3/fr.svg`. */
export function dependencyFile(specifier: string): string {
  // Looked up at run time, because the bundler rewrites an imported `createRequire`.
  const nodeModule = process.getBuiltinModule('node:module');
  return nodeModule.createRequire(appFile('package.json')).resolve(specifier);
}
