import { Button, Group, NativeSelect, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import type { ImportProblem, ImportView } from '../../../../src/modules/features/imports/staging/imports.schemas';
import { inLabels } from '../../../../src/rulebook/plain-words';
import { sheetLabel } from '../../../../src/tables/sheet-label';
import { type Encoding, ENCODINGS } from '../../../../src/tables/table-reading';
import { Notice, Points } from '../../ui/components/Notice';
import { Section } from '../../ui/components/Section';
import { usePreferences, useText } from '../../ui/client/preferences';
import { ColumnsTable } from './ColumnsTable';
import { DecimalMarkOffer } from './DecimalMarkOffer';
import { isPriceQuestion, PriceQuestions } from './PriceQuestions';
import { ReadingWarnings } from './ReadingWarnings';
import { SupplierInput } from './SupplierInput';
import { type MappingDraft, usePreviewList } from './useImport';
import { WholeFileValues } from './WholeFileValues';

const ERRORS_SHOWN = 4;

export function MappingStep({ view, draft }: { view: ImportView; draft: MappingDraft }): ReactElement {
  const text = useText();
  const { remembered, sheets, columns } = view;
  const { mapping, change, supplier, changeSupplier } = draft;
  const errors =
    usePreviewList<ImportProblem>(view, 'problems', { severity: 'error', pageSize: 200 }).data?.items ?? [];
  const warnings =
    usePreviewList<ImportProblem>(view, 'problems', { severity: 'warning', pageSize: 200 }).data?.items ?? [];
  // That values are remembered is said above them.
  const assumed = warnings.filter(({ row, code }) => row === undefined && code !== 'remembered-values');
  const { language } = usePreferences();
  const keys = new Set(columns.map(({ key }) => key));
  const elsewhere = errors
    .filter((problem) => !isPriceQuestion(problem))
    .filter(({ column }) => column === undefined || !keys.has(column));
  const inWords = ({ row, cell, place, field, message }: ImportProblem): string =>
    sheetLabel(field, sheets) +
    (place ? `${text('Page', 'Página')} ${place.page} · ` : '') +
    (cell ? `${text('Cell', 'Celda')} ${cell}: ` : row === undefined ? '' : `${text('Row', 'Fila')} ${row}: `) +
    inLabels(message, language);
  // One fault may be repeated on every row in the same words.
  const distinct = elsewhere.filter(
    ({ message }, index) => elsewhere.findIndex((other) => other.message === message) === index,
  );
  const inColumn = (problem: ImportProblem): string =>
    problem.code === 'ambiguous-number'
      ? text(
          'Its numbers can be read two ways. Choose their decimal mark.',
          'Sus números se pueden leer de dos maneras. Elija su separador decimal.',
        )
      : inWords(problem);
  const marked = [...keys].filter((key) => errors.some(({ column }) => column === key)).join(', ');
  const unsettled = distinct.slice(0, ERRORS_SHOWN).map(inWords);
  if (marked)
    unsettled.unshift(text(`See the highlighted columns: ${marked}.`, `Vea las columnas resaltadas: ${marked}.`));
  return (
    <>
      {remembered && (
        <Group gap="xs">
          <Text size="sm">
            {remembered.applied
              ? text(
                  `Read as this supplier's ${remembered.fileName} was. Check that the values below hold for this file too.`,
                  `Se lee igual que ${remembered.fileName}, de este proveedor. Compruebe que los valores de abajo valen también para este archivo.`,
                )
              : text(
                  `This supplier's ${remembered.fileName} had other headings.`,
                  `El archivo ${remembered.fileName} de este proveedor tenía otros encabezados.`,
                )}
          </Text>
          {!remembered.applied && (
            <Button
              variant="default"
              size="compact-sm"
              onClick={() =>
                change({ ...mapping, ...remembered.mapping, set: { ...remembered.mapping.set, ...mapping.set } })
              }
            >
              {text('Use its settings anyway', 'Usar sus ajustes de todos modos')}
            </Button>
          )}
        </Group>
      )}
      <Section
        title={text('For the whole file', 'Para todo el archivo')}
        description={text('What the table itself does not say.', 'Lo que la propia tabla no dice.')}
        actions={<SupplierInput size="xs" subject={view.subject} value={supplier ?? ''} onChange={changeSupplier} />}
      >
        <WholeFileValues view={view} draft={draft} />
      </Section>
      {unsettled.length > 0 && (
        <Notice tone="review" title={text('Still to settle', 'Queda por resolver')}>
          <Points sentences={unsettled} />
        </Notice>
      )}
      <DecimalMarkOffer columns={columns} problems={errors} draft={draft} />
      <PriceQuestions errors={errors} draft={draft} />
      <ReadingWarnings sentences={assumed.map(inWords)} />
      <Section
        flush
        title={text('Columns', 'Columnas')}
        description={text(
          'Check each field and unit against the cells beside it.',
          'Coteje cada campo y cada unidad con las celdas de al lado.',
        )}
        actions={
          view.pdf ? undefined : sheets.length > 0 ? (
            <NativeSelect
              size="xs"
              label={text('Sheet', 'Hoja')}
              data={[{ value: '', label: text('Every sheet with a table', 'Todas las hojas con tabla') }, ...sheets]}
              value={mapping.sheet ?? ''}
              onChange={({ target }) => change({ ...mapping, sheet: target.value || undefined })}
            />
          ) : (
            <NativeSelect
              size="xs"
              label={text('Encoding', 'Codificación')}
              data={[{ value: '', label: text('Automatic', 'Automática') }, ...ENCODINGS]}
              value={mapping.encoding ?? ''}
              onChange={({ target }) =>
                change({ ...mapping, encoding: (target.value || undefined) as Encoding | undefined })
              }
            />
          )
        }
      >
        <ColumnsTable
          view={view}
          draft={draft}
          errorsOf={(key) => errors.filter(({ column }) => column === key).map(inColumn)}
        />
      </Section>
    </>
  );
}
