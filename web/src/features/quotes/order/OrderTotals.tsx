import { Group, Paper, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import type { Order } from '../../../../../src/modules/features/quotes/order.schemas';
import type { Quote } from '../../../../../src/modules/features/quotes/quotes.schemas';
import { usePreferences, useText } from '../../../ui/client/preferences';
import { moneyOf, percentWords } from '../quote-words';

interface OrderTotalsProps {
  quote: Quote;
  figures: Pick<Order, 'net' | 'tax' | 'total'>;
}

export function OrderTotals({ quote, figures }: OrderTotalsProps): ReactElement {
  const text = useText();
  const { language } = usePreferences();
  const money = moneyOf(quote, language);
  const sums = [
    [text('Net', 'Base imponible'), figures.net, 400],
    [`${text('Tax', 'Impuesto')} ${percentWords(quote.taxPercent, language)}`, figures.tax, 400],
    [text('Total ordered', 'Total del pedido'), figures.total, 700],
  ] as const;
  return (
    <Paper bg="gray.0" p="sm">
      <Group justify="flex-end" gap="8px 32px">
        {sums.map(([label, amount, weight]) => (
          <div key={label}>
            <Text size="xs" c="dimmed" ta="right">
              {label}
            </Text>
            <Text fw={weight} ta="right">
              {money(amount)}
            </Text>
          </div>
        ))}
      </Group>
    </Paper>
  );
}
