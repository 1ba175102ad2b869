import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '#app/_ui/button.tsx';

/** The top bar's main button. A narrow screen shows only its plus sign. */
export function AddButton({ label, onClick }: { label: string; onClick: () => void }): ReactNode {
  return (
    <Button tone="primary" className="max-md:w-8 max-md:px-0" onClick={onClick}>
      <Plus /> <span className="max-md:sr-only">{label}</span>
    </Button>
  );
}
