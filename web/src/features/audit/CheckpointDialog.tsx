import { Code, Group, Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import type { TakenCheckpoint } from '../../../../src/modules/features/audit/audit.schemas';
import { api } from '../../ui/client/api';
import { CopyTextButton } from '../../ui/components/CopyTextButton';
import { Dialog } from '../../ui/components/Dialog';
import { ErrorState } from '../../ui/components/ErrorState';
import { LoadingState } from '../../ui/components/LoadingState';
import { useText } from '../../ui/client/preferences';

export function CheckpointDialog({ onClose }: { onClose(): void }): ReactElement {
  const text = useText();
  const { data, error, refetch } = useQuery({
    queryKey: ['audit', 'checkpoint'],
    queryFn: () => api<TakenCheckpoint>('GET', '/audit/checkpoint'),
    // Each opening takes a new one.
    gcTime: 0,
  });
  const waiting = error ? <ErrorState error={error} onRetry={refetch} /> : <LoadingState />;
  return (
    <Dialog title={text('Checkpoint', 'Punto de control')} size={640} onClose={onClose}>
      {data ? (
        <Stack gap="sm">
          <Text size="sm">
            {text(
              'Keep this line outside Hubfit, such as in an email. Verifying against it later shows whether anything up to now was cut off or rewritten.',
              'Guarde esta línea fuera de Hubfit, por ejemplo en un correo. Al verificar con ella más adelante sabrá si se cortó o reescribió algo de lo registrado hasta ahora.',
            )}
          </Text>
          <Code p="sm" style={{ overflowWrap: 'anywhere', userSelect: 'all' }}>
            {data.checkpoint}
          </Code>
          <Group justify="flex-end">
            <CopyTextButton value={data.checkpoint} />
          </Group>
        </Stack>
      ) : (
        waiting
      )}
    </Dialog>
  );
}
