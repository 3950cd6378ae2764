import { Stack, Text } from '@mantine/core';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import type { MessagePage } from '../../../../src/modules/features/mail/mail.schemas';
import { api } from '../../ui/client/api';
import { usePreferences, useText } from '../../ui/client/preferences';
import { Pager } from '../../ui/components/Pager';
import { Section } from '../../ui/components/Section';
import { MailOff } from './MailOff';
import { MessageList } from './MessageList';

const POLL_MILLISECONDS = 5000;

/** For admins: every message that the mail server has not taken. */
export function UnsentMail(): ReactElement | undefined {
  const text = useText();
  const { language } = usePreferences();
  const [page, setPage] = useState(1);
  const { data } = useQuery<MessagePage>({
    queryKey: ['messages', 'unsent', page, language],
    queryFn: ({ signal }) => api<MessagePage>('GET', `/messages?pageSize=10&page=${page}`, undefined, { signal }),
    placeholderData: keepPreviousData,
    refetchInterval: ({ state }) => state.data?.enabled === true && POLL_MILLISECONDS,
  });
  if (!data) return undefined;
  if (page > 1 && data.page === page && data.items.length === 0) setPage(1);
  return (
    <Section
      title={text('Unsent mail', 'Correo sin enviar')}
      description={text(
        'Hubfit keeps trying for five days, unless the mail server refuses a message for good.',
        'Hubfit lo sigue intentando durante cinco días, salvo que el servidor rechace un mensaje definitivamente.',
      )}
    >
      <Stack gap="sm">
        {!data.enabled && <MailOff />}
        {data.enabled && data.total === 0 && (
          <Text size="sm">{text('No message is held up.', 'No hay ningún mensaje retenido.')}</Text>
        )}
        {data.total > 0 && <MessageList messages={data.items} withSubject />}
        <Pager page={data.page} pageSize={data.pageSize} total={data.total} onChange={setPage} />
      </Stack>
    </Section>
  );
}
