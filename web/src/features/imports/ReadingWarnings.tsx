import { Anchor } from '@mantine/core';
import { type ReactElement, useState } from 'react';
import { Notice, Points } from '../../ui/components/Notice';
import { useText } from '../../ui/client/preferences';

const SHOWN_AT_FIRST = 6;

/** What the reader left out or assumed. None of it stops the work. */
export function ReadingWarnings({ sentences }: { sentences: string[] }): ReactElement | null {
  const text = useText();
  const [unfolded, setUnfolded] = useState(false);
  const distinct = [...new Set(sentences)];
  if (distinct.length === 0) return null;
  const shown = unfolded ? distinct : distinct.slice(0, SHOWN_AT_FIRST);
  const more = distinct.length - shown.length;
  return (
    <Notice tone="incomplete" title={text('How the file was read', 'Cómo se ha leído el archivo')}>
      <Points sentences={shown} />
      {more > 0 && (
        <Anchor component="button" size="sm" underline="always" w="fit-content" onClick={() => setUnfolded(true)}>
          {text(`Show ${more} more`, `Mostrar ${more} más`)}
        </Anchor>
      )}
    </Notice>
  );
}
