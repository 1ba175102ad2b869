'use client';

import type { ReactNode } from 'react';
import { OpenItemContext, useAddressedItem } from './use-open-item.ts';
import { useAddressedView, ViewContext } from './use-view.ts';

export function ViewProvider({ children }: { children: ReactNode }): ReactNode {
  return (
    <ViewContext value={useAddressedView()}>
      <OpenItemContext value={useAddressedItem()}>{children}</OpenItemContext>
    </ViewContext>
  );
}
