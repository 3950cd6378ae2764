import { Button, Stack, Table, Text } from '@mantine/core';
import { IconPencil } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { spelledDay } from '../../../../../src/catalog/prices/day';
import { useFormat, usePreferences, useText } from '../../../ui/client/preferences';
import { Section } from '../../../ui/components/Section';
import type { EditorProps } from '../editing/editor';
import { lineName, moneyOf } from '../quote-words';
import { OrderDialog } from './OrderDialog';
import { OrderTotals } from './OrderTotals';

/** What was ordered of an accepted quote, beside what was quoted. */
export function OrderCard(props: EditorProps): ReactNode {
  const text = useText();
  const format = useFormat();
  const { language } = usePreferences();
  const [correcting, setCorrecting] = useState(false);
  const { quote } = props.editing;
  const { order } = quote;
  if (!order) return null;
  const money = moneyOf(quote, language);
  const accepted = format.date(order.acceptedAt);
  const delivery = order.deliveryDate && spelledDay(order.deliveryDate, language);
  return (
    <Section
      title={[text('Order', 'Pedido'), order.number].filter(Boolean).join(' ')}
      description={[
        text(`Accepted on ${accepted}`, `Aceptada el ${accepted}`),
        delivery
          ? text(`Delivery on ${delivery}`, `Entrega el ${delivery}`)
          : text('No delivery date', 'Sin fecha de entrega'),
      ].join(' · ')}
      actions={
        <Button
          variant="default"
          leftSection={<IconPencil size={16} aria-hidden />}
          onClick={() => setCorrecting(true)}
        >
          {text('Correct…', 'Corregir…')}
        </Button>
      }
    >
      <Stack gap="sm">
        <Table horizontalSpacing={6}>
          <Table.Thead>
            <Table.Tr>
              <Table.Th>{text('Line', 'Línea')}</Table.Th>
              <Table.Th ta="right" visibleFrom="xs">
                {text('Quoted', 'Ofertado')}
              </Table.Th>
              <Table.Th ta="right">{text('Ordered', 'Pedido')}</Table.Th>
              <Table.Th ta="right">{text('Net', 'Importe')}</Table.Th>
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {quote.lines.map((quoted) => {
              const { position, quantity, standing } = quoted;
              const ordered = order.lines.find(({ line }) => line === position);
              const remarks = order.warnings.filter(({ line }) => line === position);
              return (
                <Table.Tr key={position} c={ordered ? undefined : 'dimmed'}>
                  <Table.Td style={{ overflowWrap: 'anywhere' }}>
                    {lineName(quoted)}
                    <Text size="xs" c={`var(--hubfit-${standing.mark ? 'fail' : 'review'})`}>
                      {remarks.map(({ message }) => message).join(' ')}
                    </Text>
                  </Table.Td>
                  <Table.Td ta="right" visibleFrom="xs">
                    {quantity}
                  </Table.Td>
                  <Table.Td ta="right" fw={ordered && 600}>
                    {ordered?.quantity ?? text('Not ordered', 'No pedida')}
                  </Table.Td>
                  <Table.Td ta="right" style={{ whiteSpace: 'nowrap' }}>
                    {money(ordered?.net ?? null)}
                  </Table.Td>
                </Table.Tr>
              );
            })}
          </Table.Tbody>
        </Table>
        <OrderTotals quote={quote} figures={order} />
      </Stack>
      {correcting && <OrderDialog {...props} onClose={() => setCorrecting(false)} />}
    </Section>
  );
}
