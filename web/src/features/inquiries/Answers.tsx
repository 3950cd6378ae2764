import { Anchor, Box, Chip, Group, Paper, Stack, Text } from '@mantine/core';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { KIND_LABELS } from '../../../../src/catalog/part-fields';
import type { Page } from '../../../../src/modules/platform/database/paging';
import type { AnsweredRow, Run } from '../../../../src/modules/features/inquiries/inquiries.schemas';
import type { Offer } from '../../../../src/solver/inquiries/offer';
import { api, queryString } from '../../ui/client/api';
import { LoadingState } from '../../ui/components/LoadingState';
import { type Column, RecordTable } from '../../ui/components/RecordTable';
import { ToneBadge } from '../../ui/components/ToneBadge';
import { VERDICT_LOOKS } from '../../ui/components/VerdictBadge';
import { usePreferences, useText } from '../../ui/client/preferences';
import { Coverage } from '../../ui/result/Coverage';
import { useFilters } from '../../ui/client/records';
import { asSet, changed, changesOf, choosing, filtering } from '../selection/inquiry/inquiry';
import { capitalised } from '../../ui/words/field-words';
import { answeredIn, OUTCOME_LOOKS, outcomesIn } from './outcomes';

function workbenchPath({ application, filter, rankBy }: AnsweredRow, offer?: Offer): string {
  const choice = offer && { 'shaft.diameter': String(offer.shaftDiameter), ...choosing(asSet(offer)) };
  const changes = { ...changesOf(application), ...filtering(filter), rankBy: rankBy ?? null, ...choice };
  return `/configure?${changed(new URLSearchParams(), changes)}`;
}

function InquiryCell({ row, withSheet }: { row: AnsweredRow; withSheet: boolean }): ReactElement {
  const text = useText();
  const { language } = usePreferences();
  const place = [withSheet && row.sheet, `${text('Row', 'Fila')} ${row.row}`].filter(Boolean).join(', ');
  const { makers, series, kinds } = row.filter;
  const kindLabels = Object.entries(KIND_LABELS).flatMap(([kind, label]) =>
    kinds.includes(kind) ? label[language] : [],
  );
  const only = [...makers, ...series, ...kindLabels].join(', ');
  const title = row.name ? `${place}: ${row.name}` : place;
  return (
    <Box miw={110} maw={300} style={{ overflowWrap: 'anywhere' }}>
      {row.verdict === 'error' ? (
        <Text size="sm" fw={600}>
          {title}
        </Text>
      ) : (
        <Anchor component={Link} to={workbenchPath(row)} size="sm" fw={600}>
          {title}
        </Anchor>
      )}
      <Text size="xs" c="dimmed">
        {capitalised(row.understood)}
      </Text>
      {only && (
        <Text size="xs" fw={500}>
          {text(`Only: ${only}`, `Solo: ${only}`)}
        </Text>
      )}
    </Box>
  );
}

function VerdictCell({ row }: { row: AnsweredRow }): ReactElement {
  return (
    <Stack gap={4} align="flex-start" maw={440} style={{ overflowWrap: 'anywhere' }}>
      <ToneBadge look={OUTCOME_LOOKS[row.verdict]} />
      <Text size="sm">{row.reason}</Text>
      {row.remedies.map((remedy) => (
        <Text key={remedy} size="sm" fw={500}>
          → {remedy}
        </Text>
      ))}
      {row.offers.length > 0 && <Coverage of={row.coverage} />}
    </Stack>
  );
}

function OffersCell({ row }: { row: AnsweredRow }): ReactElement {
  const text = useText();
  const { language } = usePreferences();
  return (
    <Stack gap={4}>
      {row.offers.map((offer) => {
        const { Icon, tone, label } = VERDICT_LOOKS[offer.verdict];
        const hub = offer.leastHub && text(`hub Ø ≥ ${offer.leastHub}`, `cubo Ø ≥ ${offer.leastHub}`);
        return (
          <Group key={`${offer.reference} ${offer.shaftDiameter}`} gap={6} wrap="nowrap" align="flex-start">
            <Icon
              size={16}
              role="img"
              title={label[language]}
              color={`var(--hubfit-${tone})`}
              style={{ flex: 'none', marginTop: 3 }}
            />
            <div>
              <Anchor component={Link} to={workbenchPath(row, offer)} size="sm" fw={600}>
                {offer.reference}
              </Anchor>
              <Text size="xs" c="dimmed">
                {[offer.setting, hub, offer.price].filter(Boolean).join(' · ')}
              </Text>
              <Coverage of={offer.ownCoverage} />
            </div>
          </Group>
        );
      })}
    </Stack>
  );
}

export function Answers({ run }: { run: Run }): ReactElement {
  const text = useText();
  const { language } = usePreferences();
  const { values, set, setPage, clear } = useFilters('verdict');
  const path = `/inquiries/${run.id}/rows${queryString(values)}`;
  const list = useQuery({
    queryKey: ['inquiries', path, run.version, answeredIn(run), language],
    queryFn: ({ signal }) => api<Page<AnsweredRow>>('GET', path, undefined, { signal }),
    placeholderData: keepPreviousData,
  });
  const withSheet = run.sheets.length - run.unusedSheets.length > 1;
  const columns: Column<AnsweredRow>[] = [
    { title: text('Inquiry', 'Consulta'), cell: (row) => <InquiryCell row={row} withSheet={withSheet} /> },
    { title: text('Verdict and reason', 'Dictamen y motivo'), cell: (row) => <VerdictCell row={row} /> },
    { title: text('Best parts', 'Mejores piezas'), cell: (row) => <OffersCell row={row} />, visibleFrom: 'sm' },
  ];
  return (
    <>
      <Chip.Group value={values.verdict} onChange={(verdict) => set('verdict', String(verdict))}>
        <Group gap="xs" role="radiogroup" aria-label={text('Rows to show', 'Filas que se muestran')}>
          <Chip variant="outline" value="">{`${text('All', 'Todas')}: ${answeredIn(run)}`}</Chip>
          {outcomesIn(run).map((outcome) => (
            <Chip
              key={outcome}
              variant="outline"
              value={outcome}
            >{`${OUTCOME_LOOKS[outcome].label[language]}: ${run.counts[outcome]}`}</Chip>
          ))}
        </Group>
      </Chip.Group>
      <Paper withBorder style={{ overflowX: 'auto' }}>
        <RecordTable list={list} columns={columns} onPage={setPage} onClear={clear} empty={<LoadingState />} />
      </Paper>
      <Text size="sm" c="dimmed">
        {text(
          "A verdict holds only if hub and shaft meet the part's requirements. Open a part, or download the file, to see them.",
          'El dictamen solo vale si el cubo y el eje cumplen los requisitos de la pieza. Abra una pieza, o descargue el archivo, para verlos.',
        )}
      </Text>
    </>
  );
}
