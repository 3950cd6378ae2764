import { Button, CloseButton, Group, Loader, Paper, Table, Text } from '@mantine/core';
import type { ReactElement, ReactNode } from 'react';
import type { CheckResult } from '../../../../../src/solver/result-schemas';
import type { HeadlineName } from '../../../../../src/rulebook/contract';
import { CheckedPrice } from '../../prices/PackPrice';
import { VERDICT_LOOKS } from '../../../ui/components/VerdictBadge';
import { type Text as Wording, useText } from '../../../ui/client/preferences';
import { Coverage } from '../../../ui/result/Coverage';
import { choosingCompared, comparedIn } from '../inquiry/comparison';
import { isRefusal } from '../inquiry/field-errors';
import { changed, checkRequestOf, type Inquiry } from '../inquiry/inquiry';
import { type Answer, useAnswer } from '../inquiry/useAnswer';
import { useWorkbench } from '../inquiry/workbench-context';
import { RatingOwner, reasonsOf, Sentences, Utilisation } from '../results/outcome-parts';
import { PartSummary } from '../results/PartSummary';
import classes from '../inquiry/workbench.module.css';

type Row = [label: string, cell: (result: CheckResult) => ReactNode];

/** Unlike a badge it wraps, so four columns fit a laptop's screen. */
function VerdictCell({ verdict }: Pick<CheckResult, 'verdict'>): ReactElement {
  const say = useText();
  const { Icon, label, tone } = VERDICT_LOOKS[verdict];
  return (
    <Group gap={6} wrap="nowrap" fw={600} c={`var(--hubfit-${tone})`}>
      <Icon size={16} style={{ flex: 'none' }} aria-hidden />
      {say(label.en, label.es)}
    </Group>
  );
}

function rowsOf(say: Wording): Row[] {
  const shown = (label: string, name: HeadlineName): Row => [label, (result) => result.shown[name]];
  const list = (sentences: string[]): ReactNode =>
    sentences.length > 0 && <Sentences size="xs" sentences={sentences} />;
  return [
    [say('Verdict', 'Veredicto'), ({ verdict }) => <VerdictCell verdict={verdict} />],
    [say('Part', 'Pieza'), (result) => <PartSummary of={result} />],
    [say('Price', 'Precio'), (result) => <CheckedPrice result={result} otherwise="—" />],
    [say('Utilisation', 'Utilización'), (result) => <Utilisation outcome={result} />],
    shown(say('Outer diameter', 'Diámetro exterior'), 'overallDiameter'),
    shown(say('Length', 'Longitud'), 'overallLength'),
    shown(say('Least hub diameter', 'Diámetro mínimo del cubo'), 'hubMinDiameter'),
    shown(say('Hub pressure', 'Presión sobre el cubo'), 'hubPressure'),
    shown(say('Shaft pressure', 'Presión sobre el eje'), 'shaftPressure'),
    shown(say('Wrench torque', 'Par de apriete'), 'wrenchTorque'),
    [say('Whose rating', 'Origen de los valores'), ({ part }) => <RatingOwner part={part} />],
    [say('Provided that', 'Condiciones'), ({ requirements }) => list(requirements.map(({ message }) => message))],
    [say('In the way', 'Objeciones'), (result) => list(reasonsOf(result))],
    [say('What it covers', 'Alcance'), ({ coverage }) => <Coverage of={coverage} />],
  ];
}

function useCheckOf(entry: Inquiry | undefined): Answer<CheckResult> {
  const { inquiry, vocabulary } = useWorkbench();
  const request = entry && checkRequestOf(changed(inquiry, choosingCompared(inquiry, entry)), vocabulary);
  return useAnswer('/check', request ?? null, { subject: String(entry) });
}

/** Each configuration keeps its settings, and is checked again against the inquiry as it now stands. */
export function Comparison(): ReactElement {
  const { inquiry, change } = useWorkbench();
  const say = useText();
  const entries = comparedIn(inquiry);
  const checks = [useCheckOf(entries[0]), useCheckOf(entries[1]), useCheckOf(entries[2]), useCheckOf(entries[3])];
  const columns = entries.map((entry, index) => ({ entry, reference: entry.get('part'), ...checks[index] }));
  const title = say('Comparison', 'Comparación');

  return (
    <Paper withBorder role="region" aria-label={title} tabIndex={0} style={{ overflowX: 'auto' }}>
      <Table
        layout="fixed"
        miw={120 + 160 * columns.length}
        verticalSpacing="xs"
        horizontalSpacing="xs"
        withColumnBorders
        aria-label={title}
      >
        <Table.Thead>
          <Table.Tr>
            <Table.Td w={120} />
            {columns.map(({ entry, reference, error, retry }) => (
              <Table.Th key={String(entry)} scope="col" style={{ verticalAlign: 'top' }}>
                <Group justify="space-between" wrap="nowrap" gap={4} fz="sm" c="var(--mantine-color-text)">
                  {reference}
                  <CloseButton
                    aria-label={`${say('Remove', 'Quitar')} ${reference}`}
                    onClick={() => change({ compare: entries.filter((other) => other !== entry).map(String) })}
                  />
                </Group>
                <Button
                  size="compact-sm"
                  variant="light"
                  aria-label={`${say('Choose', 'Elegir')} ${reference}`}
                  onClick={() => change({ ...choosingCompared(inquiry, entry), view: null })}
                >
                  {say('Choose', 'Elegir')}
                </Button>
                {error && (
                  <Text role="alert" size="xs" c="red.9" mt={4}>
                    {error.message}
                  </Text>
                )}
                {error && !isRefusal(error) && (
                  <Button size="compact-xs" variant="default" mt={4} onClick={retry}>
                    {say('Try again', 'Reintentar')}
                  </Button>
                )}
              </Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {rowsOf(say).map(([label, cell], row) => (
            <Table.Tr key={label}>
              <Table.Th scope="row" fz="xs" fw={500} c="dimmed">
                {label}
              </Table.Th>
              {columns.map(({ entry, result, current, error }) => (
                <Table.Td key={String(entry)} className={classes.dimmable} data-stale={!current || undefined}>
                  {result ? cell(result) || '—' : row === 0 && !error && <Loader size="xs" />}
                </Table.Td>
              ))}
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </Paper>
  );
}
