'use client';

import { type ReactNode, useState } from 'react';
import { NewCollectionDialog } from '#app/_collections/new-collection.tsx';
import { AddButton } from './add-button.tsx';
import { TopBarFrame } from './top-bar-frame.tsx';

/** The top bar where no collection is open. */
export function HomeBar({ children }: { children?: ReactNode }): ReactNode {
  const [isCreating, setIsCreating] = useState(false);
  return (
    <>
      <TopBarFrame
        addButton={<AddButton label="New collection" onClick={() => setIsCreating(true)} />}
      >
        {children}
      </TopBarFrame>
      {isCreating && <NewCollectionDialog onClose={() => setIsCreating(false)} />}
    </>
  );
}
