import { Button, Group, Skeleton, Text, VisuallyHidden } from '@mantine/core';
import type { ReactElement, ReactNode } from 'react';
import { useText } from '../../../ui/client/preferences';
import { refresh } from '../../../ui/client/records';
import { isRefusal } from './field-errors';
import type { Answer } from './useAnswer';
import classes from './workbench.module.css';

interface Props<Result> {
  answer: Answer<Result>;
  /** The room to keep until the first answer comes, in pixels. */
  height: number;
  /** Whether it says what the list says. It is asked for later, and the catalogue or the rules may have changed. */
  agrees?: (result: Result) => boolean;
  children: (result: Result) => ReactNode;
}

/** What is fetched when something in the list is opened. It is shown only while it answers the present question. */
export function Explanation<Result>({ answer, height, agrees, children }: Props<Result>): ReactElement {
  const say = useText();
  const { result, current, error, retry } = answer;
  // The list was not refused, so a refusal too means that something has changed, such as a part's removal.
  if (isRefusal(error) || (current && result !== undefined && agrees?.(result) === false)) {
    return (
      <Setback action={say('Renew the list', 'Actualizar la lista')} onClick={() => void refresh('answer')}>
        {say(
          'The catalogue, its prices or the rules have changed since this list was made.',
          'El catálogo, sus precios o las reglas han cambiado desde que se hizo esta lista.',
        )}
      </Setback>
    );
  }
  if (error) {
    return (
      <Setback action={say('Try again', 'Reintentar')} onClick={retry}>
        {error.message}
      </Setback>
    );
  }
  return (
    <div className={classes.explanation} aria-busy={!current}>
      <div data-overtaken={!current || undefined} style={result === undefined ? { height } : undefined}>
        {result !== undefined && children(result)}
      </div>
      {!current && (
        <>
          <Skeleton animate={false} pos="absolute" inset={0} h="100%" opacity={0.3} />
          <VisuallyHidden>{say('Loading…', 'Cargando…')}</VisuallyHidden>
        </>
      )}
    </div>
  );
}

function Setback({
  children,
  action,
  onClick,
}: {
  children: string;
  action: string;
  onClick: () => void;
}): ReactElement {
  return (
    <Group role="alert" gap="xs">
      <Text size="sm" c="red.9">
        {children}
      </Text>
      <Button size="compact-xs" variant="default" onClick={onClick}>
        {action}
      </Button>
    </Group>
  );
}
