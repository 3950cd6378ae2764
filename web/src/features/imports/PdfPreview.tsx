import { type ReactElement, useRef, useState } from 'react';
import type { Counts, ImportView } from '../../../../src/modules/features/imports/staging/imports.schemas';
import type { PdfOutline } from '../../../../src/modules/features/imports/staging/pdf-pages.schemas';
import { useText } from '../../ui/client/preferences';
import { Section } from '../../ui/components/Section';
import { firstSpot, PageCheck } from './PageCheck';
import { Preview } from './Preview';

interface Props {
  view: ImportView;
  outline: PdfOutline;
  counts: Counts;
}

/** The usual preview, under the pages themselves. */
export function PdfPreview({ view, outline, counts }: Props): ReactElement {
  const text = useText();
  const [spot, setSpot] = useState(() => firstSpot(outline));
  const check = useRef<HTMLDivElement>(null);
  return (
    <>
      <div ref={check}>
        <Section
          flush
          title={text('Check against the page', 'Coteje con la página')}
          description={text(
            'Each row that was read is marked in the margin: amber if it has a warning, red if it has an error.',
            'Cada fila leída lleva una marca al margen: ámbar si tiene un aviso, roja si tiene un error.',
          )}
        >
          <PageCheck view={view} outline={outline} spot={spot} onSpot={setSpot} />
        </Section>
      </div>
      <Preview
        view={view}
        counts={counts}
        onPlace={({ page, box }) => {
          setSpot({ page, row: box });
          check.current?.scrollIntoView();
        }}
      />
    </>
  );
}
