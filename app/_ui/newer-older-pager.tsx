import type { ReactNode } from 'react';
import { Button } from './button.tsx';

interface NewerOlderPagerProps {
  /** `onNewer` is undefined on the first page, and `onOlder` on the last. */
  onNewer: (() => void) | undefined;
  onOlder: (() => void) | undefined;
}

/** Pages through a list that has its newest entries first. */
export function NewerOlderPager({ onNewer, onOlder }: NewerOlderPagerProps): ReactNode {
  if (!onNewer && !onOlder) return null;
  const turning = (turn: NewerOlderPagerProps['onNewer']) => (): void => {
    turn?.();
    document.querySelector('main')?.scrollTo({ top: 0 });
  };
  return (
    <div className="flex gap-2">
      <Button disabled={!onNewer} onClick={turning(onNewer)}>
        Newer
      </Button>
      <Button disabled={!onOlder} onClick={turning(onOlder)}>
        Older
      </Button>
    </div>
  );
}
