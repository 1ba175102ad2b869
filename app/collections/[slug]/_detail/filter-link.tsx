import type { MouseEvent, ReactNode } from 'react';
import { filterValues, type ItemFilter, NO_FILTER } from '#lib/filters/item-filter.ts';
import { toQueryString } from '#lib/parameters/parameters.ts';
import { useOpenItem } from '../_state/use-open-item.ts';
import { useView } from '../_state/use-view.ts';

/** Below this width the pane covers the rows. */
const PHONE = '(width < 48rem)';

interface FilterLinkProps {
  filter: Partial<ItemFilter>;
  className: string;
  children: ReactNode;
}

/** Shows every item that shares a value. A real link, so it can be opened in another tab. */
export function FilterLink({ filter, className, children }: FilterLinkProps): ReactNode {
  const { change } = useView();
  const { close } = useOpenItem();
  const wanted = { ...NO_FILTER, ...filter };

  function follow(event: MouseEvent): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    change(wanted);
    if (matchMedia(PHONE).matches) close();
  }
  return (
    <a href={`?${toQueryString(filterValues(wanted))}`} onClick={follow} className={className}>
      {children}
    </a>
  );
}
