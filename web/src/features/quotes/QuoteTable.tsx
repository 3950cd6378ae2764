import { Box, Group, Text } from '@mantine/core';
import { IconHourglass } from '@tabler/icons-react';
import { type ReactElement, type ReactNode, useState } from 'react';
import type { ListedQuote } from '../../../../src/modules/features/quotes/quotes.schemas';
import { HELD, IN_DOUBT } from '../../ui/components/VerdictAndStatus';
import { DiscontinuedBadge } from '../../ui/components/DiscontinuedBadge';
import { Cell, type Column, RecordTable, type RecordTableProps } from '../../ui/components/RecordTable';
import { Section } from '../../ui/components/Section';
import { type Look, ToneBadge } from '../../ui/components/ToneBadge';
import { useCustomerName } from '../../ui/customers/customer-names';
import { useFormat, usePreferences, useText } from '../../ui/client/preferences';
import { useList } from '../../ui/client/records';
import { QuoteBadge } from './QuoteBadge';
import { moneyOf, quoteName, quotePath } from './quote-words';

const AWAITS: Look = {
  label: { en: 'Awaits sign-off', es: 'Espera visto bueno' },
  Icon: IconHourglass,
  tone: 'review',
};

const MARKS: Record<NonNullable<ListedQuote['mark']>, Look> = {
  revoked: { ...HELD, label: { en: 'Approval revoked', es: 'Aprobación revocada' } },
  rejected: { ...HELD, label: { en: 'Line rejected', es: 'Línea rechazada' } },
  'in-doubt': IN_DOUBT,
};

function Status({ status, awaitsSignOff, mark, discontinued }: ListedQuote): ReactElement {
  return (
    <Group gap={4}>
      <QuoteBadge status={status} />
      {mark && <ToneBadge look={MARKS[mark]} />}
      {discontinued && <DiscontinuedBadge />}
      {awaitsSignOff && <ToneBadge look={AWAITS} />}
    </Group>
  );
}

export function QuoteTable(table: Omit<RecordTableProps<ListedQuote>, 'columns'>): ReactElement {
  const text = useText();
  const nameOf = useCustomerName();
  const format = useFormat();
  const { language } = usePreferences();
  const columns: Column<ListedQuote>[] = [
    {
      title: text('Quote', 'Oferta'),
      cell: (quote) => (
        <>
          <Cell
            to={quotePath(quote)}
            below={[
              (quote.number || quote.title) && nameOf(quote.customer),
              quote.number && quote.title,
              quote.orderNumber && `${text('Order', 'Pedido')} ${quote.orderNumber}`,
            ]
              .filter(Boolean)
              .join(' · ')}
          >
            {quoteName(
              { ...quote, customer: quote.customer && { ...quote.customer, name: nameOf(quote.customer) } },
              text,
            )}
          </Cell>
          <Box hiddenFrom="sm" mt={4}>
            <Status {...quote} />
          </Box>
        </>
      ),
    },
    { title: text('Status', 'Estado'), cell: (quote) => <Status {...quote} />, visibleFrom: 'sm' },
    {
      title: text('Valid until', 'Válida hasta'),
      // With a time and no zone, it is that same day wherever the reader is.
      cell: ({ validUntil }) => (validUntil ? format.date(`${validUntil}T12:00`) : '—'),
      visibleFrom: 'lg',
    },
    {
      title: text('Changed', 'Modificada'),
      cell: ({ updatedAt, owner }) => (
        <Cell below={text(`Made by ${owner.name}`, `Creada por ${owner.name}`)}>{format.date(updatedAt)}</Cell>
      ),
      visibleFrom: 'md',
    },
    {
      title: 'Total',
      cell: ({ lineCount, ...quote }) => (
        <>
          <Text size="sm" fw={600} style={{ whiteSpace: 'nowrap' }}>
            {moneyOf(quote, language)(quote.total)}
          </Text>
          <Text size="xs" c="dimmed">
            {lineCount} {lineCount === 1 ? text('line', 'línea') : text('lines', 'líneas')}
          </Text>
        </>
      ),
    },
  ];
  return <RecordTable {...table} columns={columns} />;
}

/** The quotes of a customer or a configuration; nothing while there are none. */
export function RelatedQuotes(filter: { customerId: string } | { configurationId: string }): ReactNode {
  const text = useText();
  const [page, setPage] = useState(1);
  const list = useList<ListedQuote>('/quotes', { ...filter, page, pageSize: 5 });
  if (!list.data?.total && !list.error) return null;
  return (
    <Section title={text('Quotes', 'Ofertas')} flush>
      <QuoteTable list={list} onPage={setPage} />
    </Section>
  );
}
