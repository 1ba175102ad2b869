import { LayoutGrid, Table2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '#app/_ui/button.tsx';
import { useShortcuts } from '#app/_ui/use-shortcuts.ts';
import { useView } from '../_state/use-view.ts';

const OTHER_DISPLAY = {
  table: { display: 'gallery', text: 'Gallery', Icon: LayoutGrid },
  gallery: { display: 'table', text: 'Table', Icon: Table2 },
} as const;

export function DisplaySwitch(): ReactNode {
  const { view, change } = useView();
  const { display, text, Icon } = OTHER_DISPLAY[view.display];
  useShortcuts({ g: () => change({ display }) });
  return (
    <Button tone="quiet" aria-label={`Show as a ${display}`} onClick={() => change({ display })}>
      <Icon />
      <span className="max-sm:hidden">{text}</span>
    </Button>
  );
}
