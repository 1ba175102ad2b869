import { type HistoryOptions, useQueryState } from 'nuqs';

export interface OpenItem {
  /** As the address has it, so not necessarily a valid id. */
  openId: string | null;
  open: (id: number, history?: HistoryOptions) => void;
  close: () => void;
}

export function useOpenItem(): OpenItem {
  const [openId, setOpenId] = useQueryState('item');
  return {
    openId,
    open: (id, history = 'push') => void setOpenId(String(id), { history }),
    close: () => void setOpenId(null, { history: 'push' }),
  };
}
