import { Text } from '@mantine/core';
import type { ReactElement } from 'react';
import type { ListedCandidate } from '../../../../../src/solver/summary-schemas';
import { usePreferences, useText } from '../../../ui/client/preferences';
import { useWorkbench } from '../inquiry/workbench-context';
import { capitalised, settingsInWords } from '../../../ui/words/field-words';
import { shaftWordsInFull, sizeBeside } from '../../../../../src/catalog/size-words';

/** One line: who makes it, what it is, and how it is used. */
export function PartSummary(props: {
  of: Pick<ListedCandidate, 'part' | 'configuration' | 'shown'> & { shaftDiameter?: number };
}): ReactElement {
  const { part, configuration, shown, shaftDiameter } = props.of;
  const { inquiry, vocabulary } = useWorkbench();
  const say = useText();
  const style = usePreferences();
  const open = shaftDiameter !== undefined && !inquiry.get('shaft.diameter');
  const { innerDiameter, outerDiameter } = part;
  const size = innerDiameter === undefined ? undefined : { innerDiameter, outerDiameter };
  const words = [
    part.maker,
    size && sizeBeside({ ...size, reference: configuration.part }, style.language),
    vocabulary.kinds.find(({ value }) => value === part.kind)?.label,
    part.discontinued && say('discontinued', 'descatalogada'),
    open && `${say('shaft', 'eje')} ${shaftWordsInFull(shaftDiameter, style, size)}`,
    ...settingsInWords(configuration, shown, say),
  ];
  return <Text size="sm">{capitalised(words.filter(Boolean).join(' · '))}</Text>;
}
