const PLACEHOLDER_ORIGIN = 'http://vitrine.invalid';

/** The path if it stays on this site, otherwise the home page. `//host` and `/\host` would leave it. */
export function localPath(given: unknown): string {
  const url = typeof given === 'string' ? URL.parse(given, PLACEHOLDER_ORIGIN) : null;
  return url?.origin === PLACEHOLDER_ORIGIN && !url.pathname.startsWith('//')
    ? url.pathname + url.search
    : '/';
}
