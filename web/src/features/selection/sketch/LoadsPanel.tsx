import { Button, Group, Paper, Text, Title } from '@mantine/core';
import { type ReactElement, type ReactNode, useState } from 'react';
import { abridged, LOADS_TITLE } from '../../../../../src/solver/worked-loads';
import { usePreferences, useText } from '../../../ui/client/preferences';
import { typeset } from '../../../ui/result/Formula';
import result from '../../../ui/result/result.module.css';
import { capitalised } from '../../../ui/words/field-words';
import { offersMachines } from '../inquiry/inquiry';
import { useWorkbench } from '../inquiry/workbench-context';
import { actingLoads, type Load, loadSymbols } from './acting-loads';
import { MachineSketch } from './MachineSketch';
import { DrawnLoads } from './sketch-marks';
import classes from './sketch.module.css';

interface Props {
  loads?: Load[];
  current: boolean;
  /** What “Step by step” opens. */
  working: ReactNode;
}

/** The sketch of the machine, and the loads that the server has worked out from it, each with its formula. */
export function LoadsPanel({ loads = [], current, working }: Props): ReactElement | null {
  const { vocabulary } = useWorkbench();
  const { language } = usePreferences();
  const say = useText();
  const [open, setOpen] = useState(false);
  if (!offersMachines(vocabulary)) return null;

  const steps = abridged(loads);
  const acting = actingLoads(steps);
  const symbols = loadSymbols(loads);
  const title = LOADS_TITLE[language];
  const faded = !current || undefined;
  return (
    <Paper component="section" aria-label={title} withBorder className={classes.panel}>
      <div className={classes.halves}>
        <DrawnLoads value={{ steps: acting, current }}>
          <MachineSketch />
        </DrawnLoads>
        <div className={classes.list}>
          <Group justify="space-between" gap={4} mih={22}>
            <Title order={2} fz="sm">
              {title}
            </Title>
            {acting.length > 0 && (
              <Button variant="subtle" size="compact-xs" aria-expanded={open} onClick={() => setOpen(!open)}>
                {say('Step by step', 'Paso a paso')}
              </Button>
            )}
          </Group>
          {acting.length === 0 ? (
            <Text size="sm" c="dimmed">
              {say(
                'They are drawn here, each with its formula, as soon as there is enough to work them out.',
                'Se dibujan aquí, cada una con su fórmula, en cuanto haya datos para calcularlas.',
              )}
            </Text>
          ) : (
            <ul data-faded={faded} aria-busy={!current}>
              {acting.map(({ name, label, symbol, formula, shown, terms }) => (
                <li key={name}>
                  <span title={capitalised(label)}>{capitalised(label)}</span> <b>{shown}</b>
                  <div className={result.formula}>{typeset(`${symbol} = ${formula}`, symbols, language)}</div>
                  {terms.map((term) => (
                    <div
                      key={term.name}
                      className={`${result.formula} ${classes.term}`}
                      title={capitalised(term.label)}
                    >
                      {typeset(`${term.symbol} = ${term.formula}`, symbols, language)}{' '}
                      <span className={classes.figure}>= {term.shown}</span>
                    </div>
                  ))}
                </li>
              ))}
            </ul>
          )}
        </div>
      </div>
      {open && acting.length > 0 && (
        <div className={classes.working} data-faded={faded}>
          {working}
        </div>
      )}
    </Paper>
  );
}
