import { Anchor, Group, Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type ReactElement, useEffect, useState } from 'react';
import { Link, useParams } from 'react-router';
import type { Quote } from '../../../../../src/modules/features/quotes/quotes.schemas';
import { RecordLayout } from '../../../ui/components/RecordLayout';
import { UnloadedPage } from '../../../ui/components/UnloadedPage';
import { api } from '../../../ui/client/api';
import { Page } from '../../../ui/components/Page';
import { Section } from '../../../ui/components/Section';
import { notifyFailure } from '../../../ui/client/notify';
import {
  currentLanguage,
  type Text as Words,
  useFormat,
  usePreferences,
  useText,
} from '../../../ui/client/preferences';
import { useStore } from '../../../ui/client/store';
import { QuoteMessages } from '../../mail/QuoteMail';
import { useCustomerHandOver } from '../awaiting-customer';
import { Conditions, NotesAndTerms } from './Conditions';
import { workOn } from '../drafts';
import { editorOf, isHeld, isUnsaved } from '../editing/editor';
import { Unsaved } from './Unsaved';
import { Lines } from '../lines/Lines';
import { OrderCard } from '../order/OrderCard';
import { QuoteActions } from './QuoteActions';
import { QuoteOrigin } from './QuoteOrigin';
import { QuoteBadge } from '../QuoteBadge';
import { Standing } from './QuoteStanding';
import { quoteName, quotePath } from '../quote-words';
import { MarginCard } from '../lines/Margins';

const AWAITING_MILLISECONDS = 10_000;
const LEFT_UNSAVED = {
  en: 'Your last changes to the quote are not saved. Open it again: they are still there.',
  es: 'Sus últimos cambios en la oferta no se han guardado. Vuelva a abrirla: siguen allí.',
};

const frameOf = (text: Words): { parent: { to: string; label: string }; maxWidth: number } => ({
  parent: { to: '/quotes', label: text('Quotes', 'Ofertas') },
  maxWidth: 1440,
});

function Revisions({ quote }: { quote: Quote }): ReactElement {
  const text = useText();
  return (
    <Section title={text('Revisions', 'Revisiones')}>
      <Stack gap="xs">
        {quote.revisions.map((one) => {
          const name = `${text('Revision', 'Revisión')} ${one.revision}`;
          return (
            <Group key={one.id} justify="space-between">
              {one.id === quote.id ? (
                <Text size="sm" fw={600} aria-current="page">
                  {name}
                </Text>
              ) : (
                <Anchor component={Link} to={quotePath(one)} size="sm">
                  {name}
                </Anchor>
              )}
              <QuoteBadge status={one.status} />
            </Group>
          );
        })}
      </Stack>
    </Section>
  );
}

function Opened({ read }: { read: Quote }): ReactElement {
  const text = useText();
  const format = useFormat();
  const [editor] = useState(() => editorOf(read));
  const editing = useStore(editor.store);
  const { quote } = editing;
  const isDraft = quote.status === 'draft';
  const unsaved = isUnsaved(editing);
  useCustomerHandOver(quote);
  useEffect(() => editor.receive(read), [editor, read, unsaved]);
  useEffect(() => {
    if (isDraft) workOn(quote.id);
  }, [isDraft, quote.id]);
  useEffect(
    () => () => void editor.save().then((saved) => saved || notifyFailure(new Error(LEFT_UNSAVED[currentLanguage()]))),
    [editor],
  );

  const pending = isHeld(editing) ? text('Not saved', 'Sin guardar') : text('Saving…', 'Guardando…');
  const facts = [quote.number && quote.title, quote.owner.name, format.date(quote.issuedAt ?? quote.updatedAt)];
  const parts = { editor, editing };
  return (
    <Page
      {...frameOf(text)}
      title={quoteName(quote, text)}
      subtitle={
        <Group gap={6}>
          <QuoteBadge status={quote.status} />
          <span>{facts.filter(Boolean).join(' · ')}</span>
          {isDraft && <span role="status">· {unsaved ? pending : text('Saved', 'Guardada')}</span>}
        </Group>
      }
      actions={<QuoteActions {...parts} />}
    >
      <Unsaved {...parts} />
      <Standing {...parts} />
      <QuoteOrigin id={quote.id} />
      <div
        onBlur={() => void editor.save()}
        onKeyDown={({ key, target }) => key === 'Enter' && target instanceof HTMLInputElement && void editor.save()}
      >
        <RecordLayout
          side={
            <>
              <QuoteMessages quote={quote} />
              <Conditions {...parts} />
              {quote.revisions.length > 1 && <Revisions quote={quote} />}
            </>
          }
        >
          <OrderCard {...parts} />
          <Lines {...parts} />
          <MarginCard quote={quote} />
          <NotesAndTerms {...parts} />
        </RecordLayout>
      </div>
    </Page>
  );
}

export default function QuotePage(): ReactElement {
  const text = useText();
  const { language } = usePreferences();
  const { id = '' } = useParams();
  const query = useQuery<Quote>({
    queryKey: ['quotes', id, language],
    queryFn: ({ signal }) => api<Quote>('GET', quotePath({ id }), undefined, { signal }),
    placeholderData: (previous) => (previous?.id === id ? previous : undefined),
    refetchInterval: ({ state }) =>
      state.data?.blockers.some(({ requested }) => requested) === true && AWAITING_MILLISECONDS,
    refetchOnWindowFocus: true,
    gcTime: 0,
  });
  if (!query.data) return <UnloadedPage {...frameOf(text)} title={text('Quote', 'Oferta')} query={query} />;
  return <Opened key={id} read={query.data} />;
}
