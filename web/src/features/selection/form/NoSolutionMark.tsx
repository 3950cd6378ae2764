import { Badge } from '@mantine/core';
import type { ReactElement } from 'react';
import type { OptionsResult } from '../../../../../src/solver/questions/options';
import { useText } from '../../../ui/client/preferences';
import { useAnswer } from '../inquiry/useAnswer';
import { useWorkbench } from '../inquiry/workbench-context';

type Marks = OptionsResult['makers'];

/** Which values of a list have a solution. It is asked only while the list is `open`, and absent until it is known. */
export function useMarks(
  list: 'hubMaterials' | 'shaftMaterials' | 'makers' | 'kinds',
  open: boolean,
): Marks | undefined {
  const { question } = useWorkbench();
  const request = question && { ...question, lists: [list] };
  const { result, current } = useAnswer<OptionsResult>('/options', request, { watched: open });
  return current ? result?.[list] : undefined;
}

/** Marks a value with which nothing can be offered. It stays open to choice. */
export function NoSolutionMark(props: { among?: Marks; value: string }): ReactElement | null {
  const say = useText();
  const option = props.among?.find(({ value }) => value === props.value);
  if (!option || option.solvable) return null;
  const fails = option.best === 'fail';
  return (
    <Badge size="sm" variant="light" color={fails ? 'red' : 'gray'} flex="none">
      {fails ? say('no solution', 'sin solución') : say('lacks data', 'faltan datos')}
    </Badge>
  );
}
