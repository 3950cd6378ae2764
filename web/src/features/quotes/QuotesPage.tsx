import { Button, Checkbox, Group, NativeSelect, Paper } from '@mantine/core';
import { IconChartBar, IconFileInvoice } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import type { ListedQuote } from '../../../../src/modules/features/quotes/quotes.schemas';
import { EmptyState } from '../../ui/components/EmptyState';
import { Page } from '../../ui/components/Page';
import { SearchInput } from '../../ui/components/SearchInput';
import { usePreferences, useText } from '../../ui/client/preferences';
import { useFilters, useList } from '../../ui/client/records';
import { NewQuoteButton } from './NewQuoteButton';
import { QUOTE_LOOKS } from './QuoteBadge';
import { QuoteTable } from './QuoteTable';

export default function QuotesPage(): ReactElement {
  const text = useText();
  const { language } = usePreferences();
  const { values, set, setPage, clear } = useFilters('q', 'status', 'mine', 'awaitsSignOff', 'expiresWithin');
  const list = useList<ListedQuote>('/quotes', values);
  const tick = (name: 'mine' | 'awaitsSignOff' | 'expiresWithin', label: string, value = 'true'): ReactElement => (
    <Checkbox
      label={label}
      checked={values[name] !== ''}
      onChange={({ target }) => set(name, target.checked && value)}
    />
  );
  const days = values.expiresWithin || '7';
  return (
    <Page
      title={text('Quotes', 'Ofertas')}
      subtitle={text(
        "A draft follows today's prices. An issued quote never changes.",
        'Un borrador sigue los precios de hoy. Una oferta emitida no cambia.',
      )}
      maxWidth={1280}
      actions={
        <>
          <Button
            component={Link}
            to="/quotes/sales"
            variant="default"
            leftSection={<IconChartBar size={16} aria-hidden />}
          >
            {text('How sales are going', 'Cómo van las ventas')}
          </Button>
          <NewQuoteButton />
        </>
      }
    >
      <Paper withBorder>
        <Group px="md" py="sm" gap="sm">
          <SearchInput
            placeholder={text('Number, order, customer or part', 'Número, pedido, cliente o pieza')}
            value={values.q}
            onChange={(q) => set('q', q)}
          />
          <NativeSelect
            aria-label={text('Status', 'Estado')}
            data={[
              { value: '', label: text('Any status', 'Cualquier estado') },
              ...Object.entries(QUOTE_LOOKS).map(([value, { label }]) => ({ value, label: label[language] })),
            ]}
            value={values.status}
            onChange={(event) => set('status', event.target.value)}
          />
          <Group gap="8px 16px" px={4}>
            {tick('mine', text('Only mine', 'Solo las mías'))}
            {tick('awaitsSignOff', text('Awaiting sign-off', 'Esperan visto bueno'))}
            {tick('expiresWithin', text(`Expiring in ${days} days`, `Caducan en ${days} días`), days)}
          </Group>
        </Group>
        <QuoteTable
          list={list}
          onPage={setPage}
          onClear={clear}
          empty={
            <EmptyState
              icon={IconFileInvoice}
              title={text('No quotes yet', 'Aún no hay ofertas')}
              description={text(
                'Choose a part in the workbench and add it to a quote, or start an empty one here.',
                'Elija una pieza en el configurador y añádala a una oferta, o empiece aquí una vacía.',
              )}
            />
          }
        />
      </Paper>
    </Page>
  );
}
