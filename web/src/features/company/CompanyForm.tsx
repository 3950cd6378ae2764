import { Alert, Button, Group, Paper, SimpleGrid, Stack, Switch, Text, Textarea, TextInput } from '@mantine/core';
import type { ChangeEvent, ReactElement } from 'react';
import type { Company } from '../../../../src/modules/features/company/company.schemas';
import { currencyChoices } from '../../../../src/money/currency';
import { DecimalInput } from '../../ui/components/DecimalInput';
import { Form } from '../../ui/components/Form';
import { SearchSelect } from '../../ui/components/SearchSelect';
import { Section } from '../../ui/components/Section';
import { usePreferences, useText } from '../../ui/client/preferences';
import { isStale } from '../../ui/client/records';
import { LogoField } from './LogoField';
import { type Settings, useSettings } from './useSettings';

const TWO_COLUMNS = { base: 1, sm: 2 };
const THREE_COLUMNS = { base: 1, sm: 3 };

export function CompanyForm({ company }: { company: Company }): ReactElement {
  const text = useText();
  const { language } = usePreferences();
  const { values, changed, set, errorOf, undo, save } = useSettings(company);
  const bound = (name: keyof Settings, label: string) => ({ label, value: values[name], error: errorOf(name) });
  const typed = (name: keyof Settings, label: string) => ({
    ...bound(name, label),
    onChange: (event: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) => set(name, event.currentTarget.value),
  });
  const figure = (name: keyof Settings, label: string) => ({
    ...bound(name, label),
    onChange: (value: string) => set(name, value),
  });
  const chosen = (name: keyof Settings, label: string) => ({
    ...bound(name, label),
    allowDeselect: false,
    selectFirstOptionOnChange: true,
    nothingFoundMessage: text('Nothing matches', 'No hay coincidencias'),
    onChange: (value: string | null) => value && set(name, value),
  });
  const reasonFor = (error: Error): string => {
    if (isStale(error)) {
      return text(
        'Someone else saved a change meanwhile. The fields that you did not touch now show it; save again to apply yours.',
        'Otra persona guardó un cambio entretanto. Ya se ve en los campos que usted no tocó; guarde de nuevo para aplicar los suyos.',
      );
    }
    const marked = Object.keys(values).some((name) => name !== 'logoId' && errorOf(name as keyof Settings));
    return marked ? text('Mend the marked fields.', 'Corrija los campos marcados.') : error.message;
  };
  const currencyNames = new Intl.DisplayNames(language, { type: 'currency' });
  const timeZones = [...new Set([company.timeZone, 'UTC', ...Intl.supportedValuesOf('timeZone')])].sort();
  const example = [values.quotePrefix.trim(), company.today.slice(0, 4), '0001'].filter(Boolean).join('-');

  return (
    <Form onSubmit={save.mutate} error={null} unsaved={changed}>
      <Section title={text('Letterhead', 'Membrete')}>
        <SimpleGrid cols={TWO_COLUMNS} spacing="lg">
          <Stack gap="sm">
            <TextInput {...typed('name', text('Name', 'Nombre'))} />
            <Textarea rows={3} resize="vertical" {...typed('address', text('Address', 'Dirección'))} />
            <TextInput {...typed('taxId', text('Tax ID', 'NIF'))} />
          </Stack>
          <LogoField logoId={values.logoId} onChange={(logoId) => set('logoId', logoId)} />
        </SimpleGrid>
        <SimpleGrid cols={THREE_COLUMNS} spacing="lg" verticalSpacing="sm" mt="sm">
          <TextInput type="email" {...typed('email', text('Email', 'Correo electrónico'))} />
          <TextInput type="tel" {...typed('phone', text('Phone', 'Teléfono'))} />
          <TextInput inputMode="url" {...typed('website', text('Website', 'Sitio web'))} />
        </SimpleGrid>
      </Section>
      <Section title={text('Time zone and currency', 'Zona horaria y moneda')}>
        <SimpleGrid cols={TWO_COLUMNS} spacing="lg" verticalSpacing="sm">
          <SearchSelect
            data={timeZones.map((zone) => ({ value: zone, label: zone.replaceAll('_', ' ') }))}
            description={text(
              'Quotes and price lists end at its midnight.',
              'Las ofertas y las tarifas vencen a su medianoche.',
            )}
            {...chosen('timeZone', text('Time zone', 'Zona horaria'))}
          />
          <SearchSelect
            data={currencyChoices(company.currency).map((code) => ({
              value: code,
              label: `${code} · ${currencyNames.of(code)}`,
            }))}
            description={text(
              'Of the workbench and new quotes. Nothing is converted.',
              'Del configurador y las ofertas nuevas. No se convierte nada.',
            )}
            {...chosen('currency', text('Currency', 'Moneda'))}
          />
        </SimpleGrid>
      </Section>
      <Section
        title={text('Quotes', 'Ofertas')}
        description={text(
          'Each quote may have its own validity, tax and terms.',
          'Cada oferta puede tener su propia validez, impuesto y condiciones.',
        )}
      >
        <Stack gap="sm">
          <SimpleGrid cols={THREE_COLUMNS} spacing="lg" verticalSpacing="sm">
            <TextInput
              description={`${text('As in', 'Como en')} ${example}`}
              {...typed('quotePrefix', text('Prefix of the number', 'Prefijo del número'))}
            />
            <DecimalInput
              inputMode="numeric"
              description={text('From the day of issue', 'Desde el día de emisión')}
              {...figure('validityDays', text('Validity (days)', 'Validez (días)'))}
            />
            <DecimalInput
              description={text('On the net total', 'Sobre la base imponible')}
              {...figure('taxPercent', text('Tax (%)', 'Impuesto (%)'))}
            />
          </SimpleGrid>
          <SimpleGrid cols={TWO_COLUMNS} spacing="lg" verticalSpacing="sm">
            <Textarea
              rows={7}
              resize="vertical"
              {...typed('terms.en', text('Terms in English', 'Condiciones en inglés'))}
            />
            <Textarea
              rows={7}
              resize="vertical"
              {...typed('terms.es', text('Terms in Spanish', 'Condiciones en español'))}
            />
          </SimpleGrid>
          <Textarea rows={2} resize="vertical" {...typed('bankDetails', text('Bank details', 'Datos bancarios'))} />
        </Stack>
      </Section>
      <Section title={text('Costs and margins', 'Costes y márgenes')}>
        <Switch
          label={text('Sales and engineers see costs and margins', 'Ventas e ingeniería ven los costes y los márgenes')}
          description={text(
            'Admins always do. They are on nothing that a customer gets.',
            'Los administradores los ven siempre. No figuran en nada de lo que recibe un cliente.',
          )}
          checked={values.everyoneSeesCost === 'true'}
          onChange={({ currentTarget }) => set('everyoneSeesCost', String(currentTarget.checked))}
        />
      </Section>
      <Paper withBorder p="sm" pos="sticky" bottom={0} style={{ zIndex: 2 }}>
        {save.error && (
          <Alert color="red" p="xs" mb="xs">
            {text('Nothing was saved.', 'No se ha guardado nada.')} {reasonFor(save.error)}
          </Alert>
        )}
        <Group gap="xs">
          <Button type="submit" disabled={!changed} loading={save.isPending}>
            {text('Save', 'Guardar')}
          </Button>
          <Button variant="default" disabled={!changed} onClick={undo}>
            {text('Undo', 'Deshacer')}
          </Button>
          <Text size="sm" c="dimmed" ml="xs" role="status">
            {changed && text('There are unsaved changes.', 'Hay cambios sin guardar.')}
          </Text>
        </Group>
      </Paper>
    </Form>
  );
}
