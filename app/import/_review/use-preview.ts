import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { callRoute } from '#app/_requests/call-route.ts';
import type { ImportPreview } from '#lib/features/import/wizard/preview-import.ts';
import type { PreviewRequest } from '#lib/features/import/wizard/wizard-request.ts';
import type { Staged } from '../draft.ts';
import { importAddress } from '../_run/follow-import.ts';

/** Reads the file again whenever a choice changes, and stops a reading that is superseded. */
export function usePreview(staged: Staged, request: PreviewRequest): UseQueryResult<ImportPreview> {
  return useQuery({
    queryKey: ['/imports', staged, request],
    queryFn: ({ signal }) =>
      callRoute<ImportPreview>(`${importAddress(staged.id)}/preview`, {
        method: 'POST',
        body: JSON.stringify(request),
        signal,
      }),
    placeholderData: keepPreviousData,
    staleTime: Infinity,
    // The collection may change while another step is shown, and each reading rewrites the list of warnings.
    gcTime: 0,
  });
}
