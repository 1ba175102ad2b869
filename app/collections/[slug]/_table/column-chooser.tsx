import { Columns3 } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton, TextButton } from '#app/_ui/button.tsx';
import { ChooserPopover, OrderedChoices } from '#app/_ui/chooser.tsx';
import { customPath } from '#lib/fields/custom/custom-path.ts';
import { fieldLabel } from '#lib/fields/item/find-field.ts';
import { BUILT_IN_COLUMNS } from '#lib/reads/views/columns.ts';
import { useCollection } from '../_state/collection.tsx';
import { useLayout } from '../_state/use-layout.ts';
import { useColumns } from './use-columns.ts';

function ColumnChoices(): ReactNode {
  const { customFields } = useCollection();
  const { canChoose, choose } = useLayout();
  const { columns, areLayout, show } = useColumns();
  return (
    <OrderedChoices
      chosen={columns.map(({ name }) => name)}
      offered={[...customFields.map(({ key }) => customPath(key)), ...BUILT_IN_COLUMNS]}
      labelOf={(name) => fieldLabel(name, customFields)}
      fewest={1}
      onChange={(names) =>
        show(names.map((name) => columns.find((each) => each.name === name) ?? { name }))
      }
    >
      {canChoose && !areLayout && (
        <TextButton onClick={() => choose('columns', columns)}>
          Always show these columns
        </TextButton>
      )}
      <TextButton onClick={() => show(undefined)}>Reset the columns</TextButton>
    </OrderedChoices>
  );
}

export function ColumnChooser(): ReactNode {
  return (
    <ChooserPopover
      label="Columns"
      trigger={<IconButton icon={Columns3} label="Columns" className="cards:hidden" />}
    >
      <ColumnChoices />
    </ChooserPopover>
  );
}
