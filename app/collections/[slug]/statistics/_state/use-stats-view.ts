import { useQueryStates } from 'nuqs';
import { useMemo } from 'react';
import { Problem } from '#lib/basics/errors/problem.ts';
import { readParameters } from '#lib/basics/parameters/parameters.ts';
import {
  type StatsView,
  statsViewSchema,
  statsViewValues,
  USUAL_STATS_VIEW,
} from '#lib/reads/statistics/stats-view.ts';
import { asTexts } from '../../_state/use-view.ts';
import { useGroupedFields } from './use-grouped-fields.ts';

const PARAMETERS = Object.fromEntries(
  Object.keys(statsViewSchema.shape).map((name) => [name, asTexts]),
);

export const FIRST_PAGES = { page: 1, columnPage: 1 };

export interface StatsViewState {
  /** The default view if the URL is invalid. */
  view: StatsView;
  problem: Problem | undefined;
  change: (changes: Partial<StatsView>) => void;
}

/** The builder's choices, which live in the address beside the filters. */
export function useStatsView(): StatsViewState {
  const [values, setValues] = useQueryStates(PARAMETERS, { history: 'push' });
  const [field = 'decade'] = useGroupedFields();
  const usual = { ...USUAL_STATS_VIEW, groupBy: [field] };
  const read = useMemo(() => {
    const groupBy = values.groupBy?.length ? values.groupBy : [field];
    return readParameters(statsViewSchema, { ...values, groupBy });
  }, [values, field]);
  const view = read instanceof Problem ? usual : read;
  return {
    view,
    problem: read instanceof Problem ? read : undefined,
    change: (changes) => void setValues(statsViewValues({ ...view, ...changes }, usual)),
  };
}
