import { Anchor, Spoiler, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import type { QuoteOrigin as Origin, RowNote } from '../../../../../src/modules/features/inquiries/run-quote.schemas';
import { inLabels } from '../../../../../src/rulebook/plain-words';
import { usePreferences, useText } from '../../../ui/client/preferences';
import { useRecord } from '../../../ui/client/records';
import { Notice, Points } from '../../../ui/components/Notice';

function RowNotes({ title, notes }: { title: string; notes: RowNote[] }): ReactElement | null {
  const text = useText();
  const { language } = usePreferences();
  if (notes.length === 0) return null;
  const sentences = notes.map(({ sheet, row, name, reason }) => {
    const place = [sheet, `${text('Row', 'Fila')} ${row}`].filter(Boolean).join(', ');
    return `${place}${name && ` (${name})`}: ${inLabels(reason, language)}`;
  });
  return (
    <Notice tone="review" title={`${title}: ${notes.length}`}>
      <Spoiler
        maxHeight={160}
        showLabel={text('Show all', 'Mostrar todas')}
        hideLabel={text('Show fewer', 'Mostrar menos')}
      >
        <Points sentences={sentences} />
      </Spoiler>
    </Notice>
  );
}

/** The file of inquiries that a quote was made from, and the rows of it that got no line. */
export function QuoteOrigin({ id }: { id: string }): ReactElement | null {
  const text = useText();
  const { data } = useRecord<Origin>(`/quotes/${id}/origin`);
  if (!data) return null;
  const { fileName, runId, leftOut, rechecked } = data;
  if (fileName === null) return null;
  return (
    <>
      <Text size="sm" style={{ overflowWrap: 'anywhere' }}>
        {text('Made from ', 'Creada a partir de ')}
        {runId ? (
          <Anchor component={Link} to={`/inquiries/${runId}`} underline="always" inherit>
            {fileName}
          </Anchor>
        ) : (
          fileName
        )}
      </Text>
      <RowNotes title={text('Rows that got no line', 'Filas que quedaron sin línea')} notes={leftOut} />
      <RowNotes title={text('Rows whose verdict changed', 'Filas cuyo dictamen cambió')} notes={rechecked} />
    </>
  );
}
