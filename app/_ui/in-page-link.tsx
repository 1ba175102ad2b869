import type { ComponentProps, MouseEvent, ReactNode } from 'react';

type InPageLinkProps = ComponentProps<'a'> & { href: string; onFollow: () => void };

/** A plain click is handled within the page. It is a real link, so it can open in another tab. */
export function InPageLink({ onFollow, ...props }: InPageLinkProps): ReactNode {
  function follow(event: MouseEvent): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.defaultPrevented) return;
    event.preventDefault();
    onFollow();
  }
  return <a {...props} onClick={follow} />;
}
