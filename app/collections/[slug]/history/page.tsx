import type { ReactNode } from 'react';
import { CollectionPage } from '../_top-bar/collection-page.tsx';
import { OperationList } from './operation-list.tsx';

export default function HistoryPage(): ReactNode {
  return (
    <CollectionPage
      title="History"
      text="Each step can be undone, and redone. An item is left as it is if the same field has been changed since."
    >
      <OperationList />
    </CollectionPage>
  );
}
