import { type HistoryOptions, parseAsString, parseAsStringLiteral, useQueryStates } from 'nuqs';

const PARSERS = { item: parseAsString, mode: parseAsStringLiteral(['edit', 'history']) };

export type PaneMode = 'edit' | 'history' | null;

export interface OpenItem {
  /** As the address has it, so not necessarily a valid id. */
  openId: string | null;
  mode: PaneMode;
  open: (id: number | string | null, history?: HistoryOptions, mode?: PaneMode) => void;
  close: () => void;
}

export function useOpenItem(): OpenItem {
  const [{ item, mode }, setAddress] = useQueryStates(PARSERS);
  const open: OpenItem['open'] = (id, history = 'push', wanted = null) =>
    void setAddress({ item: id === null ? null : String(id), mode: wanted }, { history });
  return { openId: item, mode, open, close: () => open(null) };
}
