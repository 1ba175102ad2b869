'use client';

import type { ReactNode } from 'react';
import { useAddressedView, ViewContext } from './use-view.ts';

export function ViewProvider({ children }: { children: ReactNode }): ReactNode {
  return <ViewContext value={useAddressedView()}>{children}</ViewContext>;
}
