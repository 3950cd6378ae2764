import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { api } from '../../ui/client/api';

/** Nearly any change alters what waits, so nothing is kept from one visit to the next. */
export function useWaiting<Result>(path: string, enabled = true): UseQueryResult<Result> {
  return useQuery({
    queryKey: ['home', path],
    queryFn: ({ signal }) => api<Result>('GET', path, undefined, { signal }),
    enabled,
    gcTime: 0,
    staleTime: 0,
    refetchOnWindowFocus: true,
  });
}
