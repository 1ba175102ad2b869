import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { callRoute } from '#app/_requests/call-route.ts';
import { toQueryString } from '#lib/basics/parameters/parameters.ts';
import { mapValues } from '#lib/basics/records.ts';
import type { Conversion } from '#lib/features/convert/field-change.ts';
import type { Preview } from '#lib/features/convert/preview-conversion.ts';
import { useCollection } from '../_state/collection.tsx';

/** Asks for nothing while there is no conversion. */
export function useConversionPreview(
  key: string,
  conversion: Conversion | undefined,
): UseQueryResult<Preview> {
  const { slug } = useCollection();
  const query = toQueryString(mapValues({ key, ...conversion }, (value) => (value ? [value] : [])));
  return useQuery({
    queryKey: [slug, 'conversion', query],
    queryFn: ({ signal }) =>
      callRoute<Preview>(`/api/fields/${slug}/conversion?${query}`, { signal }),
    enabled: conversion !== undefined,
    gcTime: 0,
  });
}
