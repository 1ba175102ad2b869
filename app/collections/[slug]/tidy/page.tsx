import type { ReactNode } from 'react';
import { CollectionPage } from '../_top-bar/collection-page.tsx';
import { TermTidying } from './term-tidying.tsx';

export default function TidyPage(): ReactNode {
  return (
    <CollectionPage
      title="Tidy up"
      text="Rename a country or a topic. Giving it the name of another merges the two."
    >
      <TermTidying />
    </CollectionPage>
  );
}
