import { createMultiParser, type HistoryOptions, useQueryStates } from 'nuqs';
import { useMemo } from 'react';
import { Problem } from '#lib/errors/problem.ts';
import { readView, USUAL_VIEW, type View, VIEW_PARAMETERS, viewValues } from '#lib/views/view.ts';

/** Hands over the text as it is: the schema that the server uses is the only one that reads it. */
const asTexts = createMultiParser<string[]>({
  parse: (texts) => [...texts],
  serialize: (texts) => texts,
  eq: (first, second) => JSON.stringify(first) === JSON.stringify(second),
}).withDefault([]);

const PARSERS = Object.fromEntries(VIEW_PARAMETERS.map((name) => [name, asTexts]));

export interface ViewState {
  /** The usual view if the address cannot be read. */
  view: View;
  problem: Problem | undefined;
  change: (changes: Partial<View>, history?: HistoryOptions) => void;
}

/** The filters, search and sort, which live in the address and nowhere else. */
export function useView(): ViewState {
  const [values, setValues] = useQueryStates(PARSERS);
  const read = useMemo(() => readView(values), [values]);
  const view = read instanceof Problem ? USUAL_VIEW : read;
  return {
    view,
    problem: read instanceof Problem ? read : undefined,
    change(changes, history = 'push') {
      void setValues(viewValues({ ...view, ...changes }), { history });
    },
  };
}
