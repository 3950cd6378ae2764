import { NativeSelect, SimpleGrid, Stack, Textarea, TextInput } from '@mantine/core';
import type { ReactElement } from 'react';
import type { Customer } from '../../../../src/modules/features/customers/customers.schemas';
import { DecimalInput } from '../components/DecimalInput';
import { RecordDialog } from '../components/RecordDialog';
import { type Text, usePreferences, useText } from '../client/preferences';
import { CustomerNameInput } from './CustomerNameInput';
import { MakerDiscounts, makerDiscountWords } from './MakerDiscounts';

export const LANGUAGE_NAMES = { en: 'English', es: 'Español' };

type Fields = Omit<Customer, 'id' | 'version' | 'archived' | 'language'> & { language: string };

export function customerLabels(text: Text): Record<keyof Fields, string> {
  return {
    name: text('Name', 'Nombre'),
    contact: text('Contact', 'Contacto'),
    email: text('Email', 'Correo electrónico'),
    phone: text('Phone', 'Teléfono'),
    taxId: text('Tax number', 'NIF'),
    erpCode: text('ERP code', 'Código ERP'),
    address: text('Address', 'Dirección'),
    language: text('Language', 'Idioma'),
    discountPercent: text('Discount on list prices', 'Descuento sobre la tarifa'),
    makerDiscounts: text('Discounts by maker', 'Descuentos por fabricante'),
    notes: text('Notes', 'Notas'),
  };
}

interface CustomerDialogProps {
  customer?: Customer;
  onSaved?(customer: Customer): unknown;
  onClose(): void;
}

export function CustomerDialog({ customer, ...dialog }: CustomerDialogProps): ReactElement {
  const text = useText();
  const { language } = usePreferences();
  const labels = customerLabels(text);
  const known: Partial<Fields> = customer ?? { language, discountPercent: '0', makerDiscounts: [] };
  const names = Object.keys(labels) as (keyof Fields)[];
  return (
    <RecordDialog
      {...dialog}
      title={customer ? text('Edit the customer', 'Editar el cliente') : text('New customer', 'Nuevo cliente')}
      size="lg"
      collection="customers"
      record={customer}
      values={Object.fromEntries(names.map((name) => [name, known[name] ?? ''])) as Fields}
      labels={labels}
      shown={{
        language: customer && LANGUAGE_NAMES[customer.language],
        makerDiscounts: makerDiscountWords(known.makerDiscounts ?? [], language),
      }}
    >
      {(bind) => (
        <>
          <CustomerNameInput customer={customer} {...bind('name')} />
          <SimpleGrid cols={2} spacing="sm">
            <TextInput {...bind('contact')} />
            <TextInput type="email" {...bind('email')} />
            <TextInput type="tel" {...bind('phone')} />
            <TextInput {...bind('taxId')} />
            <Textarea autosize minRows={7} {...bind('address')} />
            <Stack gap="sm">
              <TextInput {...bind('erpCode')} />
              <NativeSelect
                data={Object.entries(LANGUAGE_NAMES).map(([value, label]) => ({ value, label }))}
                {...bind('language')}
              />
              <DecimalInput
                rightSection="%"
                {...bind('discountPercent')}
                onChange={(percent) => bind('discountPercent').onChange(percent || '0')}
              />
            </Stack>
          </SimpleGrid>
          <MakerDiscounts {...bind('makerDiscounts')} />
          <Textarea autosize minRows={2} maxRows={10} {...bind('notes')} />
        </>
      )}
    </RecordDialog>
  );
}
