import type { ReactNode } from 'react';
import { CollectionPage } from '../_top-bar/collection-page.tsx';
import { OperationList } from './operation-list.tsx';

export default function HistoryPage(): ReactNode {
  return (
    <CollectionPage
      title="History"
      text="Each step can be undone. Items that have been edited since are left as they are."
    >
      <OperationList />
    </CollectionPage>
  );
}
