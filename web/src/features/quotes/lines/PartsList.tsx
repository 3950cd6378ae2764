import { Anchor, Checkbox, Group, Text } from '@mantine/core';
import { IconPencil } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { leadTimeInWords } from '../../../../../src/catalog/prices/price-words';
import type { QuoteItem, QuoteLine } from '../../../../../src/modules/features/quotes/quotes.schemas';
import { type Look, ToneBadge } from '../../../ui/components/ToneBadge';
import { usePreferences, useText } from '../../../ui/client/preferences';
import { moneyOf, percentWords } from '../quote-words';
import type { LineProps } from './line-props';

const TYPED: Look = { label: { en: 'Typed price', es: 'Precio manual' }, Icon: IconPencil, tone: 'review' };

function Item({
  item,
  connections,
  currency,
}: {
  item: QuoteItem;
  connections: number;
  currency: string;
}): ReactElement {
  const text = useText();
  const { language } = usePreferences();
  const { role, reference, maker, quantity, unitPrice, list, minQuantity, leadTimeDays, stock } = item;
  const price = moneyOf({ currency }, language)(unitPrice);
  const isShort = stock !== null && stock < quantity * connections;
  const facts = [
    item.size,
    [maker, item.series].filter(Boolean).join(' '),
    item.erpCode && text(`code ${item.erpCode}`, `código ${item.erpCode}`),
    unitPrice !== null &&
      text(`${price} each`, `${price} por unidad`) +
        ((minQuantity ?? 1) > 1 ? text(` from ${minQuantity} units`, ` desde ${minQuantity} unidades`) : ''),
    list !== null && text(`list “${list}”`, `tarifa «${list}»`),
    leadTimeDays !== null && leadTimeInWords(leadTimeDays, language),
    stock !== null && !isShort && text(`${stock} in stock`, `${stock} en stock`),
  ];
  const cautions = [
    unitPrice === null && text('no list price', 'sin precio de tarifa'),
    isShort &&
      (stock === 0 ? text('out of stock', 'sin stock') : text(`only ${stock} in stock`, `solo ${stock} en stock`)),
  ];
  const dotted = (parts: unknown[]): string => parts.map((part) => (part ? ` · ${part}` : '')).join('');
  return (
    <Text size="xs" c="dimmed">
      <Text span inherit c="black" fw={500}>
        {quantity} × {role === 'screws' && text('screw ', 'tornillo ')}
        {reference}
      </Text>
      {dotted(facts)}
      <Text span inherit c="var(--hubfit-review)">
        {dotted(cautions)}
      </Text>
    </Text>
  );
}

/** What one unit of a line holds, and where its price comes from. */
export function PartsList({ editor, line, priced, currency }: LineProps & { priced: QuoteLine }): ReactElement {
  const text = useText();
  const { language } = usePreferences();
  const { items, listPrice, discountPercent, effectiveDiscountPercent } = priced;
  const listed = moneyOf({ currency }, language)(listPrice);
  const below = percentWords(effectiveDiscountPercent, language);
  const change = (changes: Partial<LineProps['line']>): void => {
    editor?.typeInLine(line.key, changes);
    void editor?.save();
  };
  return (
    <>
      {items.map((item) => (
        <Item key={item.role} item={item} connections={priced.quantity} currency={currency} />
      ))}
      {editor && (line.withoutScrews || items.some(({ role }) => role === 'screws')) && (
        <Checkbox
          size="xs"
          label={text('The customer supplies the screws', 'El cliente aporta los tornillos')}
          checked={line.withoutScrews ?? false}
          onChange={({ target }) => change({ withoutScrews: target.checked })}
        />
      )}
      {priced.typedPrice && priced.type !== 'free' && (
        <Group gap="4px 8px">
          <ToneBadge look={TYPED} />
          {effectiveDiscountPercent !== discountPercent && effectiveDiscountPercent !== '0' && (
            <Text size="xs" c="dimmed">
              {text(`${below} below the list in all`, `en total, un ${below} bajo la tarifa`)}
            </Text>
          )}
          {editor && listPrice !== null && (
            <Anchor component="button" type="button" size="xs" onClick={() => change({ unitPrice: undefined })}>
              {text(`Back to the list's ${listed}`, `Volver a la tarifa: ${listed}`)}
            </Anchor>
          )}
        </Group>
      )}
    </>
  );
}
