import { Button } from '@mantine/core';
import { IconPencil } from '@tabler/icons-react';
import { type ReactElement, useState } from 'react';
import { useParams } from 'react-router';
import type { Customer } from '../../../../src/modules/features/customers/customers.schemas';
import { NewQuoteButton } from '../quotes/NewQuoteButton';
import { RelatedQuotes } from '../quotes/QuoteTable';
import { percentWords } from '../quotes/quote-words';
import { Details } from '../../ui/components/Details';
import { Page } from '../../ui/components/Page';
import { ActionMenu } from '../../ui/components/RecordTable';
import { Section } from '../../ui/components/Section';
import { useCustomerName } from '../../ui/customers/customer-names';
import { usePreferences, useText } from '../../ui/client/preferences';
import { refresh, useRecord } from '../../ui/client/records';
import { ArchivedNotice, ArchiveItem } from '../configurations/archiving';
import { ConfigurationList } from '../configurations/ConfigurationList';
import { CustomerDialog, customerLabels, LANGUAGE_NAMES } from '../../ui/customers/CustomerDialog';
import { RecordLayout } from '../../ui/components/RecordLayout';
import { UnloadedPage } from '../../ui/components/UnloadedPage';
import { makerDiscountWords } from '../../ui/customers/MakerDiscounts';

const DETAILS = [
  'erpCode',
  'contact',
  'email',
  'phone',
  'address',
  'taxId',
  'language',
  'discountPercent',
  'makerDiscounts',
  'notes',
] as const;

export default function CustomerPage(): ReactElement {
  const text = useText();
  const { language } = usePreferences();
  const nameOf = useCustomerName();
  const { id = '' } = useParams();
  const query = useRecord<Customer>(`/customers/${encodeURIComponent(id)}`);
  const [editing, setEditing] = useState(false);
  const frame = { parent: { to: '/customers', label: text('Customers', 'Clientes') }, maxWidth: 1440 };
  const customer = query.data;
  if (!customer) return <UnloadedPage {...frame} title={text('Customer', 'Cliente')} query={query} />;

  const labels = customerLabels(text);
  const shown = {
    ...customer,
    makerDiscounts: makerDiscountWords(customer.makerDiscounts, language),
    language: LANGUAGE_NAMES[customer.language],
    discountPercent: customer.discountPercent === '0' ? '' : percentWords(customer.discountPercent, language),
  };
  return (
    <Page
      {...frame}
      title={nameOf(customer)}
      actions={
        <>
          <Button variant="default" leftSection={<IconPencil size={16} aria-hidden />} onClick={() => setEditing(true)}>
            {text('Edit', 'Editar')}
          </Button>
          {!customer.archived && <NewQuoteButton customerId={customer.id} />}
          <ActionMenu name={customer.name} prominent>
            <ArchiveItem collection="customers" record={customer} />
          </ActionMenu>
        </>
      }
    >
      <ArchivedNotice collection="customers" record={customer} />
      <RecordLayout
        side={
          <Section title={text('Details', 'Datos')}>
            <Details entries={DETAILS.filter((name) => shown[name]).map((name) => [labels[name], shown[name]])} />
          </Section>
        }
      >
        <RelatedQuotes key={customer.id} customerId={customer.id} />
        <Section title={text('Configurations', 'Configuraciones')} flush>
          <ConfigurationList customerId={customer.id} />
        </Section>
      </RecordLayout>
      {editing && (
        <CustomerDialog
          customer={customer}
          onSaved={() => refresh('configurations')}
          onClose={() => setEditing(false)}
        />
      )}
    </Page>
  );
}
