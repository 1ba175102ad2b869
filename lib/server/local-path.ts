const HERE = 'http://vitrine.invalid';

/** The path if it stays on this site, otherwise the home page. `//host` and `/\host` would leave it. */
export function localPath(given: unknown): string {
  const url = typeof given === 'string' ? URL.parse(given, HERE) : null;
  return url?.origin === HERE && !url.pathname.startsWith('//') ? url.pathname + url.search : '/';
}
