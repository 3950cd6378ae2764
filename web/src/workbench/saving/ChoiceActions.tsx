import { Button } from '@mantine/core';
import { IconDeviceFloppy } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { useText } from '../../shell/preferences';

interface Props {
  /** Whether the choice has been checked as it now stands. Nobody saves a verdict that they have not seen. */
  checked: boolean;
  onSave: () => void;
}

/** Everything that can be done with a chosen part, in the order of the work. */
export function ChoiceActions({ checked, onSave }: Props): ReactElement {
  const say = useText();
  return (
    <Button leftSection={<IconDeviceFloppy size={16} aria-hidden />} disabled={!checked} onClick={onSave}>
      {say('Save…', 'Guardar…')}
    </Button>
  );
}
