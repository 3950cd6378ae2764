import { Button, Checkbox, Text, Textarea, TextInput } from '@mantine/core';
import { IconMail } from '@tabler/icons-react';
import { useMutation, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import type { QuoteMail } from '../../../../src/modules/features/mail/mail.schemas';
import type { Quote } from '../../../../src/modules/features/quotes/quotes.schemas';
import { api } from '../../ui/client/api';
import { notifyDone } from '../../ui/client/notify';
import { usePreferences, useText } from '../../ui/client/preferences';
import { refresh } from '../../ui/client/records';
import { useSession } from '../../ui/client/session';
import { Dialog, DialogButtons } from '../../ui/components/Dialog';
import { fieldError, Form } from '../../ui/components/Form';
import { Loaded } from '../../ui/components/Loaded';
import { Notice, Points } from '../../ui/components/Notice';
import { Section } from '../../ui/components/Section';
import { MailOff } from './MailOff';
import { MessageList } from './MessageList';

const POLL_MILLISECONDS = 2000;

interface SendProps {
  quote: Quote;
  onClose(): void;
}

function useQuoteMail({ id, issuedAt }: Quote): UseQueryResult<QuoteMail> {
  const { language } = usePreferences();
  return useQuery<QuoteMail>({
    queryKey: ['messages', id, language],
    queryFn: ({ signal }) => api<QuoteMail>('GET', `/quotes/${id}/messages`, undefined, { signal }),
    enabled: Boolean(issuedAt),
    refetchInterval: ({ state }) =>
      state.data?.messages.some((message) => message.state === 'waiting') === true && POLL_MILLISECONDS,
    gcTime: 0,
  });
}

function SendForm({ quote, proposal, onClose }: SendProps & Pick<QuoteMail, 'proposal'>): ReactElement {
  const text = useText();
  const { system: units } = usePreferences();
  const { email } = useSession().user;
  const [to, setTo] = useState(proposal.recipients.join(', '));
  const [subject, setSubject] = useState(proposal.subject);
  const [body, setBody] = useState(proposal.text);
  const [files, setFiles] = useState(false);
  const { mutate, error, isPending } = useMutation({
    mutationFn() {
      const recipients = to.split(/[,;]/).flatMap((address) => address.trim() || []);
      return api('POST', `/quotes/${quote.id}/send`, { recipients, subject, text: body, files, units });
    },
    async onSuccess() {
      await refresh('messages');
      notifyDone(text('The quote is on its way.', 'La oferta está en camino.'));
      onClose();
    },
  });
  return (
    <Form onSubmit={mutate} error={error} fields={['recipients', 'subject', 'text']}>
      {quote.warnings.length > 0 && (
        <Notice tone="review" title={text('Before you go on', 'Antes de continuar')}>
          <Points sentences={quote.warnings.map(({ message }) => message)} />
        </Notice>
      )}
      <TextInput
        data-autofocus
        required
        inputMode="email"
        label={text('To', 'Para')}
        description={text('Separate addresses with commas.', 'Separe las direcciones con comas.')}
        value={to}
        error={fieldError(error, 'recipients')}
        onChange={({ target }) => setTo(target.value)}
      />
      <TextInput
        label={text('Subject', 'Asunto')}
        maxLength={200}
        value={subject}
        error={fieldError(error, 'subject')}
        onChange={({ target }) => setSubject(target.value)}
      />
      <Textarea
        autosize
        minRows={6}
        maxRows={14}
        label={text('Message', 'Mensaje')}
        value={body}
        error={fieldError(error, 'text')}
        onChange={({ target }) => setBody(target.value)}
      />
      {quote.lines.some(({ configurationId }) => configurationId) && (
        <Checkbox
          label={text('Add a ZIP with reports, drawings and models', 'Añadir un ZIP con informes, planos y modelos')}
          checked={files}
          onChange={({ target }) => setFiles(target.checked)}
        />
      )}
      <Text size="sm" c="dimmed">
        {text(
          "The quote's PDF is attached. Replies go to ",
          'Se adjunta el PDF de la oferta. Las respuestas llegan a ',
        )}
        <span data-code>{email}</span>.
      </Text>
      <DialogButtons submit={text('Send', 'Enviar')} pending={isPending} onCancel={onClose} />
    </Form>
  );
}

function SendDialog(props: SendProps): ReactElement {
  const text = useText();
  const query = useQuoteMail(props.quote);
  const content = ({ enabled, proposal }: QuoteMail): ReactElement =>
    enabled ? <SendForm {...props} proposal={proposal} /> : <MailOff />;
  return (
    <Dialog title={text('Send to the customer', 'Enviar al cliente')} size={600} onClose={props.onClose}>
      {/* A poll that fails must not take away what is being typed. */}
      {query.data ? content(query.data) : <Loaded query={query}>{content}</Loaded>}
    </Dialog>
  );
}

export function SendQuoteButton({ quote }: { quote: Quote }): ReactElement | undefined {
  const text = useText();
  const [open, setOpen] = useState(false);
  if (quote.status !== 'issued' && quote.status !== 'accepted') return undefined;
  return (
    <>
      <Button variant="default" leftSection={<IconMail size={16} aria-hidden />} onClick={() => setOpen(true)}>
        {text('Send…', 'Enviar…')}
      </Button>
      {open && <SendDialog quote={quote} onClose={() => setOpen(false)} />}
    </>
  );
}

export function QuoteMessages({ quote }: { quote: Quote }): ReactElement | undefined {
  const text = useText();
  const messages = useQuoteMail(quote).data?.messages ?? [];
  if (messages.length === 0) return undefined;
  return (
    <Section title={text('Mail to the customer', 'Correo al cliente')}>
      <MessageList messages={messages} />
    </Section>
  );
}
