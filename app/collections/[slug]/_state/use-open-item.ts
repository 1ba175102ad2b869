import { type HistoryOptions, parseAsString, parseAsStringLiteral, useQueryStates } from 'nuqs';
import { createContext, use, useMemo } from 'react';

const PANE_MODES = ['edit', 'copy', 'history'] as const;
const PARSERS = { item: parseAsString, mode: parseAsStringLiteral(PANE_MODES) };

export type PaneMode = (typeof PANE_MODES)[number] | null;

export interface OpenItem {
  /** Taken from the URL, so not necessarily a valid id. */
  openId: string | null;
  mode: PaneMode;
  open: (id: number | string | null, history?: HistoryOptions, mode?: PaneMode) => void;
  close: () => void;
}

/** Only the provider calls this, because a component that reads the URL re-renders on any change. */
export function useOpenItemFromUrl(): OpenItem {
  const [{ item, mode }, setAddress] = useQueryStates(PARSERS);
  return useMemo(() => {
    const open: OpenItem['open'] = (id, history = 'push', wanted = null) =>
      void setAddress({ item: id === null ? null : String(id), mode: wanted }, { history });
    return { openId: item, mode, open, close: () => open(null) };
  }, [item, mode, setAddress]);
}

export const OpenItemContext = createContext<OpenItem | null>(null);

export function useOpenItem(): OpenItem {
  const openItem = use(OpenItemContext);
  if (openItem === null) throw new Error('There is no view round this component.');
  return openItem;
}
