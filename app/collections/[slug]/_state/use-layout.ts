import { callAction } from '#app/_requests/call-action.ts';
import { useFailureToast } from '#app/_requests/use-failure-toast.ts';
import { useHasRole } from '#app/_ui/role.tsx';
import { errorMessage } from '#lib/basics/errors/error-code.ts';
import { type Layout, layoutTexts } from '#lib/reads/layouts/layout.ts';
import { layoutOf } from '#lib/reads/layouts/shown-view.ts';
import { saveLayout } from '../actions.ts';
import { useCollection } from './collection.tsx';

export interface LayoutState {
  layout: Layout;
  /** A layout is everyone's, so a viewer changes only their own address. */
  canChoose: boolean;
  /** Undefined makes the part automatic again. A draft is shown, and not yet stored. */
  choose: <Part extends keyof Layout>(part: Part, value?: Layout[Part], isDraft?: boolean) => void;
}

export function useLayout(): LayoutState {
  const collection = useCollection();
  const tellFailure = useFailureToast();
  return {
    layout: layoutOf(collection),
    canChoose: useHasRole('editor'),
    choose(part, value, isDraft = false) {
      const others = Object.entries(collection.chosen).filter(([name]) => name !== part);
      const chosen = { ...Object.fromEntries(others), ...(value && { [part]: value }) };
      collection.setChosen(chosen);
      if (isDraft) return;
      const change = { [part]: layoutTexts(chosen)[part] ?? null };
      callAction(() => saveLayout(collection.slug, change)).catch((error: unknown) => {
        tellFailure(`The layout was not saved. ${errorMessage(error)}`);
      });
    },
  };
}
