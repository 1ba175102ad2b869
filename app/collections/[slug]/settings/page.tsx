import type { ReactNode } from 'react';
import { Only } from '#app/_ui/role.tsx';
import { CollectionPage } from '../_top-bar/collection-page.tsx';
import { CollectionSection, DeletionSection } from './collection-sections.tsx';
import { FieldsSection } from './fields-section.tsx';

export default function SettingsPage(): ReactNode {
  return (
    <CollectionPage title="Collection and fields">
      <Only role="owner">
        <CollectionSection />
      </Only>
      <Only role="editor">
        <FieldsSection />
      </Only>
      <Only role="owner">
        <DeletionSection />
      </Only>
    </CollectionPage>
  );
}
