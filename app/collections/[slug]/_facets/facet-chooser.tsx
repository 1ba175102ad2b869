import { Settings2 } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { IconButton, TextButton } from '#app/_ui/button.tsx';
import { ChooserPopover, OrderedChoices } from '#app/_ui/chooser.tsx';
import { fieldLabel } from '#lib/fields/item/find-field.ts';
import { everyFacet } from '#lib/reads/layouts/layout.ts';
import { useCollection } from '../_state/collection.tsx';
import { useLayout } from '../_state/use-layout.ts';

const LABEL = 'Choose the filters that are always shown';

function FacetChoices(): ReactNode {
  const { customFields } = useCollection();
  const { layout, choose } = useLayout();
  return (
    <OrderedChoices
      chosen={layout.facets}
      offered={everyFacet(customFields)}
      labelOf={(name) => fieldLabel(name, customFields)}
      fewest={0}
      onChange={(facets) => choose('facets', facets)}
    >
      <TextButton onClick={() => choose('facets')}>Reset the filters shown</TextButton>
    </OrderedChoices>
  );
}

export const FacetChooser = memo(function FacetChooser(): ReactNode {
  return (
    <ChooserPopover label={LABEL} trigger={<IconButton icon={Settings2} label={LABEL} />}>
      <FacetChoices />
    </ChooserPopover>
  );
});
