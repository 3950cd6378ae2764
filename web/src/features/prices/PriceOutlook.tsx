import { Stack, Table, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { spelledDay } from '../../../../src/catalog/prices/day';
import { PRICE_LABELS, unitPriceInWords } from '../../../../src/catalog/prices/price-words';
import type {
  HeldPrice,
  PriceOutlook,
  PriceReversal,
} from '../../../../src/modules/features/imports/staging/price-outlook.schemas';
import { useFormat, usePreferences, useText } from '../../ui/client/preferences';
import { Notice, Points } from '../../ui/components/Notice';

interface OutlookRow {
  reference: string;
  outlook?: PriceOutlook;
}

function Held({ price, currency, strong }: { price: HeldPrice; currency: string; strong?: boolean }): ReactElement {
  const text = useText();
  const { language } = usePreferences();
  return (
    <Table.Td>
      <Text span inherit fw={strong ? 700 : undefined} style={{ whiteSpace: 'nowrap' }}>
        {price ? unitPriceInWords(price.unitPrice, currency, language) : text('No price', 'Sin precio')}
      </Text>{' '}
      <Text span size="xs" c="dimmed">
        {price?.list}
      </Text>
    </Table.Td>
  );
}

/** The price that holds across all lists, and the list that it comes from, at each day and quantity where it changes. */
export function OutlookTable(props: { rows: OutlookRow[]; currency: string; reverting?: boolean }): ReactElement {
  const { rows, currency, reverting } = props;
  const text = useText();
  const format = useFormat();
  const { language } = usePreferences();
  const label = text('The price that holds', 'El precio que rige');
  return (
    <Table.ScrollContainer minWidth={520} type="native" tabIndex={0} role="region" aria-label={label}>
      <Table verticalSpacing={5} horizontalSpacing={reverting ? 'xs' : 'md'} withRowBorders={false}>
        <Table.Thead bg="gray.0">
          <Table.Tr>
            <Table.Th>{PRICE_LABELS.reference[language]}</Table.Th>
            <Table.Th>{text('From', 'Desde el')}</Table.Th>
            <Table.Th>{text('Quantity', 'Cantidad')}</Table.Th>
            <Table.Th>{text('Holds before', 'Rige antes')}</Table.Th>
            <Table.Th>{text('Holds after', 'Rige después')}</Table.Th>
          </Table.Tr>
        </Table.Thead>
        {rows.map(({ reference, outlook }, index) => (
          <Table.Tbody key={index} style={{ borderTop: '1px solid var(--mantine-color-gray-3)' }}>
            {outlook?.periods.flatMap(({ from, steps }, period) =>
              steps.map(({ quantity, before, after }, step) => (
                <Table.Tr key={`${from} ${quantity}`}>
                  <Table.Td fw={600}>
                    {period + step === 0 && reference}{' '}
                    {period + step === 0 && !reverting && outlook.used === 'never' && (
                      <Text span size="xs" fw={600} c="var(--hubfit-review)">
                        {text('Not used', 'No se usa')}
                      </Text>
                    )}
                  </Table.Td>
                  <Table.Td>{step === 0 && spelledDay(from, language)}</Table.Td>
                  <Table.Td>{format.number(quantity, 'exact')}+</Table.Td>
                  <Held price={before} currency={currency} />
                  <Held price={after} currency={currency} strong={before?.unitPrice !== after?.unitPrice} />
                </Table.Tr>
              )),
            )}
          </Table.Tbody>
        ))}
      </Table>
    </Table.ScrollContainer>
  );
}

export function ReversedPrices({ currency, notes, rows, total }: PriceReversal): ReactElement {
  const text = useText();
  const { language } = usePreferences();
  return (
    <Stack gap="xs">
      {notes.length > 0 && (
        <Notice tone="review">
          <Points sentences={notes.map((note) => note[language])} />
        </Notice>
      )}
      <div style={{ maxHeight: 320, overflowY: 'auto' }}>
        <OutlookTable rows={rows} currency={currency} reverting />
      </div>
      {total > rows.length && (
        <Text size="sm" c="dimmed">
          {text(`The first ${rows.length} of ${total} prices.`, `Los ${rows.length} primeros de ${total} precios.`)}
        </Text>
      )}
    </Stack>
  );
}
