import { useState } from 'react';
import { toQueryString } from '#lib/basics/parameters/parameters.ts';
import type { TableItem } from '#lib/fields/item/projections.ts';
import { filterValues } from '#lib/reads/filters/item-filter.ts';
import type { Selection } from '#lib/writes/bulk/bulk-request.ts';
import { useView } from './use-view.ts';

export interface Ticks {
  /** Everything that matches the filter is ticked, whether or not it has been loaded. */
  areAll: boolean;
  isEmpty: boolean;
  selection: Selection;
  /** The highest ticked row. */
  first: TableItem | undefined;
  has: (id: number) => boolean;
  /** With `asRange`, also the rows between this one and the last one that was toggled. */
  toggle: (id: number, asRange?: boolean) => void;
  setAll: (wanted: boolean) => void;
}

interface TickState {
  filter: string;
  areAll: boolean;
  /** The ticked ids, or the unticked ones if all are ticked. */
  ids: Set<number>;
  lastId?: number;
}

/** The ticked rows. They belong to one filter, so that nothing out of sight stays ticked. */
export function useTicks(items: TableItem[] = []): Ticks {
  const filter = toQueryString(filterValues(useView().view));
  const blank = (areAll: boolean): TickState => ({ filter, areAll, ids: new Set() });
  const [state, setState] = useState(blank(false));
  if (state.filter !== filter) setState(blank(false));
  const { areAll, ids, lastId } = state;

  function toggle(id: number, asRange = false): void {
    const [here = -1, last = -1] = [id, lastId].map((each) =>
      items.findIndex((item) => item.id === each),
    );
    const between =
      asRange && last >= 0 ? items.slice(Math.min(here, last), Math.max(here, last) + 1) : [];
    const toggled = new Set([id, ...between.map((item) => item.id)]);
    setState({
      ...state,
      lastId: id,
      ids: ids.has(id) ? ids.difference(toggled) : ids.union(toggled),
    });
  }
  const has = (id: number): boolean => ids.has(id) !== areAll;
  return {
    areAll,
    isEmpty: !areAll && ids.size === 0,
    selection: areAll ? { filter, except: [...ids] } : { ids: [...ids] },
    first: items.find(({ id }) => has(id)),
    has,
    toggle,
    setAll: (wanted) => setState(blank(wanted)),
  };
}
