import { Accordion, Button, Group, Stack, Text } from '@mantine/core';
import { type ReactElement, useState } from 'react';
import type { Rejected, SelectResult } from '../../../../../src/solver/result-schemas';
import type { SelectSummary } from '../../../../../src/solver/summary-schemas';
import { flattened } from '../../../../../src/rulebook/inputs';
import { AskSupplier } from '../../catalog/AskSupplier';
import { Explanation } from '../inquiry/Explanation';
import { asSet } from '../inquiry/inquiry';
import { useAnswer } from '../inquiry/useAnswer';
import { useWorkbench } from '../inquiry/workbench-context';
import { PackPrice } from '../../prices/PackPrice';
import { useText } from '../../../ui/client/preferences';
import { same } from '../../../ui/client/three-way';
import { CandidateActions } from './CandidateActions';
import { LeastChange } from './LeastChange';
import { Sentences } from './outcome-parts';
import { PartSummary } from './PartSummary';
import { SupplierQuestion } from '../../../ui/result/SupplierQuestion';

/** About what a part takes, in pixels, so that its room is there before its words. */
const ROW_HEIGHTS = { unrated: 160, rejected: 56 };

interface Props {
  list: SelectSummary;
  /** The selection that is asked, and whether `list` answers it yet. */
  request: object;
  current: boolean;
}

/** The parts that cannot be offered as things stand: those with no rating, and those that fail. */
export function OtherParts({ list, request, current }: Props): ReactElement {
  const say = useText();
  const [open, setOpen] = useState<string[]>([]);
  const { candidates, rejected, total, counts } = list;
  const unrated = candidates.filter(({ rated }) => !rated).length;
  const shown = {
    unrated: unrated > 0 && open.includes('unrated'),
    rejected: rejected.length > 0 && open.includes('rejected'),
  };
  // One full answer words all the parts of both folds.
  const full = useAnswer<SelectResult>('/select', request, { watched: current && (shown.unrated || shown.rejected) });
  const agrees = (result: SelectResult): boolean => same(result.counts, counts);
  // Unrated parts come last, so once one is listed, all that are not yet listed are unrated too.
  const unratedTotal = unrated + total - candidates.length;
  return (
    <Accordion multiple variant="contained" value={open} onChange={setOpen}>
      {unrated > 0 && (
        <Accordion.Item value="unrated" bg="var(--mantine-color-body)">
          <Accordion.Control fz="sm">
            <b>{say('Fits, rating needed', 'Encaja, faltan sus valores')}</b> ({unratedTotal})
          </Accordion.Control>
          <Accordion.Panel>
            {shown.unrated && (
              <Explanation answer={full} height={unrated * ROW_HEIGHTS.unrated} agrees={agrees}>
                {(result) => <UnratedParts result={result} />}
              </Explanation>
            )}
          </Accordion.Panel>
        </Accordion.Item>
      )}
      {rejected.length > 0 && (
        <Accordion.Item value="rejected" bg="var(--mantine-color-body)">
          <Accordion.Control fz="sm">
            <b>{say('Rejected, and why', 'Descartadas, y por qué')}</b> ({counts.rejected})
          </Accordion.Control>
          <Accordion.Panel>
            {shown.rejected && (
              <Explanation answer={full} height={rejected.length * ROW_HEIGHTS.rejected} agrees={agrees}>
                {(result) => (
                  <Stack>
                    {result.rejected.map((part) => (
                      <RejectedPart key={`${part.reference} ${part.shaftDiameter}`} part={part} />
                    ))}
                  </Stack>
                )}
              </Explanation>
            )}
          </Accordion.Panel>
        </Accordion.Item>
      )}
    </Accordion>
  );
}

function UnratedParts({ result: { candidates, application } }: { result: SelectResult }): ReactElement {
  const { inquiry } = useWorkbench();
  return (
    <Stack>
      {candidates
        .filter(({ rated }) => !rated)
        .map((candidate) => (
          <Stack key={`${candidate.reference} ${candidate.shaftDiameter}`} gap={6}>
            <Group gap="xs">
              <Text fw={600}>{candidate.reference}</Text>
              <PartSummary of={candidate} />
              <PackPrice price={candidate.price} />
              <CandidateActions candidate={candidate} />
            </Group>
            <SupplierQuestion of={candidate} />
            <AskSupplier
              reference={candidate.reference}
              inquiry={{
                application: { ...flattened(application), 'shaft.diameter': candidate.shaftDiameter },
                configuration: asSet(candidate),
              }}
              configurationId={inquiry.get('edit')}
            />
          </Stack>
        ))}
    </Stack>
  );
}

function RejectedPart({ part: { reference, maker, messages, shaftDiameter } }: { part: Rejected }): ReactElement {
  const say = useText();
  const [asked, setAsked] = useState(false);
  return (
    <Stack component="article" aria-label={reference} gap={4}>
      <Group gap="xs">
        <Text fw={600}>{reference}</Text>
        <Text size="sm">{maker}</Text>
        <Button size="compact-xs" variant="default" ml="auto" aria-expanded={asked} onClick={() => setAsked(!asked)}>
          {say('What would it take?', '¿Qué haría falta?')}
        </Button>
      </Group>
      <Sentences sentences={messages} />
      {asked && <LeastChange reference={reference} shaftDiameter={shaftDiameter} />}
    </Stack>
  );
}
