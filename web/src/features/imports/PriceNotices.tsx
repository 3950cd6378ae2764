import { Button, Group, Paper, Stack, Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import type { PriceNotice } from '../../../../src/modules/features/imports/prices/price-proposal';
import type { ImportView } from '../../../../src/modules/features/imports/staging/imports.schemas';
import { api } from '../../ui/client/api';
import { notifyFailure } from '../../ui/client/notify';
import { usePreferences, useText } from '../../ui/client/preferences';
import { refresh } from '../../ui/client/records';
import { Notice } from '../../ui/components/Notice';
import { priceDetailsOf } from '../prices/import-values';

/** What a file of prices does as a whole. While the import is open, a button makes it do otherwise. */
export function PriceNotices({ view }: { view: ImportView }): ReactElement | null {
  const text = useText();
  const { language } = usePreferences();
  const { id, version, status, mapping } = view;
  const remap = useMutation({
    mutationFn: (set: Record<string, string>) =>
      api('PUT', `/imports/${id}/mapping`, { version, mapping: { ...mapping, set: { ...mapping.set, ...set } } }),
    onError: notifyFailure,
    onSettled: () => refresh('imports'),
  });
  const notices = priceDetailsOf(view)?.notices ?? [];
  if (notices.length === 0) return null;

  const line = ({ message, mend }: PriceNotice, index: number): ReactElement => (
    <Group key={index} gap="4px 16px" justify="space-between">
      <Text size="sm" flex="1 1 320px" style={{ overflowWrap: 'anywhere' }}>
        {message[language]}
      </Text>
      {mend && status === 'ready' && (
        <Button variant="default" size="compact-sm" disabled={remap.isPending} onClick={() => remap.mutate(mend.set)}>
          {mend.label[language]}
        </Button>
      )}
    </Group>
  );
  const warnings = notices.filter(({ severity }) => severity === 'warning');
  return (
    <Paper withBorder p="md">
      <Stack gap={6}>
        <Text fw={600}>
          {status === 'ready'
            ? text('What importing will do', 'Qué hará la importación')
            : text('What the preview said', 'Qué decía la vista previa')}
        </Text>
        {notices.filter(({ severity }) => severity === 'note').map(line)}
        {warnings.length > 0 && <Notice tone="review">{warnings.map(line)}</Notice>}
      </Stack>
    </Paper>
  );
}
