import type { ReactNode } from 'react';
import { CollectionPage } from '../_top-bar/collection-page.tsx';
import { Tidying } from './tidying.tsx';

export default function TidyPage(): ReactNode {
  return (
    <CollectionPage
      title="Tidy up"
      text="Rename or delete a value on every item that has it. Giving it the name of another merges the two."
    >
      <Tidying />
    </CollectionPage>
  );
}
