import { BarChart } from '@mantine/charts';
import { Box, ColorSwatch, Group, Paper, Table, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import type { SalesFigures } from '../../../../../src/modules/features/quotes/sales/sales.schemas';
import type { SalesFormat } from './sales-format';
import classes from './sales.module.css';

type Row = SalesFigures & { name: string };

interface BreakdownProps {
  rows: Row[];
  format: SalesFormat;
}

const SERIES = [
  { name: 'quoted', color: 'petrol.3' },
  { name: 'won', color: 'petrol.8' },
] as const;
const MOST_BARS = 10;
const LONGEST_LABEL = 20;

/** Columns over time, or with `ranked` bars for the first few. Its table says it all to a screen reader. */
export function SalesChart({ rows, format, ranked }: BreakdownProps & { ranked?: boolean }): ReactElement {
  const shown = ranked ? rows.slice(0, MOST_BARS) : rows;
  const data = shown.map((row, index) => ({ index, quoted: Number(row.quoted.value), won: Number(row.won.value) }));
  const label = (index: number): string => {
    const name = shown[index]?.name ?? '';
    return (name.length > LONGEST_LABEL ? `${name.slice(0, LONGEST_LABEL - 1)}…` : name).replaceAll(' ', '\u00a0');
  };
  const [names, values] = [{ tickFormatter: label }, { tickFormatter: format.rough }];
  return (
    <Box aria-hidden px="md" pb="sm" style={{ overflow: 'hidden' }}>
      <Group gap="md" justify="flex-end" mb={6}>
        {SERIES.map(({ name, color }) => (
          <Group key={name} gap={6} fz="xs">
            <ColorSwatch size={10} withShadow={false} color={`var(--mantine-color-${color.replace('.', '-')})`} />
            {format.word(name)}
          </Group>
        ))}
      </Group>
      <BarChart
        h={ranked ? 40 + shown.length * 38 : 260}
        data={data}
        dataKey="index"
        series={[...SERIES]}
        orientation={ranked ? 'vertical' : 'horizontal'}
        gridAxis={ranked ? 'y' : 'x'}
        tickLine="none"
        textColor="gray.7"
        maxBarWidth={ranked ? 12 : 28}
        barProps={{ radius: 2 }}
        xAxisProps={ranked ? values : names}
        yAxisProps={ranked ? { ...names, width: 136 } : { ...values, width: 60 }}
        barChartProps={{ accessibilityLayer: false, barGap: 2, margin: { top: 6, right: 16 } }}
        tooltipProps={{
          content: ({ payload }) => {
            const row = shown[(payload?.[0]?.payload as { index: number } | undefined)?.index ?? -1];
            return (
              row && (
                <Paper withBorder shadow="sm" px="xs" py={6} fz="xs">
                  <Text inherit fw={600}>
                    {row.name}
                  </Text>
                  {SERIES.map(({ name }) => (
                    <div key={name}>{`${format.word(name)}: ${format.money(row[name].value)}`}</div>
                  ))}
                </Paper>
              )
            );
          },
        }}
      />
    </Box>
  );
}

export function SalesTable({
  rows,
  format,
  heading,
}: BreakdownProps & { heading: 'month' | 'seller' | 'maker' }): ReactElement {
  return (
    <div className={classes.scroller} tabIndex={0} role="group" aria-label={format.word(`${heading}s`)}>
      <Table className={classes.table} horizontalSpacing="sm">
        <Table.Thead>
          <Table.Tr>
            {([heading, 'quotes', 'quoted', 'won', 'byCount', 'byValue'] as const).map((name) => (
              <Table.Th key={name} scope="col">
                {format.word(name)}
              </Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {rows.map(({ name, quoted, won, hitRate }, index) => (
            <Table.Tr key={index}>
              <Table.Td>{name}</Table.Td>
              <Table.Td>{format.count(quoted.count)}</Table.Td>
              <Table.Td>{format.money(quoted.value)}</Table.Td>
              <Table.Td>{format.money(won.value)}</Table.Td>
              <Table.Td>{format.percent(hitRate.byCount)}</Table.Td>
              <Table.Td>{format.percent(hitRate.byValue)}</Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </div>
  );
}
