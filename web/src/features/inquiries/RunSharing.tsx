import { Group, Switch } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import type { Run } from '../../../../src/modules/features/inquiries/inquiries.schemas';
import { api } from '../../ui/client/api';
import { notifyFailure } from '../../ui/client/notify';
import { useText } from '../../ui/client/preferences';
import { refresh } from '../../ui/client/records';
import { CopyTextButton } from '../../ui/components/CopyTextButton';

export function RunSharing({ run }: { run: Run }): ReactElement {
  const text = useText();
  const share = useMutation({
    mutationFn: (shared: boolean) => api('PUT', `/inquiries/${run.id}/sharing`, { shared }),
    onError: notifyFailure,
    onSettled: () => refresh('inquiries'),
  });
  return (
    <Group gap="sm" mih={28}>
      <Switch
        label={text('Colleagues may read and quote it', 'Sus compañeros pueden leerlo y ofertarlo')}
        checked={share.isPending ? share.variables : run.shared}
        onChange={({ target }) => share.mutate(target.checked)}
      />
      {run.shared && (
        <CopyTextButton
          value={`${window.location.origin}/inquiries/${run.id}`}
          label={text('Copy the link', 'Copiar el enlace')}
          variant="subtle"
          size="compact-sm"
        />
      )}
    </Group>
  );
}
