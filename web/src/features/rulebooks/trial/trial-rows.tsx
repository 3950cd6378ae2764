import { Anchor, Stack, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import type { TrialResult } from '../../../../../src/modules/features/rulebooks/rulebooks.schemas';
import type { Candidate, ConfigurationJson, SelectResult } from '../../../../../src/solver/result-schemas';
import { worstFirst } from '../../../ui/result/working';
import { VerdictBadge, type VERDICT_LOOKS } from '../../../ui/components/VerdictBadge';
import type { Text as Say } from '../../../ui/client/preferences';
import { reasonsOf } from '../../selection/results/outcome-parts';
import { settingsInWords } from '../../../ui/words/field-words';
import { pairedRows, type Row } from './SideBySide';

type Side = TrialResult['draft'];
type Verdict = keyof typeof VERDICT_LOOKS;

function outcome(verdict: Verdict, lines: string[]): { cell: ReactElement; content: unknown } {
  const cell = (
    <Stack gap={3} align="flex-start">
      <VerdictBadge verdict={verdict} />
      {lines.map((line, index) => (
        <Text key={index} size="xs">
          {line}
        </Text>
      ))}
    </Stack>
  );
  return { cell, content: [verdict, lines] };
}

function plain(key: string, label: string, words: string, minor?: boolean) {
  return { key, label, cell: words, content: words, minor };
}

function requirementsIn({ reference, shaftDiameter }: Candidate, selection?: SelectResult): string[] | undefined {
  const same = selection?.candidates.find(
    (each) => each.reference === reference && each.shaftDiameter === shaftDiameter,
  );
  return same?.requirements.map(({ message }) => message);
}

/** A candidate shows only those of its requirements that the other side does not make. */
function partsIn(selection: SelectResult | undefined, other: SelectResult | undefined, text: Say) {
  if (!selection) return [];
  const serving = selection.candidates.map((candidate, index) => {
    const { configuration, shown, verdict, requirements } = candidate;
    const facts = [
      text(`Ranked ${index + 1}`, `Puesto ${index + 1}`),
      shown.governingUtilisation && `${text('utilisation', 'utilización')} ${shown.governingUtilisation}`,
      ...settingsInWords(configuration, shown, text),
    ];
    const shared = requirementsIn(candidate, other);
    const own = requirements.map(({ message }) => message).filter((message) => shared?.includes(message) === false);
    const lines = [facts.filter(Boolean).join(' · '), ...reasonsOf(candidate), ...own];
    return { ...candidate, ...outcome(verdict, lines), minor: false };
  });
  const rejected = selection.rejected.map((part) => ({ ...part, ...outcome('fail', part.messages), minor: true }));
  return [...serving, ...rejected];
}

/** A check, a selection or a refusal under each rulebook, line by line. */
export function trialRows(
  { current, draft }: TrialResult,
  text: Say,
  onChoose: (configuration: ConfigurationJson, shaftDiameter: number) => void,
): Row[] {
  const both = <Entry,>(entries: (side: Side) => Entry[] | undefined): Entry[][] => [
    entries(current) ?? [],
    entries(draft) ?? [],
  ];
  const countLabels = {
    pass: text('Parts that pass', 'Piezas que cumplen'),
    review: text('Parts to review', 'Piezas por revisar'),
    incomplete: text('Parts with data missing', 'Piezas a las que faltan datos'),
    rejected: text('Parts that fail', 'Piezas que no cumplen'),
  };
  const counted = Object.keys(countLabels) as (keyof typeof countLabels)[];
  return [
    ...pairedRows(
      both(({ refusal }) => (refusal ? [refusal] : [])),
      (refusal) => plain('refusal', text('Not calculated', 'Sin calcular'), refusal),
    ),
    ...pairedRows(
      both(({ check }) => check && [check.verdict]),
      (verdict) => ({ key: 'verdict', label: text('Verdict', 'Veredicto'), ...outcome(verdict, []) }),
    ),
    ...pairedRows(
      both(({ check }) => check && worstFirst(check.findings)),
      ({ rule, title, status, message }) => ({
        key: `rule ${rule}`,
        label: title,
        minor: status === 'pass',
        ...outcome(status === 'unknown' ? 'incomplete' : status, [message]),
      }),
    ),
    ...pairedRows(
      both(({ check }) => check?.requirements),
      ({ id, message }) => plain(`requirement ${id}`, text('Requirement', 'Requisito'), message),
    ),
    ...pairedRows(
      both(({ check }) => check?.trace),
      ({ name, label, shown }) => plain(`value ${name}`, label, shown, true),
    ),
    ...pairedRows(
      both(({ check }) => check?.notes),
      ({ id, message }) => plain(`advice ${id}`, text('Advice', 'Consejo'), message, true),
    ),
    ...pairedRows(
      both(({ select }) => select && counted.map((name) => ({ name, count: select.counts[name] }))),
      ({ name, count }) => plain(name, countLabels[name], String(count), count === 0),
    ),
    ...pairedRows(
      [partsIn(current.select, draft.select, text), partsIn(draft.select, current.select, text)],
      ({ reference, shaftDiameter, configuration, cell, content, minor }) => ({
        key: `part ${reference} ${shaftDiameter}`,
        label: (
          <Anchor
            component="button"
            type="button"
            size="sm"
            fw={600}
            ta="left"
            aria-label={text(`Check ${reference}`, `Comprobar ${reference}`)}
            onClick={() => onChoose(configuration, shaftDiameter)}
          >
            {reference}
          </Anchor>
        ),
        cell,
        content,
        minor,
      }),
    ),
  ];
}
