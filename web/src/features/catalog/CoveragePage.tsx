import { Anchor, Button, ColorSwatch, Group, Paper, Progress, SimpleGrid, Table, Text } from '@mantine/core';
import { IconMailQuestion } from '@tabler/icons-react';
import type { ReactElement, ReactNode } from 'react';
import { Link } from 'react-router';
import type { Coverage } from '../../../../src/modules/features/catalog/catalog.schemas';
import { Loaded } from '../../ui/components/Loaded';
import { queryString } from '../../ui/client/api';
import { Page } from '../../ui/components/Page';
import { Pager } from '../../ui/components/Pager';
import { useFormat, usePreferences, useText } from '../../ui/client/preferences';
import { useFilters, useRecord } from '../../ui/client/records';
import { RatingGaps, SeriesGapCells, useSeriesGaps } from './RatingGaps';
import { QUESTIONS_PAGE } from './supplier-requests';

const PAGE_SIZE = 100;
const SHARES = [
  {
    name: 'own',
    color: 'teal.7',
    label: { en: 'Own rating', es: 'Valores propios' },
    filter: { rated: true, borrowed: false },
  },
  { name: 'borrowed', color: 'yellow.6', label: { en: 'Borrowed', es: 'Tomados de otra' }, filter: { borrowed: true } },
  { name: 'unrated', color: 'gray.4', label: { en: 'Rating needed', es: 'Faltan valores' }, filter: { rated: false } },
] as const;

type SeriesName = Pick<Coverage['series'][number], 'maker' | 'series'>;
const seriesKey = ({ maker, series }: SeriesName): string => JSON.stringify([maker, series]);

function SeriesRow({ row, children }: { row: Coverage['series'][number]; children: ReactNode }): ReactElement {
  const text = useText();
  const format = useFormat();
  const { maker, series } = row;
  const offered = row.own + row.borrowed + row.unrated;
  const count = (parts: number, filter: Record<string, boolean>): ReactNode =>
    parts === 0 ? (
      '—'
    ) : (
      <Anchor component={Link} to={`/catalogue${queryString({ maker, series, ...filter })}`} size="sm">
        {format.number(parts, 'exact')}
      </Anchor>
    );
  return (
    <Table.Tr>
      <Table.Td>{maker ?? '—'}</Table.Td>
      <Table.Td fw={600}>{series ?? text('No series', 'Sin serie')}</Table.Td>
      <Table.Td w="16%">
        <Progress.Root size="lg" aria-hidden>
          {SHARES.map(({ name, color }) => (
            <Progress.Section key={name} color={color} value={(100 * row[name]) / Math.max(1, offered)} />
          ))}
        </Progress.Root>
      </Table.Td>
      {SHARES.map(({ name, filter }) => (
        <Table.Td key={name} ta="right">
          {count(row[name], { ...filter, discontinued: false })}
        </Table.Td>
      ))}
      <Table.Td ta="right">{count(row.discontinued, { discontinued: true })}</Table.Td>
      {children}
    </Table.Tr>
  );
}

export default function CoveragePage(): ReactElement {
  const text = useText();
  const format = useFormat();
  const { language } = usePreferences();
  const { values, setPage } = useFilters();
  const page = Number(values.page) || 1;
  const gaps = new Map(useSeriesGaps().map((gap) => [seriesKey(gap), gap]));
  const meetingsOf = (row: SeriesName): number => gaps.get(seriesKey(row))?.meetings ?? 0;
  return (
    <Page
      title={text('Rating coverage', 'Cobertura de valores')}
      subtitle={text(
        'A part with no rated torque can never pass. Ask its supplier, send the list of questions, and import the answer.',
        'Una pieza sin par nominal nunca puede cumplir. Pregunte a su proveedor, envíele la lista de preguntas e importe la respuesta.',
      )}
      parent={{ to: '/catalogue', label: text('Catalogue', 'Catálogo') }}
      maxWidth={1200}
      actions={
        <Button
          component={Link}
          to={QUESTIONS_PAGE}
          variant="default"
          leftSection={<IconMailQuestion size={16} aria-hidden />}
        >
          {text('Questions for suppliers', 'Preguntas a proveedores')}
        </Button>
      }
    >
      <Loaded query={useRecord<Coverage>('/parts/coverage')}>
        {(coverage) => (
          <>
            <SimpleGrid cols={3}>
              {SHARES.map(({ name, color, label }) => (
                <Paper key={name} withBorder p="md">
                  <Group gap={8} wrap="nowrap">
                    <ColorSwatch
                      size={12}
                      withShadow={false}
                      color={`var(--mantine-color-${color.replace('.', '-')})`}
                    />
                    <Text size="sm">{label[language]}</Text>
                  </Group>
                  <Text fz={28} fw={600}>
                    {format.number(coverage[name], 'exact')}
                  </Text>
                </Paper>
              ))}
            </SimpleGrid>
            <RatingGaps />
            <Paper withBorder>
              <Table.ScrollContainer minWidth={640} type="native">
                <Table verticalSpacing={6} highlightOnHover>
                  <Table.Thead>
                    <Table.Tr>
                      <Table.Th>{text('Maker', 'Fabricante')}</Table.Th>
                      <Table.Th>{text('Series', 'Serie')}</Table.Th>
                      <Table.Th>{text('Coverage', 'Cobertura')}</Table.Th>
                      {SHARES.map(({ name, label }) => (
                        <Table.Th key={name} ta="right">
                          {label[language]}
                        </Table.Th>
                      ))}
                      <Table.Th ta="right">{text('Discontinued', 'Descatalogadas')}</Table.Th>
                      <Table.Th ta="right">{text('Times met', 'Veces halladas')}</Table.Th>
                      <Table.Th ta="right">{text('Supplier', 'Proveedor')}</Table.Th>
                    </Table.Tr>
                  </Table.Thead>
                  <Table.Tbody>
                    {coverage.series
                      .toSorted((one, other) => meetingsOf(other) - meetingsOf(one))
                      .slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE)
                      .map((row) => (
                        <SeriesRow key={seriesKey(row)} row={row}>
                          <SeriesGapCells gap={gaps.get(seriesKey(row))} />
                        </SeriesRow>
                      ))}
                  </Table.Tbody>
                </Table>
              </Table.ScrollContainer>
            </Paper>
            <Pager page={page} pageSize={PAGE_SIZE} total={coverage.series.length} onChange={setPage} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
