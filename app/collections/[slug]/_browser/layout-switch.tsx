import { LayoutGrid, Table2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '#app/_ui/button.tsx';
import { useShortcuts } from '#app/_ui/use-shortcuts.ts';
import { useView } from '../_state/use-view.ts';

const OTHER_LAYOUT = {
  table: { layout: 'gallery', text: 'Gallery', Icon: LayoutGrid },
  gallery: { layout: 'table', text: 'Table', Icon: Table2 },
} as const;

export function LayoutSwitch(): ReactNode {
  const { view, change } = useView();
  const { layout, text, Icon } = OTHER_LAYOUT[view.display];
  useShortcuts({ g: () => change({ display: layout }) });
  return (
    <Button
      tone="quiet"
      aria-label={`Show as a ${layout}`}
      onClick={() => change({ display: layout })}
    >
      <Icon />
      <span className="max-sm:hidden">{text}</span>
    </Button>
  );
}
