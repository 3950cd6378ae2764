import { useDebouncedValue } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { api } from '../../../ui/client/api';
import { useReader } from '../../../ui/client/preferences';
import { isRefusal } from './field-errors';

const PAUSE_MS = 200;

export interface Answer<Result> {
  /** The last answer that came, which may be to an earlier question. */
  result: Result | undefined;
  /** Whether `result` answers the question as it now stands. */
  current: boolean;
  /** A refusal stands until the next answer comes, so that what it offers can be clicked meanwhile. */
  error: Error | null;
  retry: () => void;
}

interface Options {
  /** An answer about another subject is not kept even while waiting. */
  subject?: string | null;
  /** While nobody looks, nothing is asked, and the last answer is kept for their return. */
  watched?: boolean;
}

interface Kept<Result> {
  result?: Result;
  refusal?: Error;
  subject?: string | null;
}

/** Asks the solver once typing pauses, and abandons a question as soon as it is overtaken. Null asks nothing. */
export function useAnswer<Result>(
  path: string,
  request: object | null,
  { subject, watched = true }: Options = {},
): Answer<Result> {
  const reader = useReader();
  const wanted = request && JSON.stringify({ ...request, ...reader });
  const [settled] = useDebouncedValue(wanted, PAUSE_MS);
  const query = useQuery({
    queryKey: ['answer', path, wanted],
    queryFn: ({ signal }) => api<Result>('POST', path, JSON.parse(wanted ?? '{}'), { signal }),
    enabled: watched && wanted !== null && wanted === settled,
    staleTime: Infinity,
    gcTime: 0,
  });
  const [last, setLast] = useState<Kept<Result>>({});
  const earlier = wanted !== null && last.subject === subject ? last : {};
  const result = query.isSuccess ? query.data : earlier.result;
  const error = !watched ? null : query.isPending ? (earlier.refusal ?? null) : query.error;
  const refusal = error && isRefusal(error) ? error : undefined;
  if (result !== last.result || refusal !== last.refusal || subject !== last.subject)
    setLast({ result, refusal, subject });
  return { result, current: query.isSuccess, error, retry: () => void query.refetch() };
}
