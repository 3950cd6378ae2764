import { Box, Button, Drawer, Group, Stack, Tabs, Text } from '@mantine/core';
import { IconArchive, IconArchiveOff, IconCopy, IconPencil } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { isRated } from '../../../../src/catalog/part-search';
import type { PartRecord } from '../../../../src/modules/features/catalog/catalog.schemas';
import type { PartPreview } from '../../../../src/modules/features/imports/parts/part-preview.schemas';
import { AffectedQuotes } from '../../ui/impact/AffectedQuotes';
import { api } from '../../ui/client/api';
import { Dialog, DialogButtons } from '../../ui/components/Dialog';
import { ErrorState } from '../../ui/components/ErrorState';
import { Form } from '../../ui/components/Form';
import { LoadingState } from '../../ui/components/LoadingState';
import { notifyDone, notifyFailure } from '../../ui/client/notify';
import { useText } from '../../ui/client/preferences';
import { useSession } from '../../ui/client/session';
import { AskSupplier } from './AskSupplier';
import { OfferedRatings } from './OfferedRatings';
import { PartDonors } from './equivalents/PartDonors';
import { editLink } from './part-links';
import { PartDetails } from './PartDetails';
import { PartHistory } from './PartHistory';
import { DiscontinuedNotice, Warnings } from './PartMarks';
import { refreshCatalogue, usePartRecord } from './part-requests';

function Keeping({ id, version, part, stored }: PartRecord): ReactElement {
  const text = useText();
  const { reference, discontinued } = part;
  const toggle = useMutation({
    mutationFn: () => api('PUT', `/parts/${id}`, { version, discontinued: !discontinued }),
    onSuccess: () =>
      notifyDone(
        discontinued
          ? text(`${reference} is offered again.`, `${reference} vuelve a ofrecerse.`)
          : text(`${reference} is no longer offered.`, `${reference} ya no se ofrece.`),
      ),
    onError: notifyFailure,
    onSettled: refreshCatalogue,
  });
  // One click is enough, unless an open quote sells the part.
  const trial = useMutation({
    mutationFn: () =>
      api<PartPreview>('POST', '/parts/preview', { id, version, part: { ...stored, discontinued: true } }),
    onSuccess: ({ quotesTotal }) => quotesTotal === 0 && toggle.mutate(),
    onError: notifyFailure,
  });
  const Icon = discontinued ? IconArchiveOff : IconArchive;
  const look = { variant: 'subtle', size: 'compact-sm' } as const;
  return (
    <Group gap={4} ml={-8}>
      <Button
        {...look}
        component={Link}
        to={editLink('part', reference)}
        leftSection={<IconPencil size={16} aria-hidden />}
      >
        {text('Edit', 'Editar')}
      </Button>
      <Button
        {...look}
        component={Link}
        to={editLink('like', reference)}
        leftSection={<IconCopy size={16} aria-hidden />}
      >
        {text('Add one like it', 'Añadir otra igual')}
      </Button>
      <Button
        {...look}
        loading={toggle.isPending || trial.isPending}
        onClick={() => (discontinued ? toggle : trial).mutate()}
        leftSection={<Icon size={16} aria-hidden />}
      >
        {discontinued ? text('Bring back', 'Volver a ofrecer') : text('Discontinue', 'Descatalogar')}
      </Button>
      {trial.data && trial.data.quotesTotal > 0 && (
        <Dialog
          title={text(`Discontinue ${reference}?`, `¿Descatalogar ${reference}?`)}
          size={640}
          onClose={trial.reset}
        >
          <Form onSubmit={() => toggle.mutate(undefined, { onSettled: trial.reset })} error={null}>
            <AffectedQuotes quotes={trial.data.quotes} quotesTotal={trial.data.quotesTotal} aside />
            <DialogButtons
              submit={text('Discontinue', 'Descatalogar')}
              pending={toggle.isPending}
              onCancel={trial.reset}
            />
          </Form>
        </Dialog>
      )}
    </Group>
  );
}

function Opened({ reference }: { reference: string }): ReactElement {
  const text = useText();
  const isAdmin = useSession().hasRole('admin');
  const { data, error, refetch } = usePartRecord(reference);
  if (!data) return error ? <ErrorState error={error} onRetry={refetch} /> : <LoadingState rows={8} />;
  return (
    <Stack gap="sm">
      {isAdmin && <Keeping {...data} />}
      {data.part.discontinued && <DiscontinuedNotice part={data.part} />}
      <Warnings warnings={data.warnings} />
      {isAdmin && <OfferedRatings reference={reference} />}
      {!data.part.discontinued && (!isRated(data.part) || data.part.borrowed) && <AskSupplier reference={reference} />}
      <Tabs defaultValue="data" keepMounted={false}>
        <Tabs.List mb="md">
          <Tabs.Tab value="data">{text('Data', 'Datos')}</Tabs.Tab>
          <Tabs.Tab value="history">{text('History', 'Historial')}</Tabs.Tab>
        </Tabs.List>
        <Tabs.Panel value="data">
          <PartDetails part={data.part} use={data.use} />
          {!isRated(data.part) && (
            <Box mt="lg">
              <PartDonors reference={data.part.reference} />
            </Box>
          )}
          {data.borrowers.length > 0 && (
            <Text size="sm" mt="xs">
              {text('Lends its ratings to', 'Presta sus valores a')}: {data.borrowers.join(', ')}.
            </Text>
          )}
        </Tabs.Panel>
        <Tabs.Panel value="history">
          <PartHistory id={data.id} />
        </Tabs.Panel>
      </Tabs>
    </Stack>
  );
}

export function PartDrawer({ reference, onClose }: { reference: string | null; onClose(): void }): ReactElement {
  const text = useText();
  return (
    <Drawer
      opened={reference !== null}
      onClose={onClose}
      position="right"
      size={560}
      padding="lg"
      title={reference}
      styles={{ title: { fontSize: 'var(--mantine-font-size-xl)', fontWeight: 600, overflowWrap: 'anywhere' } }}
      closeButtonProps={{ 'aria-label': text('Close', 'Cerrar') }}
    >
      {reference !== null && <Opened key={reference} reference={reference} />}
    </Drawer>
  );
}
