import Link from 'next/link';
import type { ComponentProps, ReactNode } from 'react';

type ImportLinkProps = Omit<ComponentProps<typeof Link>, 'href'> & {
  /** Absent for a new collection. */
  slug?: string;
};

/** Not prefetched, so that only those who import load the wizard. */
export function ImportLink({ slug, ...props }: ImportLinkProps): ReactNode {
  const href = slug === undefined ? '/import' : `/import?collection=${slug}`;
  return <Link href={href} prefetch={false} {...props} />;
}
