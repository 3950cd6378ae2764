import { Button, CopyButton, Group, Switch } from '@mantine/core';
import { IconLink } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import type { Run } from '../../../../src/modules/features/inquiries/inquiries.schemas';
import { api } from '../../ui/client/api';
import { notifyFailure } from '../../ui/client/notify';
import { useText } from '../../ui/client/preferences';
import { refresh } from '../../ui/client/records';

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
        <CopyButton value={`${window.location.origin}/inquiries/${run.id}`}>
          {({ copied, copy }) => (
            <Button variant="subtle" size="compact-sm" leftSection={<IconLink size={16} aria-hidden />} onClick={copy}>
              {copied ? text('Copied', 'Copiado') : text('Copy the link', 'Copiar el enlace')}
            </Button>
          )}
        </CopyButton>
      )}
    </Group>
  );
}
