import type { ReactNode } from 'react';
import { CollectionPage } from '../_top-bar/collection-page.tsx';
import { CollectionSection, DeletionSection } from './collection-sections.tsx';
import { FieldsSection } from './fields-section.tsx';

export default function SettingsPage(): ReactNode {
  return (
    <CollectionPage title="Collection settings">
      <CollectionSection />
      <FieldsSection />
      <DeletionSection />
    </CollectionPage>
  );
}
