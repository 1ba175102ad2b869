const HERE = 'http://vitrine.invalid';

/** The path if it stays on this site, and else the home page. `//host` and `/\host` do not stay. */
export function localPath(given: unknown): string {
  const url = typeof given === 'string' ? URL.parse(given, HERE) : null;
  return url?.origin === HERE && !url.pathname.startsWith('//') ? url.pathname + url.search : '/';
}
