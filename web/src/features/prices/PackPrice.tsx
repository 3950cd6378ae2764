import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { ValidPrice } from '../../../../src/catalog/prices/price';
import { leadTimeInWords } from '../../../../src/catalog/prices/price-words';
import type { PriceAnswer } from '../../../../src/modules/features/prices/prices.schemas';
import { formatMoney } from '../../../../src/money/money-format';
import type { CheckResult } from '../../../../src/solver/result-schemas';
import { useFormat, usePreferences, useText } from '../../ui/client/preferences';
import { useRecord } from '../../ui/client/records';

/** A summary of a selection has neither the unit price nor the list. */
type Shown = Pick<ValidPrice, 'quantity' | 'total' | 'currency' | 'leadTimeDays' | 'stock'> &
  Partial<Pick<ValidPrice, 'unitPrice' | 'list'>>;

/** What all the units of a configuration cost, and how soon they come. */
export function PackPrice({ price }: { price: Shown | null }): ReactNode {
  const text = useText();
  const format = useFormat();
  const { language } = usePreferences();
  if (!price) return null;
  const { quantity, unitPrice, total, currency, leadTimeDays, stock, list } = price;
  const units = format.number(stock ?? 0, 'exact');
  const isShort = stock !== null && stock < quantity;
  const notes = [
    quantity > 1 && unitPrice !== undefined && `${quantity} × ${formatMoney(unitPrice, currency, language)}`,
    leadTimeDays !== null && `${text('lead time', 'plazo')} ${leadTimeInWords(leadTimeDays, language)}`,
    stock !== null && !isShort && text(`${units} in stock`, `${units} en stock`),
  ].filter(Boolean);
  return (
    <Group gap="0 8px" align="baseline" title={list && `${text('Price list', 'Tarifa')}: ${list.name}`}>
      <Text fw={600}>{formatMoney(total, currency, language)}</Text>
      <Text size="xs" c="dimmed">
        {notes.join(' · ')}
        {isShort && (
          <Text span inherit c="var(--hubfit-review)">
            {notes.length > 0 && ' · '}
            {stock === 0 ? text('out of stock', 'sin stock') : text(`only ${units} in stock`, `solo ${units} en stock`)}
          </Text>
        )}
      </Text>
    </Group>
  );
}

/** Asked for apart from the check, whose result is saved and signed and so never holds a price. */
export function CheckedPrice({ result, otherwise }: { result: CheckResult; otherwise?: ReactNode }): ReactNode {
  const { part: reference, count: quantity } = result.configuration;
  const { data, isPlaceholderData } = useRecord<PriceAnswer>('/prices/valid', { reference, quantity });
  if (!data || isPlaceholderData) return null;
  return data.price ? <PackPrice price={data.price} /> : otherwise;
}
