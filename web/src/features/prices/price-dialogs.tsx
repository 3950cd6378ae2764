import { NativeSelect, SimpleGrid, TextInput } from '@mantine/core';
import type { ReactElement } from 'react';
import { PRICE_LABELS } from '../../../../src/catalog/prices/price-words';
import type { Price, PriceList } from '../../../../src/modules/features/prices/prices.schemas';
import { currencyChoices } from '../../../../src/money/currency';
import { DecimalInput } from '../../ui/components/DecimalInput';
import { RecordDialog } from '../../ui/components/RecordDialog';
import { type Text, usePreferences, useText } from '../../ui/client/preferences';
import { refreshPrices } from './list-parts';

const dateLabels = (text: Text): Record<'validFrom' | 'validUntil', string> => ({
  validFrom: text('First valid day', 'Primer día de validez'),
  validUntil: text('Last valid day', 'Último día de validez'),
});

interface ListDialogProps {
  list?: PriceList;
  /** For a new list. */
  currency?: string;
  onSaved?(list: PriceList): unknown;
  onClose(): void;
}

export function ListDialog({ list, currency = '', ...dialog }: ListDialogProps): ReactElement {
  const text = useText();
  const { language } = usePreferences();
  const names = new Intl.DisplayNames(language, { type: 'currency' });
  return (
    <RecordDialog
      {...dialog}
      title={list ? text('Edit the price list', 'Editar la tarifa') : text('New price list', 'Nueva tarifa')}
      collection="price-lists"
      record={list}
      values={{
        name: list?.name ?? '',
        currency: list?.currency ?? currency,
        validFrom: list?.validFrom ?? '',
        validUntil: list?.validUntil ?? '',
        supplierDiscount: list?.supplierDiscount ?? '',
      }}
      labels={{
        name: text('Name', 'Nombre'),
        currency: text('Currency', 'Moneda'),
        supplierDiscount: `${PRICE_LABELS.supplierDiscount[language]} (%)`,
        ...dateLabels(text),
      }}
    >
      {(bind) => (
        <>
          <TextInput required data-autofocus {...bind('name')} />
          <NativeSelect
            data={currencyChoices(list?.currency ?? currency).map((code) => ({
              value: code,
              label: `${code} · ${names.of(code)}`,
            }))}
            disabled={Boolean(list?.priceCount)}
            {...bind('currency')}
          />
          <SimpleGrid cols={2} spacing="sm">
            <TextInput type="date" {...bind('validFrom')} />
            <TextInput type="date" {...bind('validUntil')} />
          </SimpleGrid>
          <DecimalInput
            description={text(
              'What you get off this list. It gives the cost of each price that has none of its own.',
              'El que le hacen sobre esta tarifa. Da el coste de cada precio que no tenga uno propio.',
            )}
            {...bind('supplierDiscount')}
          />
        </>
      )}
    </RecordDialog>
  );
}

export function PriceDialog({
  list,
  price,
  onClose,
}: {
  list: PriceList;
  price?: Price;
  onClose(): void;
}): ReactElement {
  const text = useText();
  const { language } = usePreferences();
  return (
    <RecordDialog
      title={price ? text('Edit the price', 'Editar el precio') : text('New price', 'Nuevo precio')}
      collection="prices"
      record={price}
      constants={price ? undefined : { listId: list.id }}
      values={{
        reference: price?.reference ?? '',
        minQuantity: String(price?.minQuantity ?? 1),
        unitPrice: price?.unitPrice ?? '',
        cost: price?.cost ?? '',
        leadTimeDays: String(price?.leadTimeDays ?? ''),
        stock: String(price?.stock ?? ''),
        validFrom: price?.validFrom ?? '',
        validUntil: price?.validUntil ?? '',
      }}
      labels={{
        reference: PRICE_LABELS.reference[language],
        minQuantity: PRICE_LABELS.minQuantity[language],
        unitPrice: `${PRICE_LABELS.unitPrice[language]} (${list.currency})`,
        cost: `${PRICE_LABELS.cost[language]} (${list.currency})`,
        leadTimeDays: text('Lead time (days)', 'Plazo (días)'),
        stock: PRICE_LABELS.stock[language],
        ...dateLabels(text),
      }}
      onSaved={refreshPrices}
      onClose={onClose}
    >
      {(bind) => (
        <>
          <TextInput
            required
            data-autofocus
            description={text(
              'A part of the catalogue, a screw such as M8 10.9, or anything else that you sell.',
              'Una pieza del catálogo, un tornillo como M8 10.9, o cualquier otra cosa que venda.',
            )}
            {...bind('reference')}
          />
          <SimpleGrid cols={2} spacing="sm">
            <DecimalInput inputMode="numeric" {...bind('minQuantity')} />
            <DecimalInput placeholder={text('On request', 'A consultar')} {...bind('unitPrice')} />
            <DecimalInput inputMode="numeric" {...bind('leadTimeDays')} />
            <DecimalInput inputMode="numeric" {...bind('stock')} />
            <TextInput type="date" {...bind('validFrom')} />
            <TextInput type="date" {...bind('validUntil')} />
          </SimpleGrid>
          <DecimalInput
            description={
              list.supplierDiscount
                ? text(
                    "If blank, the price less the supplier's discount.",
                    'En blanco, el precio menos el descuento del proveedor.',
                  )
                : text('What you pay for one unit.', 'Lo que paga usted por una unidad.')
            }
            {...bind('cost')}
          />
        </>
      )}
    </RecordDialog>
  );
}
