import { Anchor, Button, Divider, Group, Stack, Text } from '@mantine/core';
import { IconAlertTriangle, IconCheck, IconClock, IconRefresh } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { Fragment, type ReactElement } from 'react';
import { Link } from 'react-router';
import type { Message } from '../../../../src/modules/features/mail/mail.schemas';
import { api } from '../../ui/client/api';
import { notifyFailure } from '../../ui/client/notify';
import { useFormat, useText } from '../../ui/client/preferences';
import { refresh } from '../../ui/client/records';
import { type Look, ToneBadge } from '../../ui/components/ToneBadge';

const LOOKS: Record<Message['state'] | 'delayed', Look> = {
  waiting: { label: { en: 'On its way', es: 'En camino' }, Icon: IconClock, tone: 'incomplete' },
  delayed: { label: { en: 'Still trying', es: 'Reintentando' }, Icon: IconRefresh, tone: 'review' },
  sent: { label: { en: 'Sent', es: 'Enviado' }, Icon: IconCheck, tone: 'pass' },
  failed: { label: { en: 'Not sent', es: 'No enviado' }, Icon: IconAlertTriangle, tone: 'fail' },
};

function MessageItem({ message, withSubject }: { message: Message; withSubject?: boolean }): ReactElement {
  const text = useText();
  const format = useFormat();
  const { id, state, fault, recipients, unreached, quoteId, subject } = message;
  const retry = useMutation({
    mutationFn: () => api('POST', `/messages/${id}/retry`),
    onSuccess: () => refresh('messages'),
    onError: notifyFailure,
  });
  const attached = message.files ? text('PDF and ZIP', 'PDF y ZIP') : 'PDF';
  const facts = [
    format.dateTime(message.sentAt ?? message.createdAt),
    ...(quoteId ? [message.user.name, attached] : []),
  ];
  return (
    <Stack gap={4} style={{ overflowWrap: 'anywhere' }}>
      <Group justify="space-between" gap="xs">
        <Text size="sm" fw={600} data-code>
          {recipients.join(', ')}
        </Text>
        <ToneBadge look={LOOKS[state === 'waiting' && fault ? 'delayed' : state]} />
      </Group>
      {withSubject && quoteId && (
        <Anchor component={Link} to={`/quotes/${quoteId}`} size="sm">
          {subject}
        </Anchor>
      )}
      {withSubject && !quoteId && <Text size="sm">{subject}</Text>}
      <Text size="xs" c="dimmed">
        {facts.join(' · ')}
      </Text>
      {fault && (
        <>
          <Text size="xs" c="var(--hubfit-fail)" data-code>
            {unreached.length < recipients.length &&
              `${text('Missing only for', 'Solo falta para')} ${unreached.join(', ')}: `}
            {fault}
          </Text>
          <Button size="xs" variant="default" w="fit-content" loading={retry.isPending} onClick={() => retry.mutate()}>
            {text('Try again now', 'Reintentar ahora')}
          </Button>
        </>
      )}
    </Stack>
  );
}

export function MessageList({ messages, withSubject }: { messages: Message[]; withSubject?: boolean }): ReactElement {
  return (
    <Stack gap="sm">
      {messages.map((message, index) => (
        <Fragment key={message.id}>
          {index > 0 && <Divider />}
          <MessageItem message={message} withSubject={withSubject} />
        </Fragment>
      ))}
    </Stack>
  );
}
