import { Anchor, Button, Group, Stack, Text, TextInput } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import { Link } from 'react-router';
import type { PartPreview } from '../../../../src/modules/features/imports/parts/part-preview.schemas';
import type { RatingOffer } from '../../../../src/modules/features/suppliers/suppliers.schemas';
import { api } from '../../ui/client/api';
import { notifyDone, notifyFailure } from '../../ui/client/notify';
import { useFormat, usePreferences, useText } from '../../ui/client/preferences';
import { useRecord } from '../../ui/client/records';
import { Dialog, DialogButtons } from '../../ui/components/Dialog';
import { Form } from '../../ui/components/Form';
import { Notice } from '../../ui/components/Notice';
import { AffectedQuotes } from '../../ui/impact/AffectedQuotes';
import { VerdictChanges } from '../../ui/impact/VerdictChanges';
import { capitalised } from '../../ui/words/field-words';
import { refreshCatalogue } from './part-requests';
import { PartDifferences } from './PartDifferences';
import { Warnings } from './PartMarks';

interface DecisionProps {
  offer: RatingOffer;
  onClose(): void;
}

/** `offer` is the one that was previewed, so a later change to it or to its part is refused. */
function Acceptance({ offer, preview, onClose }: DecisionProps & { preview: PartPreview }): ReactElement {
  const text = useText();
  const { id, version, reference, trial } = offer;
  const accept = useMutation({
    mutationFn: () => api('POST', `/rating-offers/${id}/accept`, { version, partVersion: trial.version }),
    onSuccess: () => notifyDone(text(`${reference} is saved.`, `Se ha guardado ${reference}.`)),
    onSettled: refreshCatalogue,
  });
  return (
    <Dialog
      title={text(`Give ${reference} this rating?`, `¿Dar estos valores a ${reference}?`)}
      size={720}
      onClose={onClose}
    >
      <Form onSubmit={accept.mutate} error={accept.error}>
        <PartDifferences differences={preview.differences} />
        <Warnings warnings={preview.warnings} />
        <VerdictChanges {...preview.verdicts} />
        <AffectedQuotes quotes={preview.quotes} quotesTotal={preview.quotesTotal} aside />
        <DialogButtons submit={text('Accept', 'Aceptar')} pending={accept.isPending} onCancel={onClose} />
      </Form>
    </Dialog>
  );
}

function Declining({ offer: { id, version, reference }, onClose }: DecisionProps): ReactElement {
  const text = useText();
  const [reason, setReason] = useState('');
  const decline = useMutation({
    mutationFn: () => api('POST', `/rating-offers/${id}/decline`, { version, reason }),
    onSettled: refreshCatalogue,
  });
  return (
    <Dialog
      title={text(`Decline the rating for ${reference}?`, `¿Rechazar los valores de ${reference}?`)}
      onClose={onClose}
    >
      <Form onSubmit={decline.mutate} error={decline.error}>
        <Text size="sm">
          {text(
            'The catalogue stays as it is, and the configuration keeps the rating.',
            'El catálogo no cambia, y la configuración conserva los valores.',
          )}
        </Text>
        <TextInput
          data-autofocus
          label={text('Reason (optional)', 'Motivo (opcional)')}
          value={reason}
          onChange={({ currentTarget }) => setReason(currentTarget.value)}
        />
        <DialogButtons submit={text('Decline', 'Rechazar')} pending={decline.isPending} onCancel={onClose} />
      </Form>
    </Dialog>
  );
}

export function OfferedRating({ offer }: { offer: RatingOffer }): ReactElement {
  const text = useText();
  const format = useFormat();
  const [declining, setDeclining] = useState(false);
  const preview = useMutation({
    mutationFn: ({ trial }: RatingOffer) => api<PartPreview>('POST', '/parts/preview', trial),
    onError: (error) => {
      notifyFailure(error);
      return refreshCatalogue();
    },
  });
  const { figures, source, by, at, configuration } = offer;
  return (
    <Stack gap={4}>
      <Text size="sm">{capitalised(figures.join('; '))}</Text>
      <Text size="xs">
        {text('Source', 'Fuente')}: {source} · {by.name} · {format.date(at)} ·{' '}
        <Anchor component={Link} to={`/configurations/${configuration.id}`} inherit underline="always">
          {configuration.name}
        </Anchor>
      </Text>
      <Group gap="xs" mt={4}>
        <Button size="xs" loading={preview.isPending} onClick={() => preview.mutate(offer)}>
          {text('Review and accept', 'Revisar y aceptar')}
        </Button>
        <Button size="xs" variant="default" onClick={() => setDeclining(true)}>
          {text('Decline', 'Rechazar')}
        </Button>
      </Group>
      {preview.data && <Acceptance offer={preview.variables} preview={preview.data} onClose={preview.reset} />}
      {declining && <Declining offer={offer} onClose={() => setDeclining(false)} />}
    </Stack>
  );
}

/** For an admin. */
export function OfferedRatings({ reference }: { reference: string }): ReactElement[] {
  const text = useText();
  const { system } = usePreferences();
  const { data } = useRecord<{ items: RatingOffer[] }>('/rating-offers', { reference, units: system });
  return (data?.items ?? []).map((offer) => (
    <Notice
      key={offer.id}
      tone="incomplete"
      title={text('An engineer entered a rating for this part', 'Un ingeniero introdujo valores para esta pieza')}
    >
      <OfferedRating offer={offer} />
    </Notice>
  ));
}
