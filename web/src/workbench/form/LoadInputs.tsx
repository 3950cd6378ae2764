import { SegmentedControl } from '@mantine/core';
import { type ReactElement, useState } from 'react';
import { useText } from '../../shell/preferences';
import { type Changes, cleared } from '../inquiry/inquiry';
import { useWorkbench } from '../inquiry/workbench-context';
import { FieldRow } from './FieldRow';

const WAYS = { power: ['load.power', 'load.speed'], torque: ['load.torque'] };
type Way = keyof typeof WAYS;

/** The load as a power or as a torque. A link or a saved configuration may give both, and then both are shown. */
export function LoadInputs(): ReactElement {
  const { inquiry, change } = useWorkbench();
  const say = useText();
  const [way, setWay] = useState<Way>('power');
  const [setAside, putAside] = useState<Changes>({});
  const other: Way = way === 'power' ? 'torque' : 'power';
  if (inquiry.get(`load.${other}`) && !inquiry.get(`load.${way}`)) setWay(other);

  const switchWay = (): void => {
    const restored = WAYS[other].map((name) => [name, inquiry.get(name) ?? setAside[name] ?? null] as const);
    putAside(Object.fromEntries(WAYS[way].map((name) => [name, inquiry.get(name)])));
    change({ ...cleared(WAYS[way]), ...Object.fromEntries(restored) });
    setWay(other);
  };
  const both = Boolean(inquiry.get(`load.${other}`));
  return (
    <>
      <SegmentedControl
        size="xs"
        fullWidth
        aria-label={say('The load is known as', 'La carga se conoce como')}
        value={way}
        onChange={switchWay}
        data={[
          { value: 'power', label: say('Power and speed', 'Potencia y velocidad') },
          { value: 'torque', label: say('Torque', 'Par') },
        ]}
      />
      {[...WAYS[way], ...WAYS[other].filter((name) => both || inquiry.get(name))].map((name) => (
        <FieldRow key={name} name={name} />
      ))}
    </>
  );
}
