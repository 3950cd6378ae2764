import { Badge, Button, Group, Paper, Text, Title } from '@mantine/core';
import { IconChevronDown, IconChevronUp } from '@tabler/icons-react';
import { type ReactElement, useState } from 'react';
import type { SelectSummary } from '../../../../../src/solver/summary-schemas';
import { PackPrice } from '../../prices/PackPrice';
import { VerdictBadge } from '../../../ui/components/VerdictBadge';
import { Coverage } from '../../../ui/result/Coverage';
import { useText } from '../../../ui/client/preferences';
import { capitalised } from '../../../ui/words/field-words';
import { useWorkbench } from '../inquiry/workbench-context';
import classes from '../inquiry/workbench.module.css';
import { CandidateActions } from './CandidateActions';
import { CandidateDetails } from './CandidateDetails';
import { CandidateReasons } from './CandidateReasons';
import { remarksOn } from './candidate-remarks';
import { RatingOwner, Sentences, Utilisation } from './outcome-parts';
import { PartSummary } from './PartSummary';
import { ScoreButton } from './ScoreButton';

interface Props {
  list: SelectSummary;
  place: number;
  /** The selection that is asked, and whether `list` answers it yet. */
  request: object;
  current: boolean;
}

export function CandidateCard({ list, place, request, current }: Props): ReactElement {
  const { inquiry } = useWorkbench();
  const say = useText();
  const [open, setOpen] = useState(false);
  const candidate = list.candidates[place];
  const { reference, verdict, part, price, score, bestAt = [], unbeaten, configuration } = candidate;
  const { reasons, conditions, coverage } = remarksOn(list, place, say);
  const strengths = {
    size: say('Smallest part', 'La más pequeña'),
    margin: say('Most margin', 'Mayor margen'),
    assembly: say('Easiest to fit', 'Montaje más fácil'),
    price: say('Cheapest', 'La más barata'),
  };
  const marks = bestAt.map((criterion) => strengths[criterion]);
  if (unbeaten && marks.length === 0) marks.push(say('No other is better in every way', 'Ninguna la supera en todo'));

  return (
    <Paper
      component="article"
      aria-label={reference}
      withBorder
      p="sm"
      px="md"
      className={classes.candidate}
      data-chosen={inquiry.get('part') === reference || undefined}
    >
      <div>
        <Group gap="2px 10px" mb={2}>
          <Title order={2} fz="md">
            {reference}
          </Title>
          <VerdictBadge verdict={verdict} />
        </Group>
        <PartSummary of={candidate} />
        <RatingOwner part={part} />
        <PackPrice price={price && { ...price, quantity: configuration.count }} />
      </div>
      <div>
        <Text size="xs" c="dimmed">
          {say('Utilisation', 'Utilización')}
        </Text>
        <Utilisation outcome={candidate} />
      </div>
      <div>
        {conditions.length > 0 && (
          <Text size="xs" c="dimmed">
            {say('Provided that', 'Condiciones')}
          </Text>
        )}
        <Sentences size="xs" sentences={conditions.map(capitalised)} />
      </div>
      {reasons.length > 0 && <CandidateReasons list={list} place={place} reasons={reasons} />}
      <Coverage of={coverage} className={classes.whole} />
      <Group className={classes.whole} gap={6}>
        <Button
          size="compact-xs"
          variant="default"
          aria-expanded={open}
          rightSection={open ? <IconChevronUp size={13} aria-hidden /> : <IconChevronDown size={13} aria-hidden />}
          onClick={() => setOpen(!open)}
        >
          {say('Tolerances and details', 'Tolerancias y detalles')}
        </Button>
        {score && (
          <ScoreButton
            candidate={candidate}
            total={score.total}
            request={{ ...request, limit: place + 1 }}
            current={current}
          />
        )}
        {marks.map((mark) => (
          <Badge key={mark} variant="light">
            {mark}
          </Badge>
        ))}
        <CandidateActions candidate={candidate} first={place === 0} />
      </Group>
      {open && (
        <div className={`${classes.whole} ${classes.details}`}>
          <CandidateDetails list={list} place={place} />
        </div>
      )}
    </Paper>
  );
}
