import { Text } from '@mantine/core';
import type { ReactElement } from 'react';
import type { Candidate } from '../../../../../src/solver/result-schemas';
import { usePreferences, useText } from '../../../ui/client/preferences';
import { useWorkbench } from '../inquiry/workbench-context';
import { capitalised, settingsInWords } from '../../../ui/words/field-words';
import { shaftWordsInFull, sizeBeside } from '../../../../../src/catalog/size-words';

/** One line: who makes it, what it is, and how it is used. */
export function PartSummary(props: {
  of: Pick<Candidate, 'part' | 'configuration' | 'shown'> & { shaftDiameter?: number };
}): ReactElement {
  const { part, configuration, shown, shaftDiameter } = props.of;
  const { inquiry, vocabulary } = useWorkbench();
  const say = useText();
  const style = usePreferences();
  const open = shaftDiameter !== undefined && !inquiry.get('shaft.diameter');
  const words = [
    part.maker,
    sizeBeside(part, style.language),
    vocabulary.kinds.find(({ value }) => value === part.kind)?.label,
    part.discontinued && say('discontinued', 'descatalogada'),
    open && `${say('shaft', 'eje')} ${shaftWordsInFull(shaftDiameter, style, part)}`,
    ...settingsInWords(configuration, shown, say),
  ];
  return <Text size="sm">{capitalised(words.filter(Boolean).join(' · '))}</Text>;
}
