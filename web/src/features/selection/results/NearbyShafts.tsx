import { Button, Group, Text } from '@mantine/core';
import { IconAlertTriangle, IconCheck, IconQuestionMark, IconX } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import type { OptionsResult } from '../../../../../src/solver/questions/options';
import { useWorkbench } from '../inquiry/workbench-context';
import { usePreferences, useText } from '../../../ui/client/preferences';
import { shaftWords } from '../../../../../src/catalog/size-words';

const EACH_SIDE = 3;

/** Only a pass earns the tick: a shaft that goes to review may be far too weak in bending. */
const MARKS = {
  pass: { Icon: IconCheck, colour: 'green', en: 'has a solution', es: 'tiene solución' },
  review: { Icon: IconAlertTriangle, colour: 'yellow', en: 'needs an engineer', es: 'necesita un ingeniero' },
  incomplete: { Icon: IconQuestionMark, colour: 'gray', en: 'lacks data', es: 'faltan datos' },
  fail: { Icon: IconX, colour: 'red', en: 'no solution', es: 'sin solución' },
} as const;

interface Props {
  diameters: OptionsResult['shaftDiameters'];
  /** The shaft as the server read it. With none, the list starts about the thinnest that passes. */
  given: number | undefined;
  current: boolean;
}

export function NearbyShafts({ diameters, given, current }: Props): ReactElement {
  const { change } = useWorkbench();
  const say = useText();
  const style = usePreferences();
  const thinnest = diameters.find(({ best }) => best === 'pass') ?? diameters.find(({ solvable }) => solvable);
  const centre = given ?? thinnest?.value ?? 0;
  const nearby = [
    ...diameters.filter(({ value }) => value < centre).slice(-EACH_SIDE),
    ...diameters.filter(({ value }) => value >= centre).slice(0, EACH_SIDE + 1),
  ];
  return (
    <Group gap={6} role="group" aria-label={say('Nearby shafts', 'Ejes próximos')}>
      <Text size="xs" c="dimmed">
        {say('Nearby shafts', 'Ejes próximos')}
      </Text>
      {nearby.map(({ value, best }) => {
        const { Icon, colour } = MARKS[best];
        const words = say(MARKS[best].en, MARKS[best].es);
        const size = shaftWords(value, style);
        return (
          <Button
            key={value}
            size="compact-xs"
            variant={value === given ? 'light' : 'default'}
            title={words}
            aria-label={`${size}: ${words}`}
            leftSection={<Icon size={13} opacity={current ? 1 : 0.2} color={`var(--mantine-color-${colour}-8)`} />}
            styles={{ section: { marginInlineEnd: 3 } }}
            onClick={() =>
              change({ 'shaft.diameter': String(value), ...(value !== given && { 'shaft.measuredDiameter': null }) })
            }
          >
            {size}
          </Button>
        );
      })}
    </Group>
  );
}
