import { useSearchParams } from 'next/navigation';
import { createMultiParser, type HistoryOptions, useQueryStates } from 'nuqs';
import { createContext, use, useMemo } from 'react';
import { Problem } from '#lib/basics/errors/problem.ts';
import type { QueryValues } from '#lib/basics/parameters/parameters.ts';
import { customPath, isCustomPath } from '#lib/fields/custom/custom-path.ts';
import { type ShownView, showView } from '#lib/reads/layouts/shown-view.ts';
import {
  readView,
  USUAL_VIEW,
  type View,
  VIEW_PARAMETERS,
  viewValues,
} from '#lib/reads/views/view.ts';
import { useCollection } from './collection.tsx';

/** Passes parameters through as text, so that only the schema shared with the server parses them. */
export const asTexts = createMultiParser<string[]>({
  parse: (texts) => [...texts],
  serialize: (texts) => texts,
  eq: (first, second) => JSON.stringify(first) === JSON.stringify(second),
}).withDefault([]);

/** Another filter gives other groups, so the statistics go back to their first page. */
const PAGE_PARAMETERS = ['page', 'columnPage'];

export interface ViewState {
  /** What the address says, or the default view if it is invalid. */
  view: View;
  /** With the sort and the columns that are on screen. */
  shown: ShownView;
  problem: Problem | undefined;
  change: (changes: Partial<View>, history?: HistoryOptions) => void;
}

/** Parsing the URL is slow, so the provider does it once for the whole screen. */
export function useViewFromUrl(): ViewState {
  const collection = useCollection();
  // A link may name a field that has since been removed: the server says so, and it can be cleared.
  const linked = [...useSearchParams().keys()].filter(isCustomPath);
  const nameList = [
    ...VIEW_PARAMETERS,
    ...PAGE_PARAMETERS,
    ...collection.customFields.map(({ key }) => customPath(key)),
    ...linked,
  ];
  const names = JSON.stringify([...new Set(nameList)]);
  const parsers = useMemo(
    () => Object.fromEntries((JSON.parse(names) as string[]).map((name) => [name, asTexts])),
    [names],
  );
  const [values, setValues] = useQueryStates(parsers);

  // Memoised by content, because the same values arrive again when the browser's URL catches up.
  const address = JSON.stringify(values);
  return useMemo(() => {
    const read = readView(JSON.parse(address) as QueryValues);
    const view = read instanceof Problem ? USUAL_VIEW : read;
    return {
      view,
      shown: showView(view, collection),
      problem: read instanceof Problem ? read : undefined,
      change(changes, history = 'push') {
        const cleared = Object.fromEntries(Object.keys(parsers).map((name) => [name, []]));
        void setValues({ ...cleared, ...viewValues({ ...view, ...changes }) }, { history });
      },
    };
  }, [address, collection, parsers, setValues]);
}

export const ViewContext = createContext<ViewState | null>(null);

/** The filters, search and sort, which live in the address and nowhere else. */
export function useView(): ViewState {
  const state = use(ViewContext);
  if (state === null) throw new Error('There is no view round this component.');
  return state;
}
