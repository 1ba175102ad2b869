/** The address of a page that belongs to no collection, and keeps the top bar of the one given. */
export function standalonePath(page: '/trash' | '/account', slug: string | undefined): string {
  return slug === undefined ? page : `${page}?collection=${slug}`;
}
