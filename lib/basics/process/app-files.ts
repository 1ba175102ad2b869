import { existsSync } from 'node:fs';
import path from 'node:path';

/**
 * The path of a file in the installed application. Bundled code cannot tell where it runs from, so
 * the launcher sets VITRINE_APP_ROOT. Tests run from the root.
 */
export function appFile(...parts: string[]): string {
  return path.join(process.env.VITRINE_APP_ROOT ?? process.cwd(), ...parts);
}

/** False in the installed package, which comes built and compiled, without its sources. */
export function isCheckout(): boolean {
  return existsSync(appFile('lib'));
}

/** The file for a child process or worker to run: the source, or its compiled copy in `dist/`. */
export function programFile(source: string): string {
  return isCheckout() ? appFile(source) : appFile('dist', source.replace(/\.ts$/, '.js'));
}

/** A file inside a dependency, such as `flag-icons/flags/4x3/fr.svg`. */
export function dependencyFile(specifier: string): string {
  // Looked up at run time, because the bundler rewrites an imported `createRequire`.
  const nodeModule = process.getBuiltinModule('node:module');
  return nodeModule.createRequire(appFile('package.json')).resolve(specifier);
}
