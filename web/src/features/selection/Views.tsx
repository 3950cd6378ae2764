import { Group, Tabs } from '@mantine/core';
import { type ReactElement, type ReactNode, useEffect, useRef } from 'react';
import type { CheckResult } from '../../../../src/solver/result-schemas';
import { VerdictBadge } from '../../ui/components/VerdictBadge';
import { useText } from '../../ui/client/preferences';
import { comparedIn } from './inquiry/comparison';
import { configurationOf, type Inquiry } from './inquiry/inquiry';
import type { Answer } from './inquiry/useAnswer';
import { useWorkbench } from './inquiry/workbench-context';
import classes from './inquiry/workbench.module.css';

type View = 'parts' | 'choice' | 'comparison';

export function viewOf(inquiry: Inquiry): View {
  if (comparedIn(inquiry).length > 0 && inquiry.get('view') === 'comparison') return 'comparison';
  return configurationOf(inquiry) && inquiry.get('view') !== 'parts' ? 'choice' : 'parts';
}

interface Props {
  panels: Record<View, ReactNode>;
  check: Answer<CheckResult>;
}

export function Views({ panels, check }: Props): ReactElement {
  const { inquiry, change } = useWorkbench();
  const say = useText();
  const chosen = configurationOf(inquiry) !== null;
  const compared = comparedIn(inquiry).length;
  const view = viewOf(inquiry);

  // A button that leads to another view goes away with its own, and would take the focus with it.
  const panel = useRef<HTMLDivElement>(null);
  const shown = useRef(view);
  useEffect(() => {
    if (shown.current !== view && document.activeElement === document.body) {
      panel.current?.focus({ preventScroll: true });
      panel.current?.parentElement?.scrollIntoView({ block: 'start' });
    }
    shown.current = view;
  }, [view]);

  return (
    <Tabs value={view} onChange={(next) => change({ view: next })} className={classes.views}>
      <Tabs.List mb="sm">
        <Tabs.Tab value="parts">{say('Parts', 'Piezas')}</Tabs.Tab>
        <Tabs.Tab value="choice" disabled={!chosen} h={42}>
          <Group component="span" gap={8} wrap="nowrap">
            {say('Chosen', 'Elegida')}
            {check.result && view !== 'choice' && (
              <span className={classes.dimmable} data-stale={!check.current || undefined}>
                <VerdictBadge verdict={check.result.verdict} size="sm" />
              </span>
            )}
          </Group>
        </Tabs.Tab>
        <Tabs.Tab value="comparison" disabled={compared === 0}>
          {say('Comparison', 'Comparación')} {compared > 0 && `(${compared})`}
        </Tabs.Tab>
      </Tabs.List>
      <Tabs.Panel ref={panel} value={view} tabIndex={-1} style={{ outline: 'none' }}>
        {panels[view]}
      </Tabs.Panel>
    </Tabs>
  );
}
