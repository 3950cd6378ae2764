import { Button, Group } from '@mantine/core';
import type { ReactElement } from 'react';
import {
  USUAL_REASON_NAMES,
  USUAL_REASONS,
  usualReasonIn,
  withUsualReason,
} from '../../../../../src/modules/features/quotes/sales/lost-reasons';
import { usePreferences, useText } from '../../../ui/client/preferences';

/** Buttons that begin a lost quote's reason with words that the sales report groups in any language. */
export function UsualReasons({ reason, onChange }: { reason: string; onChange(reason: string): void }): ReactElement {
  const text = useText();
  const { language } = usePreferences();
  const chosen = usualReasonIn(reason);
  return (
    <Group gap={6} role="group" aria-label={text('Usual causes', 'Causas habituales')}>
      {USUAL_REASON_NAMES.map((name) => (
        <Button
          key={name}
          size="xs"
          radius="xl"
          variant={name === chosen ? 'filled' : 'default'}
          aria-pressed={name === chosen}
          onClick={() => onChange(withUsualReason(reason, name, language))}
        >
          {USUAL_REASONS[name][language]}
        </Button>
      ))}
    </Group>
  );
}
