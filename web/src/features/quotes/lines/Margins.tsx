import { Group, SimpleGrid, Text } from '@mantine/core';
import { IconLock } from '@tabler/icons-react';
import type { ReactElement, ReactNode } from 'react';
import type { Earnings } from '../../../../../src/modules/features/quotes/margins.schemas';
import type { Quote } from '../../../../../src/modules/features/quotes/quotes.schemas';
import { type Language, listed } from '../../../../../src/text/language';
import { usePreferences, useText } from '../../../ui/client/preferences';
import { DecimalInput } from '../../../ui/components/DecimalInput';
import { Section } from '../../../ui/components/Section';
import { refusalAt } from '../editing/editor';
import { moneyOf, percentWords } from '../quote-words';
import type { LineProps } from './line-props';

const lossColour = (margin?: string | null): string | undefined =>
  margin?.startsWith('-') ? 'var(--hubfit-fail)' : undefined;

function marginWords({ margin, marginPercent }: Partial<Earnings>, currency: string, language: Language): string {
  const money = moneyOf({ currency }, language)(margin ?? null);
  return marginPercent ? `${money} (${percentWords(marginPercent, language)})` : money;
}

/** Nothing for those who see no costs: the server sends them none. */
export function LineMargin({ editor, line, priced, currency, failure }: LineProps): ReactNode {
  const text = useText();
  const { language } = usePreferences();
  if (priced?.cost === undefined) return null;
  const { cost, margin, typedCost, typedPrice, type, unitCost } = priced;
  const mayType = type === 'free' || typedPrice || typedCost || cost === null || line.unitCost !== undefined;
  const label = text('Unit cost', 'Coste unitario');
  return (
    <Group gap="4px 16px" fz="xs" c="dimmed" role="group" aria-label={text('Cost and margin', 'Coste y margen')}>
      {editor && mayType && (
        <Group gap={6} wrap="nowrap">
          <span aria-hidden>{label}</span>
          <DecimalInput
            size="xs"
            w={88}
            aria-label={label}
            styles={{ input: { textAlign: 'right' } }}
            error={refusalAt({ failure }, 'unitCost', line.key) !== undefined}
            value={line.unitCost ?? (typedCost ? '' : (unitCost ?? ''))}
            onChange={(value) => editor.typeInLine(line.key, { unitCost: value || null })}
          />
        </Group>
      )}
      <span>
        {cost === null
          ? text('Cost unknown', 'Coste desconocido')
          : `${typedCost ? text('Typed cost', 'Coste manual') : text('Cost', 'Coste')} ${moneyOf({ currency }, language)(cost)}`}
      </span>
      {margin && (
        <Text span inherit fw={600} c={lossColour(margin) ?? 'var(--hubfit-ink)'}>
          {text('Margin', 'Margen')} {marginWords(priced, currency, language)}
        </Text>
      )}
    </Group>
  );
}

/** Says which lines a sum leaves out. */
function Gaps({ linesWithoutMargin: gaps = [], knownPart, currency }: Quote): ReactNode {
  const text = useText();
  const { language } = usePreferences();
  if (gaps.length === 0) return null;
  if (!knownPart) return text('No line has both a cost and a price.', 'Ninguna línea tiene coste y precio.');
  const which = gaps.length > 6 ? undefined : listed(gaps.map(String), language);
  const [en, es] = gaps.length === 1 ? ['line', 'la línea'] : ['lines', 'las líneas'];
  const net = moneyOf({ currency }, language)(knownPart.net);
  return text(
    `Without ${which ? `${en} ${which}` : `${gaps.length} lines`}, for want of a cost or a price: on a net of ${net}.`,
    `Sin ${which ? `${es} ${which}` : `${gaps.length} líneas`}, a falta de coste o de precio: sobre una base de ${net}.`,
  );
}

/** Beside the button with which an admin signs off. */
export function MarginSentence({ quote }: { quote: Quote }): ReactNode {
  const text = useText();
  const { language } = usePreferences();
  const { cost, margin, ...rest } = quote.knownPart ?? quote;
  if (!cost || !margin) return null;
  return (
    <Text size="sm">
      <Text span inherit fw={600} c={lossColour(margin)}>
        {text('Margin', 'Margen')} {marginWords({ ...rest, margin }, quote.currency, language)}
      </Text>
      {text(', at a cost of', ', con un coste de')} {moneyOf(quote, language)(cost)}. <Gaps {...quote} />
    </Text>
  );
}

export function MarginCard({ quote }: { quote: Quote }): ReactElement | null {
  const text = useText();
  const { language } = usePreferences();
  if (quote.cost === undefined || quote.lines.length === 0) return null;
  const { cost = null, margin = null, marginPercent } = quote.knownPart ?? quote;
  const money = moneyOf(quote, language);
  const figures = [
    [text('Cost', 'Coste'), money(cost)],
    [text('Margin', 'Margen'), money(margin), lossColour(margin)],
    [
      text('Of the net', 'Sobre la base imponible'),
      marginPercent ? percentWords(marginPercent, language) : '—',
      lossColour(margin),
    ],
  ];
  return (
    <Section
      title={
        quote.knownPart
          ? text('Cost and margin, as far as known', 'Coste y margen, en lo que se conoce')
          : text('Cost and margin', 'Coste y margen')
      }
    >
      <SimpleGrid component="dl" cols={{ base: 1, xs: 3 }} m={0}>
        {figures.map(([label, figure, colour]) => (
          <div key={label}>
            <Text component="dt" size="xs" c="dimmed">
              {label}
            </Text>
            <Text component="dd" size="xl" fw={600} c={colour} m={0}>
              {figure}
            </Text>
          </div>
        ))}
      </SimpleGrid>
      <Text size="sm" c="var(--hubfit-review)" mt={4}>
        <Gaps {...quote} />
      </Text>
      <Group gap={6} mt="xs" c="dimmed" fz="xs" wrap="nowrap">
        <IconLock size={14} aria-hidden />
        {quote.issuedAt
          ? text('As on the day of issue.', 'Según el día de emisión.')
          : quote.status === 'draft' && text("At today's costs.", 'Con los costes de hoy.')}{' '}
        {text('The customer sees none of this.', 'El cliente no ve nada de esto.')}
      </Group>
    </Section>
  );
}
