import path from 'node:path';

/**
 * A file of the installed application. Bundled code cannot tell where it runs from, so the
 * launcher says where that is; tests run from the root.
 */
export function appFile(...parts: string[]): string {
  return path.join(process.env.VITRINE_APP_ROOT ?? process.cwd(), ...parts);
}

/** A file inside a dependency, such as `flag-icons/flags/4x3/fr.svg`. */
export function dependencyFile(specifier: string): string {
  // Looked up at run time, because the bundler rewrites an imported `createRequire`.
  const nodeModule = process.getBuiltinModule('node:module');
  return nodeModule.createRequire(appFile('package.json')).resolve(specifier);
}
