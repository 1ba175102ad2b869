'use client';

import type { ReactNode } from 'react';
import { OpenItemContext, useOpenItemFromUrl } from './use-open-item.ts';
import { useViewFromUrl, ViewContext } from './use-view.ts';

export function ViewProvider({ children }: { children: ReactNode }): ReactNode {
  return (
    <ViewContext value={useViewFromUrl()}>
      <OpenItemContext value={useOpenItemFromUrl()}>{children}</OpenItemContext>
    </ViewContext>
  );
}
