import { Toast } from '@base-ui/react/toast';
import { afterActions } from '#app/_requests/action-queue.ts';
import { callAction } from '#app/_requests/call-action.ts';
import { TOAST_MS } from '#app/_requests/use-failure-toast.ts';
import { errorMessage } from '#lib/basics/errors/error-code.ts';
import { named } from '#lib/basics/text/wording.ts';
import { TERM_FILTERS } from '#lib/reads/filters/item-filter.ts';
import type { ListedView } from '#lib/reads/views/saved-view.ts';
import { useCollection } from '../_state/collection.tsx';
import { useView } from '../_state/use-view.ts';
import { loadUnusedTerms } from './actions.ts';

/** Shows a saved view, and says so if it names anything that the collection no longer has. */
export function useOpenView(): (saved: ListedView) => void {
  const { slug } = useCollection();
  const { change } = useView();
  const toasts = Toast.useToastManager();

  function tell(sentences: string[]): void {
    if (sentences.length > 0) toasts.add({ title: sentences.join(' '), timeout: TOAST_MS });
  }
  async function checkTerms(id: number): Promise<void> {
    await afterActions();
    const unused = await callAction(() => loadUnusedTerms(slug, id));
    tell(unused.map(({ kind, name }) => `No item has the ${kind} ${named(name)} now.`));
  }

  return ({ id, view, faults }) => {
    change(view);
    tell(faults);
    if (TERM_FILTERS.some(({ name }) => view[name].length > 0)) {
      checkTerms(id).catch((error: unknown) => tell([errorMessage(error)]));
    }
  };
}
