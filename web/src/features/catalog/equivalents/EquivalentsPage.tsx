import { Anchor, Paper, Progress, Table, Text } from '@mantine/core';
import { IconCircleCheck } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import type { EquivalentSeries } from '../../../../../src/modules/features/catalog/equivalents/equivalents.schemas';
import { matchKey } from '../../../../../src/text/matching';
import { useFormat, useText } from '../../../ui/client/preferences';
import { useFilters, useRecord } from '../../../ui/client/records';
import { EmptyState } from '../../../ui/components/EmptyState';
import { Loaded } from '../../../ui/components/Loaded';
import { Notice } from '../../../ui/components/Notice';
import { Page } from '../../../ui/components/Page';
import { Pager } from '../../../ui/components/Pager';
import { equivalentsLink } from './equivalents-link';
import { SeriesDonors } from './SeriesDonors';

const PAGE_SIZE = 100;

function SeriesTable({ series }: Pick<EquivalentSeries, 'series'>): ReactElement {
  const text = useText();
  const format = useFormat();
  const { values, setPage } = useFilters();
  const page = Number(values.page) || 1;
  return (
    <>
      <Paper withBorder>
        <Table.ScrollContainer minWidth={640} type="native">
          <Table verticalSpacing={6} highlightOnHover>
            <Table.Thead>
              <Table.Tr>
                <Table.Th>{text('Maker', 'Fabricante')}</Table.Th>
                <Table.Th>{text('Series', 'Serie')}</Table.Th>
                <Table.Th>{text('Share with an equivalent', 'Proporción con equivalente')}</Table.Th>
                <Table.Th ta="right">{text('With an equivalent', 'Con equivalente')}</Table.Th>
                <Table.Th ta="right">{text('Rating needed', 'Faltan valores')}</Table.Th>
              </Table.Tr>
            </Table.Thead>
            <Table.Tbody>
              {series.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE).map((row) => (
                <Table.Tr key={equivalentsLink(row)}>
                  <Table.Td>{row.maker ?? '—'}</Table.Td>
                  <Table.Td>
                    <Anchor component={Link} to={equivalentsLink(row)} size="sm" fw={600}>
                      {row.series ?? text('No series', 'Sin serie')}
                    </Anchor>
                  </Table.Td>
                  <Table.Td w="32%">
                    <Progress.Root size="lg" aria-hidden>
                      <Progress.Section color="yellow.6" value={(100 * row.proposed) / row.unrated} />
                    </Progress.Root>
                  </Table.Td>
                  <Table.Td ta="right">{format.number(row.proposed, 'exact')}</Table.Td>
                  <Table.Td ta="right">{format.number(row.unrated, 'exact')}</Table.Td>
                </Table.Tr>
              ))}
            </Table.Tbody>
          </Table>
        </Table.ScrollContainer>
      </Paper>
      <Pager page={page} pageSize={PAGE_SIZE} total={series.length} onChange={setPage} />
    </>
  );
}

function Limits({ limits: { length, flangeDiameter } }: Pick<EquivalentSeries, 'limits'>): ReactElement {
  const text = useText();
  const format = useFormat();
  if (length === null || flangeDiameter === null)
    return (
      <Notice tone="review">
        {text(
          'The rules in force do not say how far two parts may differ, so only those of exactly the same length and flange are proposed. An engineer can publish newer rules that do.',
          'Las reglas vigentes no indican cuánto pueden diferir dos piezas, así que solo se proponen las de longitud y brida exactamente iguales. Un ingeniero puede publicar reglas más recientes que lo indiquen.',
        )}
      </Notice>
    );
  const [long, wide] = [length, flangeDiameter].map((share) => format.number(100 * share));
  return (
    <Text size="sm" c="dimmed">
      {text(
        `A part is proposed if its kind and diameters are the same, its length is within ${long} %, and its flange within ${wide} %. The closest comes first; in a tie, the one with the lower torque.`,
        `Se propone una pieza si coinciden su tipo y sus diámetros, su longitud difiere hasta un ${long} % y su brida hasta un ${wide} %. Primero va la más parecida y, a igualdad, la de menor par.`,
      )}
    </Text>
  );
}

export default function EquivalentsPage(): ReactElement {
  const text = useText();
  const { maker, series, exact } = useFilters('maker', 'series', 'exact').values;
  const isOneSeries = Boolean(maker || series || exact);
  const title = text('Equivalents', 'Equivalentes');
  const name = [maker, series].filter(Boolean).join(' ') || text('No series', 'Sin serie');
  const isNamed = (row: EquivalentSeries['series'][number]): boolean =>
    matchKey(row.maker ?? '') === matchKey(maker) && matchKey(row.series ?? '') === matchKey(series);
  return (
    <Page
      title={isOneSeries ? `${title}: ${name}` : title}
      subtitle={text(
        "An unrated part can borrow the ratings of another maker's part of the same build. They stay borrowed, so an engineer reviews each use.",
        'Una pieza sin valores puede tomar los de otra de igual construcción y de otro fabricante. Siguen siendo ajenos, así que un ingeniero revisa cada uso.',
      )}
      parent={
        isOneSeries
          ? { to: '/catalogue/equivalents', label: title }
          : { to: '/catalogue', label: text('Catalogue', 'Catálogo') }
      }
      maxWidth={1240}
    >
      <Loaded query={useRecord<EquivalentSeries>('/parts/equivalents/series')}>
        {({ limits, series: all }) => {
          const rows = isOneSeries ? all.filter(isNamed) : all;
          if (rows.length === 0)
            return (
              <EmptyState
                icon={IconCircleCheck}
                title={text('No part here needs a rating', 'Aquí no hay ninguna pieza sin valores')}
              />
            );
          return (
            <>
              <Limits limits={limits} />
              {isOneSeries ? <SeriesDonors key={name} row={rows[0]} /> : <SeriesTable series={rows} />}
            </>
          );
        }}
      </Loaded>
    </Page>
  );
}
