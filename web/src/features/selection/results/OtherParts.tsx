import { Accordion, Button, Group, Stack, Text } from '@mantine/core';
import { type ReactElement, useState } from 'react';
import type { Rejected, SelectResult } from '../../../../../src/solver/result-schemas';
import { flattened } from '../../../../../src/rulebook/inputs';
import { AskSupplier } from '../../catalog/AskSupplier';
import { asSet } from '../inquiry/inquiry';
import { useWorkbench } from '../inquiry/workbench-context';
import { PackPrice } from '../../prices/PackPrice';
import { useText } from '../../../ui/client/preferences';
import { CandidateActions } from './CandidateActions';
import { LeastChange } from './LeastChange';
import { Sentences } from './outcome-parts';
import { PartSummary } from './PartSummary';
import { SupplierQuestion } from '../../../ui/result/SupplierQuestion';

/** The parts that cannot be offered as things stand: those with no rating, and those that fail. */
export function OtherParts({ result }: { result: SelectResult }): ReactElement {
  const say = useText();
  const { inquiry } = useWorkbench();
  const [open, setOpen] = useState<string[]>([]);
  const { candidates, rejected, total, counts } = result;
  const unrated = candidates.filter(({ rated }) => !rated);
  // Unrated parts come last, so once one is listed, all that are not yet listed are unrated too.
  const unratedTotal = unrated.length + total - candidates.length;
  return (
    <Accordion multiple variant="contained" value={open} onChange={setOpen}>
      {unrated.length > 0 && (
        <Accordion.Item value="unrated" bg="var(--mantine-color-body)">
          <Accordion.Control fz="sm">
            <b>{say('Fits, rating needed', 'Encaja, faltan sus valores')}</b> ({unratedTotal})
          </Accordion.Control>
          <Accordion.Panel>
            <Stack>
              {open.includes('unrated') &&
                unrated.map((candidate) => (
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
                        application: { ...flattened(result.application), 'shaft.diameter': candidate.shaftDiameter },
                        configuration: asSet(candidate),
                      }}
                      configurationId={inquiry.get('edit')}
                    />
                  </Stack>
                ))}
            </Stack>
          </Accordion.Panel>
        </Accordion.Item>
      )}
      {rejected.length > 0 && (
        <Accordion.Item value="rejected" bg="var(--mantine-color-body)">
          <Accordion.Control fz="sm">
            <b>{say('Rejected, and why', 'Descartadas, y por qué')}</b> ({counts.rejected})
          </Accordion.Control>
          <Accordion.Panel>
            <Stack>
              {open.includes('rejected') &&
                rejected.map((part) => <RejectedPart key={`${part.reference} ${part.shaftDiameter}`} part={part} />)}
            </Stack>
          </Accordion.Panel>
        </Accordion.Item>
      )}
    </Accordion>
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
