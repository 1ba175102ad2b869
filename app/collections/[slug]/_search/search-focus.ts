// The box is in the top bar and the suggestion is among the results, so they meet by id.
export const SEARCH_BOX_ID = 'search-box';
export const SUGGESTION_ID = 'spelling-suggestion';

export function focusSearchBox(): void {
  document.getElementById(SEARCH_BOX_ID)?.focus();
}

/** Does nothing unless a spelling is being suggested. */
export function focusSuggestion(): void {
  document.getElementById(SUGGESTION_ID)?.focus();
}
