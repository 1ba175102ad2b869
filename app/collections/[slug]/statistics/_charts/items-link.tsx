import Link from 'next/link';
import { type ComponentProps, createContext, type ReactNode, use } from 'react';
import type { ItemFilter } from '#lib/reads/filters/item-filter.ts';
import { viewAddress } from '#lib/reads/views/view-address.ts';
import { USUAL_VIEW } from '#lib/reads/views/view.ts';
import { useCollection } from '../../_state/collection.tsx';

/** The sort, columns and display that links keep. Parsing the URL in each link would slow a pivot. */
export const TableViewContext = createContext(USUAL_VIEW);

type ItemsLinkProps = Omit<ComponentProps<'a'>, 'href'> & { filter: ItemFilter; item?: number };

/** Opens the items that a filter finds. A real link, so it can be opened in another tab. */
export function ItemsLink({ filter, item, ...props }: ItemsLinkProps): ReactNode {
  const { slug } = useCollection();
  const { sort, columns, display } = use(TableViewContext);
  const href = viewAddress(slug, { ...filter, sort, columns, display }, { item });
  return <Link href={href} prefetch={false} {...props} />;
}
