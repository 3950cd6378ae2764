import { Anchor, Button, NativeSelect, SimpleGrid, Stack, Text, Textarea, TextInput } from '@mantine/core';
import { IconArrowBackUp } from '@tabler/icons-react';
import { type ReactElement, type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import { spelledDay } from '../../../../../src/catalog/prices/day';
import type { Customer } from '../../../../../src/modules/features/customers/customers.schemas';
import { currencyChoices } from '../../../../../src/money/currency';
import { LANGUAGES } from '../../../../../src/text/language';
import { CustomerDialog, LANGUAGE_NAMES } from '../../../ui/customers/CustomerDialog';
import { CustomerSelect } from '../../../ui/customers/CustomerSelect';
import { Details } from '../../../ui/components/Details';
import { SearchSelect } from '../../../ui/components/SearchSelect';
import { Section } from '../../../ui/components/Section';
import { type Text as Words, usePreferences, useText } from '../../../ui/client/preferences';
import { refresh, useRecord } from '../../../ui/client/records';
import { DecimalInput } from '../../../ui/components/DecimalInput';
import { type EditorProps, refusalAt } from '../editing/editor';
import { fieldLabels, percentWords } from '../quote-words';

export const CUSTOMER_INPUT = 'quote-customer';

function codeWords({ erpCode }: { erpCode?: string }, text: Words): string | undefined {
  return erpCode && text(`ERP code ${erpCode}`, `Código ERP ${erpCode}`);
}

function EditCustomer({ id }: { id: string }): ReactElement {
  const text = useText();
  const [editing, setEditing] = useState(false);
  const { data: customer } = useRecord<Customer>(`/customers/${id}`);
  return (
    <>
      <Anchor component="button" type="button" size="xs" ta="left" mt={-8} onClick={() => setEditing(true)}>
        {text('Edit their address and discount…', 'Editar su dirección y su descuento…')}
      </Anchor>
      {editing && customer && (
        <CustomerDialog customer={customer} onSaved={() => refresh('quotes')} onClose={() => setEditing(false)} />
      )}
    </>
  );
}

function ConditionInputs({ editor, editing }: EditorProps): ReactElement {
  const text = useText();
  const { language } = usePreferences();
  const labels = fieldLabels(text);
  const { quote, saved, typed } = editing;
  const form = { ...saved, ...typed };
  const field = (name: keyof typeof labels): { label: string; error?: string } => ({
    label: labels[name],
    error: refusalAt(editing, name),
  });
  const discount =
    quote.customer && quote.customer.discountPercent !== '0' && percentWords(quote.customer.discountPercent, language);
  const code = quote.customer && codeWords(quote.customer, text);
  const keepsCustomer = quote.revision > 1 && !quote.blockers.some(({ code }) => code === 'other-customer');
  const usualDay = spelledDay(quote.validUntil, language);
  return (
    <Stack gap="sm">
      <CustomerSelect
        id={CUSTOMER_INPUT}
        value={form.customerId}
        disabled={keepsCustomer}
        description={[
          code && `${code}.`,
          discount && text(`Has ${discount} off list prices.`, `Tiene un ${discount} sobre la tarifa.`),
          keepsCustomer &&
            text(
              'A revision keeps its customer. For another, use Duplicate.',
              'Una revisión conserva su cliente. Para otro, use Duplicar.',
            ),
        ]
          .filter(Boolean)
          .join(' ')}
        error={refusalAt(editing, 'customer.id')}
        onChange={(customerId) => editor.choose({ customerId })}
      />
      {form.customerId && <EditCustomer key={form.customerId} id={form.customerId} />}
      <TextInput
        {...field('title')}
        maxLength={200}
        placeholder={text('Project, or their reference', 'Proyecto o su referencia')}
        value={form.title}
        onChange={({ target }) => editor.type({ title: target.value })}
      />
      <SimpleGrid cols={2} spacing="sm">
        <SearchSelect
          {...field('currency')}
          allowDeselect={false}
          data={currencyChoices(form.currency)}
          value={form.currency}
          onChange={(currency) => currency && editor.choose({ currency })}
        />
        <DecimalInput
          {...field('taxPercent')}
          rightSection="%"
          value={form.taxPercent}
          onChange={(taxPercent) => editor.type({ taxPercent: taxPercent || '0' })}
        />
      </SimpleGrid>
      {quote.lines.some(({ typedPrice }) => typedPrice) && (
        <Text size="xs" c="dimmed" mt={-8}>
          {text(
            'A change of currency converts no typed price.',
            'Cambiar de moneda no convierte los precios manuales.',
          )}
        </Text>
      )}
      <NativeSelect
        {...field('language')}
        data={[
          {
            value: '',
            label:
              text("The customer's", 'El del cliente') + (saved.language ? '' : ` (${LANGUAGE_NAMES[quote.language]})`),
          },
          ...LANGUAGES.map((value) => ({ value, label: LANGUAGE_NAMES[value] })),
        ]}
        value={form.language ?? ''}
        onChange={({ target }) => editor.choose({ language: LANGUAGES.find((one) => one === target.value) ?? null })}
      />
      <TextInput
        {...field('validUntil')}
        type="date"
        min={quote.date}
        description={
          saved.validUntil === null &&
          text(`Left blank: ${usualDay}, if issued today.`, `En blanco: el ${usualDay}, si se emite hoy.`)
        }
        value={form.validUntil ?? ''}
        onChange={({ target }) => editor.type({ validUntil: target.value || null })}
      />
    </Stack>
  );
}

export function Conditions(props: EditorProps): ReactElement {
  const text = useText();
  const { language } = usePreferences();
  const labels = fieldLabels(text);
  const { status, customer, title, validUntil, language: printedIn } = props.editing.quote;
  const addressee = customer && (
    <>
      <Anchor component={Link} to={`/customers/${customer.id}`} inherit fw={600} display="block">
        {customer.name}
      </Anchor>
      {[codeWords(customer, text), customer.contact, customer.email, customer.address].filter(Boolean).join('\n')}
    </>
  );
  return (
    <Section title={text('Details', 'Datos')}>
      {status === 'draft' ? (
        <ConditionInputs {...props} />
      ) : (
        <Details
          entries={[
            [labels.customerId, addressee],
            [labels.title, title],
            [labels.validUntil, spelledDay(validUntil, language)],
            [labels.language, LANGUAGE_NAMES[printedIn]],
          ]}
        />
      )}
    </Section>
  );
}

export function NotesAndTerms({ editor, editing }: EditorProps): ReactNode {
  const text = useText();
  const labels = fieldLabels(text);
  const { quote } = editing;
  const { notes, terms } = { ...editing.saved, ...editing.typed };
  const title = text('Notes and terms', 'Notas y condiciones');
  if (quote.status !== 'draft') {
    const given = (['notes', 'terms'] as const).filter((name) => quote[name]);
    return (
      given.length > 0 && (
        <Section title={title}>
          <Details entries={given.map((name) => [labels[name], quote[name]])} />
        </Section>
      )
    );
  }
  return (
    <Section title={title} description={text('The customer reads both.', 'El cliente lee ambas.')}>
      <SimpleGrid cols={{ base: 1, sm: 2 }} spacing="sm">
        <Textarea
          autosize
          minRows={3}
          maxRows={12}
          label={labels.notes}
          error={refusalAt(editing, 'notes')}
          value={notes}
          onChange={({ target }) => editor.type({ notes: target.value })}
        />
        <div>
          <Textarea
            autosize
            minRows={3}
            maxRows={12}
            label={labels.terms}
            description={
              terms === null &&
              text("The company's, until you change them.", 'Las de la empresa, mientras no las cambie.')
            }
            error={refusalAt(editing, 'terms')}
            value={terms ?? quote.terms}
            onChange={({ target }) => editor.type({ terms: target.value })}
          />
          {terms !== null && (
            <Button
              variant="subtle"
              size="compact-xs"
              mt={4}
              leftSection={<IconArrowBackUp size={14} aria-hidden />}
              onClick={() => editor.choose({ terms: null })}
            >
              {text("Back to the company's terms", 'Volver a las condiciones de la empresa')}
            </Button>
          )}
        </div>
      </SimpleGrid>
    </Section>
  );
}
