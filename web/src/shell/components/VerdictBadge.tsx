import type { MantineSize } from '@mantine/core';
import { IconAlertTriangle, IconCircleCheck, IconCircleX, IconHelpCircle } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { type Look, ToneBadge } from './ToneBadge';

export const VERDICT_LOOKS = {
  pass: { label: { en: 'Passes', es: 'Cumple' }, Icon: IconCircleCheck, tone: 'pass' },
  review: {
    label: { en: 'Engineer must review', es: 'Debe revisarlo un ingeniero' },
    Icon: IconAlertTriangle,
    tone: 'review',
  },
  incomplete: { label: { en: 'Data missing', es: 'Faltan datos' }, Icon: IconHelpCircle, tone: 'incomplete' },
  fail: { label: { en: 'Fails', es: 'No cumple' }, Icon: IconCircleX, tone: 'fail' },
} satisfies Record<string, Look>;

export function VerdictBadge({
  verdict,
  size,
}: {
  verdict: keyof typeof VERDICT_LOOKS;
  size?: MantineSize;
}): ReactElement {
  return <ToneBadge look={VERDICT_LOOKS[verdict]} size={size} />;
}
