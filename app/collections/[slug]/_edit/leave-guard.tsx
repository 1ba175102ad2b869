import { useRouter } from 'next/navigation';
import { type ReactNode, useEffect, useState } from 'react';
import { Modal } from '#app/_ui/modal.tsx';
import { useUnloadWarning } from '#app/_ui/use-unload-warning.ts';
import type { Pane } from '../_state/use-pane.ts';

/** Rendered while a form has unsaved changes: asks before the pane, a link or the tab drops them. */
export function LeaveGuard({ pane }: { pane: Pane }): ReactNode {
  const router = useRouter();
  const [link, setLink] = useState<string>();
  useUnloadWarning(true);

  useEffect(() => {
    const listening = new AbortController();
    function holdLink(event: MouseEvent): void {
      const anchor = event.target instanceof Element ? event.target.closest('a[href]') : null;
      if (!(anchor instanceof HTMLAnchorElement) || event.ctrlKey || event.metaKey) return;
      if (anchor.target !== '' || anchor.hasAttribute('download')) return;
      event.preventDefault();
      setLink(anchor.href);
    }
    window.addEventListener('click', holdLink, { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, []);

  if (!pane.isLeaving && link === undefined) return null;
  return (
    <Modal
      title="Discard your changes?"
      text="They have not been saved."
      confirm="Discard"
      cancel="Keep editing"
      isDangerous
      onConfirm={() => {
        pane.dropForm();
        if (link !== undefined) router.push(link);
      }}
      onClose={() => {
        setLink(undefined);
        pane.stay();
      }}
    />
  );
}
