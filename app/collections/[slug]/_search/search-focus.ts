// The search box and the suggestion are far apart in the tree, so they pass the focus by id.
export const SEARCH_BOX_ID = 'search-box';
export const SUGGESTION_ID = 'spelling-suggestion';

export function focusSearchBox(): void {
  document.getElementById(SEARCH_BOX_ID)?.focus();
}

/** Does nothing unless a spelling is being suggested. */
export function focusSuggestion(): void {
  document.getElementById(SUGGESTION_ID)?.focus();
}
