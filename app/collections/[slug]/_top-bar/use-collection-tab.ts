import { usePathname } from 'next/navigation';
import { useCollection } from '../_state/collection.tsx';

/** Which of the collection's tabs is open. Undefined on any other page that has its top bar. */
export function useCollectionTab(): 'Items' | 'Statistics' | undefined {
  const path = usePathname();
  const items = `/collections/${useCollection().slug}`;
  if (path === items) return 'Items';
  return path === `${items}/statistics` ? 'Statistics' : undefined;
}
