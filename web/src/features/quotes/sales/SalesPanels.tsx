import { Anchor, Paper, Progress, SimpleGrid, Table, Text } from '@mantine/core';
import type { ReactElement, ReactNode } from 'react';
import { Link } from 'react-router';
import { leadingReasons } from '../../../../../src/modules/features/quotes/sales/lost-reasons';
import { SALES_DEFINITIONS } from '../../../../../src/modules/features/quotes/sales/sales-words';
import type { SalesReport } from '../../../../../src/modules/features/quotes/sales/sales.schemas';
import { usePreferences, useText } from '../../../ui/client/preferences';
import { Section } from '../../../ui/components/Section';
import type { SalesFormat } from './sales-format';
import classes from './sales.module.css';

interface PanelProps {
  report: SalesReport;
  format: SalesFormat;
}

const MOST_REASONS = 8;

function KeyFigure({ label, value, note }: { label: string; value: string; note: ReactNode }): ReactElement {
  return (
    <Paper withBorder p="md">
      <Text size="sm" c="dimmed">
        {label}
      </Text>
      <Text fz={24} fw={600} lh={1.35} lts="-0.015em" style={{ overflowWrap: 'anywhere' }}>
        {value}
      </Text>
      <Text size="xs" c="dimmed">
        {note}
      </Text>
    </Paper>
  );
}

export function SalesHeadline({ report: { total }, format }: PanelProps): ReactElement {
  const text = useText();
  const tally = (name: 'quoted' | 'won' | 'open'): ReactElement => {
    const { count, value } = total[name];
    const noun = count === 1 ? text('quote', 'oferta') : text('quotes', 'ofertas');
    return <KeyFigure label={format.word(name)} value={format.money(value)} note={`${format.count(count)} ${noun}`} />;
  };
  const [won, closed] = [total.won.count, total.quoted.count - total.open.count].map(format.count);
  const byValue = format.percent(total.hitRate.byValue);
  return (
    <SimpleGrid cols={{ base: 1, xs: 2, lg: 4 }}>
      {tally('quoted')}
      {tally('won')}
      <KeyFigure
        label={format.word('hitRate')}
        value={format.percent(total.hitRate.byCount)}
        note={text(
          `${won} of ${closed} closed · ${byValue} by value`,
          `${won} de ${closed} cerradas · ${byValue} por importe`,
        )}
      />
      {tally('open')}
    </SimpleGrid>
  );
}

export function LostQuotes({ report: { lostReasons, total, currency }, format }: PanelProps): ReactElement {
  const text = useText();
  const { language } = usePreferences();
  const rows = [
    ...leadingReasons(lostReasons, MOST_REASONS, currency, language).map((row) => ({ ...row, color: 'petrol.6' })),
    ...(total.expired.count > 0 ? [{ ...total.expired, reason: format.word('lapsed'), color: 'gray.5' }] : []),
  ];
  const most = Math.max(...rows.map(({ count }) => count));
  return (
    <Section flush title={format.word('reasons')}>
      {rows.length === 0 ? (
        <Text size="sm" c="dimmed" px="md" pb="md">
          {text(
            'No quote of this period was lost or has expired.',
            'Ninguna oferta del periodo se ha perdido ni ha caducado.',
          )}
        </Text>
      ) : (
        <Table className={classes.table} horizontalSpacing="xs">
          <Table.Thead>
            <Table.Tr>
              {(['reason', 'quotes', 'value'] as const).map((name) => (
                <Table.Th key={name} scope="col">
                  {format.word(name)}
                </Table.Th>
              ))}
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {rows.map(({ reason, count, value, color }, index) => (
              <Table.Tr key={index}>
                <Table.Td w="60%">
                  {reason}
                  <Progress aria-hidden mt={4} size={6} bg="transparent" color={color} value={(100 * count) / most} />
                </Table.Td>
                <Table.Td>{format.count(count)}</Table.Td>
                <Table.Td>{format.money(value)}</Table.Td>
              </Table.Tr>
            ))}
          </Table.Tbody>
        </Table>
      )}
    </Section>
  );
}

export function EngineerWaits({ report: { reviews }, format }: PanelProps): ReactElement {
  const text = useText();
  const { language } = usePreferences();
  return (
    <Section title={format.word('reviews')} description={SALES_DEFINITIONS.reviews[language]}>
      <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="sm">
        <KeyFigure
          label={format.word('median')}
          value={format.duration(reviews.medianHours)}
          note={`${format.word('decided')}: ${format.count(reviews.decided)}`}
        />
        <KeyFigure
          label={format.word('ninetieth')}
          value={format.duration(reviews.ninetiethPercentileHours)}
          note={text('Nine in ten took no longer', 'Nueve de cada diez no tardaron más')}
        />
        <KeyFigure
          label={format.word('waiting')}
          value={format.count(reviews.waiting)}
          note={
            <Anchor inherit component={Link} to="/reviews">
              {text('See the queue', 'Ver la cola')}
            </Anchor>
          }
        />
        <KeyFigure
          label={format.word('longest')}
          value={format.duration(reviews.longestWaitingHours)}
          note={text('Whatever the period', 'Sea cual sea el periodo')}
        />
      </SimpleGrid>
    </Section>
  );
}
