import { Anchor, Group, Stack, Text, VisuallyHidden } from '@mantine/core';
import { IconArrowRight, IconPencil, IconSend, IconTool } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { unitPriceInWords } from '../../../../src/catalog/prices/price-words';
import type { Currency } from '../../../../src/money/currency';
import type {
  AffectedLine,
  AffectedQuote,
  QuoteImpact,
} from '../../../../src/modules/features/quotes/quote-impact.schemas';
import type { Localized } from '../../../../src/text/language';
import { type Look, ToneBadge } from '../components/ToneBadge';
import { VerdictBadge } from '../components/VerdictBadge';
import { type Text as Say, usePreferences, useText } from '../client/preferences';

/** Coloured by how much it would cost to put right. */
const STAKES: Record<AffectedQuote['status'], Look> = {
  accepted: { label: { en: 'Accepted: being built', es: 'Aceptada: en fabricación' }, Icon: IconTool, tone: 'fail' },
  issued: { label: { en: 'Issued', es: 'Emitida' }, Icon: IconSend, tone: 'review' },
  draft: { label: { en: 'Draft', es: 'Borrador' }, Icon: IconPencil, tone: 'incomplete' },
};

const EFFECTS: Record<AffectedLine['effects'][number], Localized> = {
  calculation: { en: 'its findings or requirements change', es: 'cambian sus resultados o requisitos' },
  part: { en: "its part's data change", es: 'cambian los datos de su pieza' },
  discontinued: { en: 'its part is discontinued', es: 'su pieza se descataloga' },
  policy: { en: 'what it needs to be issued changes', es: 'cambia lo que necesita para emitirse' },
  removed: { en: 'its part leaves the catalogue', es: 'su pieza sale del catálogo' },
  price: { en: 'its list price changes', es: 'cambia su precio de tarifa' },
  discount: { en: 'its discount changes', es: 'cambia su descuento' },
  'sign-off': { en: "the quote's sign-off lapses", es: 'la oferta pierde el visto bueno' },
};

export function quotesInWords(total: number, text: Say): string {
  return text(`Open quotes affected: ${total || 'none'}.`, `Ofertas abiertas afectadas: ${total || 'ninguna'}.`);
}

function Line({
  line: { position, description, revision, effects, before, after, listPrice },
}: {
  line: AffectedLine;
}): ReactElement {
  const text = useText();
  const { language } = usePreferences();
  const told = effects.filter((effect) => effect !== 'calculation' || before === after);
  const notes = [
    revision && text(`revision ${revision}`, `revisión ${revision}`),
    ...told.map((effect) => EFFECTS[effect][language]),
  ];
  const priced = (amount: string | null): string =>
    amount === null || !listPrice
      ? text('No price', 'Sin precio')
      : unitPriceInWords(amount, listPrice.currency as Currency, language);
  return (
    <Group justify="space-between" gap="2px 12px">
      <Text size="sm" flex="1 1 220px" lineClamp={3}>
        {text('Line', 'Línea')} {position}: {description}{' '}
        <Text span size="xs" c="dimmed">
          · {notes.filter(Boolean).join(' · ')}
        </Text>
      </Text>
      {listPrice && listPrice.before !== listPrice.after && (
        <Group gap={6} fz="sm">
          <Text span inherit c="dimmed">
            {priced(listPrice.before)}
          </Text>
          <IconArrowRight size={16} aria-hidden />
          <VisuallyHidden>{text('becomes', 'pasa a')}</VisuallyHidden>
          <b>{priced(listPrice.after)}</b>
        </Group>
      )}
      {before && after && before !== after && (
        <Group gap={6}>
          <VerdictBadge verdict={before} />
          <IconArrowRight size={16} aria-hidden />
          <VisuallyHidden>{text('becomes', 'pasa a')}</VisuallyHidden>
          <VerdictBadge verdict={after} />
        </Group>
      )}
    </Group>
  );
}

/** The open quotes that a change of rules, parts or prices touches; `quotes` may be some of them. `aside` opens them in another tab. */
export function AffectedQuotes({ quotes, quotesTotal, aside }: QuoteImpact & { aside?: boolean }): ReactElement {
  const text = useText();
  return (
    <Stack gap="xs" style={{ overflowWrap: 'anywhere' }}>
      <Text size="sm" fw={500}>
        {quotesInWords(quotesTotal, text)}{' '}
        {quotes.some(({ status }) => status !== 'draft') &&
          text('Those already issued stay as they were sent.', 'Las ya emitidas quedan tal como se enviaron.')}
      </Text>
      {quotes.map(({ quoteId, number, status, title, customer, owner, lines }) => (
        <Stack key={quoteId} gap={4} pt="xs" style={{ borderTop: '1px solid var(--hubfit-line)' }}>
          <Group gap="2px 8px">
            <Anchor component={Link} to={`/quotes/${quoteId}`} target={aside ? '_blank' : undefined} size="sm" fw={600}>
              {[number, title].filter(Boolean).join(' · ') || text('Untitled quote', 'Oferta sin título')}
            </Anchor>
            <ToneBadge look={STAKES[status]} outlined />
            <Text size="xs" c="dimmed">
              {[customer, owner].filter(Boolean).join(' · ')}
            </Text>
          </Group>
          {lines.map((line) => (
            <Line key={line.position} line={line} />
          ))}
        </Stack>
      ))}
    </Stack>
  );
}
