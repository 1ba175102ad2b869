import { useFacets } from './use-facets.ts';
import type { Ticks } from './use-ticks.ts';

/** Undefined while all are ticked and have yet to be counted. */
export function useTickedCount({ selection }: Ticks): number | undefined {
  const total = useFacets().data?.total;
  return 'ids' in selection ? selection.ids.length : total && total - selection.except.length;
}
