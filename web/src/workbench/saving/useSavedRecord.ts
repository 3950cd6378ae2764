import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useEffect } from 'react';
import type { SavedConfiguration } from '../../../../src/modules/configurations/configurations.schemas';
import { flattened } from '../../../../src/solver/inputs';
import { api } from '../../shell/api';
import { type Change, changesOf, choosing, type Inquiry } from '../inquiry/inquiry';

export const recordKey = (id: string | null): unknown[] => ['configurations', 'editing', id];
export const recordPath = (id: string): string => `/configurations/${encodeURIComponent(id)}`;

/** Whether the URL names a saved configuration whose inputs it does not hold yet. */
export function awaitsRecord(inquiry: Inquiry): boolean {
  return inquiry.has('edit') && !inquiry.has('version');
}

/**
 * The saved configuration that is being edited. Its inputs are copied into the URL once, with its version, so that a
 * reload keeps the edits and still notices a save by someone else.
 */
export function useSavedRecord(inquiry: Inquiry, change: Change): UseQueryResult<SavedConfiguration> {
  const id = inquiry.get('edit');
  const query = useQuery({
    queryKey: recordKey(id),
    queryFn: ({ signal }) => api<SavedConfiguration>('GET', recordPath(id ?? ''), undefined, { signal }),
    enabled: id !== null,
    gcTime: 0,
  });
  const toLoad = awaitsRecord(inquiry) ? query.data : undefined;
  useEffect(() => {
    if (!toLoad) return;
    const { application, configuration, version } = toLoad;
    change({ ...changesOf(flattened(application)), ...choosing(configuration), version: String(version) }, 'replace');
  }, [toLoad, change]);
  return query;
}
