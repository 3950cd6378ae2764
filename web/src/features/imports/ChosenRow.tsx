import { Group, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import type { ImportRow, ImportView } from '../../../../src/modules/features/imports/staging/imports.schemas';
import type { PageRow } from '../../../../src/modules/features/imports/staging/pdf-pages.schemas';
import { inLabels } from '../../../../src/rulebook/plain-words';
import { usePreferences, useText } from '../../ui/client/preferences';
import { capitalised } from '../../ui/words/field-words';
import { usePreviewList } from './useImport';

/** What is wrong with a printed row, and the values that are stored for it. */
export function ChosenRow({
  view,
  row: { row, reference, problems },
}: {
  view: ImportView;
  row: PageRow;
}): ReactElement {
  const text = useText();
  const { language } = usePreferences();
  const found = usePreviewList<ImportRow>(view, 'rows', { reference }, reference !== null).data?.items;
  const staged = found?.find((item) => item.reference === reference);
  const change =
    staged &&
    { new: text('new', 'nueva'), changed: text('changed', 'modificada'), unchanged: text('unchanged', 'sin cambios') }[
      staged.change
    ];
  return (
    <>
      <Text size="sm" fw={600}>
        {[`${text('Row', 'Fila')} ${row}`, reference, change].filter(Boolean).join(' · ')}
      </Text>
      {problems.map(({ severity, column, message }, index) => (
        <Text key={index} size="sm" c={`var(--hubfit-${severity === 'error' ? 'fail' : 'review'})`}>
          {column && <b data-code>{column}: </b>}
          {inLabels(message, language)}
        </Text>
      ))}
      {reference === null && view.subject === 'parts' && (
        <Text size="sm" c="dimmed">
          {view.counts?.fileErrors
            ? text('It makes no part until the columns are settled.', 'No forma una pieza hasta resolver las columnas.')
            : text('It is left out.', 'Se omite.')}
        </Text>
      )}
      <Group gap="0 14px">
        {staged?.fields
          .filter(({ field }) => field !== 'reference')
          .map(({ field, label, before, after }) => (
            <Text key={field} size="xs">
              <Text span inherit c="dimmed">
                {capitalised(label)}: {staged.change === 'changed' && `${before ?? '—'} → `}
              </Text>
              {after ?? '—'}
            </Text>
          ))}
      </Group>
    </>
  );
}
