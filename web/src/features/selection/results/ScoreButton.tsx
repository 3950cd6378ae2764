import { Button, Group, Popover, Stack, Text } from '@mantine/core';
import { IconInfoCircle } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import type { Score, SelectResult } from '../../../../../src/solver/result-schemas';
import type { ListedCandidate } from '../../../../../src/solver/summary-schemas';
import { useFormat, useText } from '../../../ui/client/preferences';
import { Explanation } from '../inquiry/Explanation';
import { useAnswer } from '../inquiry/useAnswer';

interface Props {
  candidate: ListedCandidate;
  total: number;
  /** The selection, as far as this part. */
  request: object;
  current: boolean;
}

const USUAL_HEIGHT = 355;

export function ScoreButton(props: Props): ReactElement {
  const say = useText();
  return (
    <Popover width={340} shadow="md" position="bottom-start" withArrow>
      <Popover.Target>
        <Button size="compact-xs" variant="default" rightSection={<IconInfoCircle size={13} />}>
          {say('Score', 'Puntos')} {Math.round(props.total)}
        </Button>
      </Popover.Target>
      <Popover.Dropdown>
        <Breakdown {...props} />
      </Popover.Dropdown>
    </Popover>
  );
}

/** A score measures a part against its rivals, so only a full selection can explain it, and no check. */
function Breakdown({ candidate: { reference, shaftDiameter }, total, request, current }: Props): ReactElement {
  const format = useFormat();
  const answer = useAnswer<SelectResult>('/select', request, { watched: current });
  const points = (value: number): string => format.quantity(Math.round(value * 10) / 10, '1', 'exact');
  const scoreIn = ({ candidates }: SelectResult): Score | null | undefined =>
    candidates.find((each) => each.reference === reference && each.shaftDiameter === shaftDiameter)?.score;
  const agrees = (result: SelectResult): boolean => Math.round(scoreIn(result)?.total ?? NaN) === Math.round(total);
  return (
    <Explanation answer={answer} height={USUAL_HEIGHT} agrees={agrees}>
      {(result) => (
        <Stack gap="xs">
          {scoreIn(result)?.parts.map((part) => (
            <div key={part.id}>
              <Group justify="space-between" fz="sm" fw={600}>
                <span>{part.label}</span>
                <span>
                  {points(part.points)} / {points(part.weight * 100)}
                </span>
              </Group>
              <Text size="xs" c="dimmed">
                {part.message}
              </Text>
            </div>
          ))}
        </Stack>
      )}
    </Explanation>
  );
}
