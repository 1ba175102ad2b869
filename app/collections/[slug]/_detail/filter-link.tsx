import type { ReactNode } from 'react';
import { InPageLink } from '#app/_ui/in-page-link.tsx';
import { toQueryString } from '#lib/basics/parameters/parameters.ts';
import { filterValues, type ItemFilter, NO_FILTER } from '#lib/reads/filters/item-filter.ts';
import { doesPaneCoverItems } from '../_state/focus-targets.ts';
import { useOpenItem } from '../_state/use-open-item.ts';
import { useView } from '../_state/use-view.ts';

interface FilterLinkProps {
  filter: Partial<ItemFilter>;
  className: string;
  children: ReactNode;
}

/** Shows every item that shares a value. */
export function FilterLink({ filter, className, children }: FilterLinkProps): ReactNode {
  const { change } = useView();
  const { close } = useOpenItem();
  const wanted = { ...NO_FILTER, ...filter };

  function follow(): void {
    change(wanted);
    if (doesPaneCoverItems()) close();
  }
  return (
    <InPageLink
      href={`?${toQueryString(filterValues(wanted))}`}
      onFollow={follow}
      className={className}
    >
      {children}
    </InPageLink>
  );
}
