import { useSearchParams } from 'next/navigation';
import { createMultiParser, type HistoryOptions, useQueryStates } from 'nuqs';
import { useMemo } from 'react';
import { customPath, isCustomPath } from '#lib/custom/custom-path.ts';
import { Problem } from '#lib/errors/problem.ts';
import { readView, USUAL_VIEW, type View, VIEW_PARAMETERS, viewValues } from '#lib/views/view.ts';
import { useCollection } from './collection.tsx';

/** Hands over the text as it is: the schema that the server uses is the only one that reads it. */
export const asTexts = createMultiParser<string[]>({
  parse: (texts) => [...texts],
  serialize: (texts) => texts,
  eq: (first, second) => JSON.stringify(first) === JSON.stringify(second),
}).withDefault([]);

/** Another filter gives other groups, so the statistics go back to their first page. */
const PAGE_PARAMETERS = ['page', 'columnPage'];

export interface ViewState {
  /** The usual view if the address cannot be read. */
  view: View;
  problem: Problem | undefined;
  change: (changes: Partial<View>, history?: HistoryOptions) => void;
}

/** The filters, search and sort, which live in the address and nowhere else. */
export function useView(): ViewState {
  const { customFields } = useCollection();
  // A link may name a field that has since been removed: the server says so, and it can be cleared.
  const linked = [...useSearchParams().keys()].filter(isCustomPath);
  const names = [
    ...VIEW_PARAMETERS,
    ...PAGE_PARAMETERS,
    ...customFields.map(({ key }) => customPath(key)),
    ...linked,
  ];
  const [values, setValues] = useQueryStates(
    Object.fromEntries(names.map((name) => [name, asTexts])),
  );
  const read = useMemo(() => readView(values), [values]);
  const view = read instanceof Problem ? USUAL_VIEW : read;
  return {
    view,
    problem: read instanceof Problem ? read : undefined,
    change(changes, history = 'push') {
      const cleared = Object.fromEntries(names.map((name) => [name, []]));
      void setValues({ ...cleared, ...viewValues({ ...view, ...changes }) }, { history });
    },
  };
}
