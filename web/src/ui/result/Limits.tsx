import { Text } from '@mantine/core';
import type { ReactElement } from 'react';
import type { CheckResult } from '../../../../src/solver/result-schemas';
import type { LimitsResult } from '../../../../src/solver/questions/load-limits';
import { inAllText, LIMIT_LABELS, LIMIT_NAMES } from '../../../../src/solver/questions/limit-words';
import { usePreferences, useText } from '../client/preferences';
import { type Fact, Facts } from './Facts';
import classes from './result.module.css';
import { Section } from './ResultSection';

type Window = NonNullable<LimitsResult['window']['pass']>;

export function ReverseAnswers({ limits }: { limits: LimitsResult }): ReactElement {
  const text = useText();
  const { language } = usePreferences();
  const facts = LIMIT_NAMES.flatMap((name) => {
    const limit = limits[name];
    if (!limit) return [];
    const aside = limit.inAll ? `${limit.title}. ${inAllText(limit.inAll.shown, language)}` : limit.title;
    return { label: LIMIT_LABELS[name][language], value: limit.shown, aside };
  });
  const hint = text(
    'One input at a time, the others unchanged, and the check that sets the limit.',
    'Un dato cada vez, sin cambiar los demás, y la comprobación que fija el límite.',
  );
  return (
    <Section title={text('How far it can go', 'Hasta dónde llega')} hint={facts.length > 0 ? hint : undefined}>
      {facts.length > 0 ? (
        <Facts facts={facts} />
      ) : (
        <Text size="sm" c="dimmed">
          {text(
            'No limit can be stated until the checks that do not hold are settled.',
            'No se puede dar ningún límite hasta resolver las comprobaciones que no se cumplen.',
          )}
        </Text>
      )}
    </Section>
  );
}

export function TighteningWindow({ result, limits }: { result: CheckResult; limits: LimitsResult }): ReactElement {
  const text = useText();
  const { of, pass, review, caution } = limits.window;
  const ratioName = of === 'tightening' ? 'tighteningRatio' : 'preloadRatio';
  const range = ({ min, max }: Window, name: keyof Window['min']['shown']): string | undefined => {
    const [from, to] = [min.shown[name], max.shown[name]];
    if (from === null || to === null) return undefined;
    return from === to ? from : `${from} – ${to}`;
  };
  const fact = (label: string, window: Window | null): Fact => {
    if (!window) return { label, value: text('At no setting', 'Con ningún ajuste') };
    const setting = range(window, 'wrenchTorque') ?? range(window, 'preload');
    const ratio = range(window, 'ratio') ?? '';
    return setting ? { label, value: setting, aside: ratio } : { label, value: ratio };
  };
  const { screws } = result.configuration;
  const setting = result.shown.wrenchTorque ?? result.shown.preload;
  const now = {
    label: text('As set', 'Ajuste actual'),
    value: setting ?? result.shown[ratioName] ?? '—',
    aside: [setting && result.shown[ratioName], screws && `${screws.count} × ${screws.size} ${screws.grade}`]
      .filter(Boolean)
      .join(' · '),
  };
  const wider = !pass || !review || range(pass, 'ratio') !== range(review, 'ratio');
  const ratio = result.values[ratioName] ?? 1;
  const [low, high] = [Math.min(ratio, review?.min.ratio ?? ratio), Math.max(ratio, review?.max.ratio ?? ratio)];
  const spare = Math.max((high - low) * 0.12, 0.02);
  const place = (at: number): number => (100 * (at - low + spare)) / (high - low + 2 * spare);
  const band = ({ min, max }: Window, colour: string): ReactElement => (
    <div
      style={{
        left: `${place(min.ratio)}%`,
        width: `${place(max.ratio) - place(min.ratio)}%`,
        background: `var(--mantine-color-${colour})`,
      }}
    />
  );
  return (
    <Section
      title={
        of === 'tightening'
          ? text('Tightening window', 'Margen de apriete')
          : text('Preload window', 'Margen de precarga')
      }
    >
      {review ? (
        <div>
          <div className={classes.track} aria-hidden>
            {band(review, 'yellow-4')}
            {pass && band(pass, 'green-5')}
            <div className={classes.needle} style={{ left: `${place(ratio)}%` }} />
          </div>
          <Facts
            facts={[
              now,
              fact(text('Passes', 'Cumple'), pass),
              ...(wider ? [fact(text('With a review', 'Con revisión'), review)] : []),
            ]}
          />
          {caution && (
            <Text size="sm" c="dimmed" mt="xs">
              {caution}
            </Text>
          )}
        </div>
      ) : (
        <>
          <Facts facts={[now]} />
          <Text size="sm" c="dimmed">
            {text(
              'No setting can be shown to hold: a check fails at every one, or a value is missing.',
              'No consta ningún ajuste válido: alguna comprobación falla con todos, o falta un dato.',
            )}
          </Text>
        </>
      )}
    </Section>
  );
}
