import { IconSearchOff } from '@tabler/icons-react';
import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { ApiError } from '../shell/api';
import { EmptyState } from '../shell/components/EmptyState';
import { ErrorState } from '../shell/components/ErrorState';
import { LoadingState } from '../shell/components/LoadingState';
import { Page, type PageProps } from '../shell/components/Page';
import { useText } from '../shell/preferences';

/** Stands in for the page of a record that is on its way, missing, or could not be fetched. */
export function UnloadedPage({
  query: { error, refetch },
  ...page
}: PageProps & { query: UseQueryResult }): ReactElement {
  const text = useText();
  if (!error) return <LoadingState rows={6} />;
  return (
    <Page {...page}>
      {error instanceof ApiError && error.status === 404 ? (
        <EmptyState icon={IconSearchOff} title={text('Not found', 'No se encontró')} description={error.message} />
      ) : (
        <ErrorState error={error} onRetry={refetch} />
      )}
    </Page>
  );
}
