import { Button, Group, Select, Text } from '@mantine/core';
import { type ReactElement, useState } from 'react';
import type { Run } from '../../../../src/modules/features/inquiries/inquiries.schemas';
import { inLabels } from '../../../../src/rulebook/plain-words';
import { isRead } from '../../../../src/solver/inquiries/answer-sheets';
import { ENCODINGS, type Mapping } from '../../../../src/tables/table-reading';
import { Notice, Points } from '../../ui/components/Notice';
import { ColumnsTable } from '../imports/ColumnsTable';
import { DecimalMarkOffer } from '../imports/DecimalMarkOffer';
import { ErrorState } from '../../ui/components/ErrorState';
import { Section } from '../../ui/components/Section';
import { usePreferences, useText } from '../../ui/client/preferences';
import { same } from '../../ui/client/three-way';
import { DiscardAnswersDialog } from './DiscardAnswersDialog';
import { answeredIn } from './outcomes';
import { useMapping, useStart } from './useRun';

interface Props {
  run: Run;
  onStarted(): void;
}

export function ColumnsCheck({ run, onStarted }: Props): ReactElement {
  const text = useText();
  const saved = useMapping(run);
  const [proposed, setProposed] = useState<Mapping>();
  // A change that is on its way has been agreed to, and takes the answers with it.
  const hasAnswers = answeredIn(run) > 0 && saved.settled;
  const change = (mapping: Mapping): void => {
    if (!same(mapping, saved.mapping)) (hasAnswers ? setProposed : saved.change)(mapping);
  };
  const draft = { ...saved, change };
  const start = useStart(run);
  const { language } = usePreferences();
  const { total } = run;
  const problems = run.problems.map((problem) => ({ ...problem, message: inLabels(problem.message, language) }));
  // Shown as what it gives, so that it can be left out.
  const columns = run.columns.map((column) =>
    column.how === 'ignored' && isRead(column, [...run.warnings, ...problems])
      ? { ...column, field: 'load.serviceFactor' }
      : column,
  );
  const source = run.sheets.length > 0 ? 'sheet' : 'encoding';
  const unsettled = problems.filter(({ row }) => row === undefined);
  const ofFile = unsettled.filter(({ column }) => column === undefined);
  const errorsOf = (key: string): string[] =>
    problems
      .filter(({ column }) => column === key)
      .map(({ row, message }) => (row === undefined ? message : `${text('Row', 'Fila')} ${row}: ${message}`));
  return (
    <>
      {ofFile.length > 0 && (
        <Notice tone="fail" role="alert">
          <Points sentences={ofFile.map(({ message }) => message)} />
        </Notice>
      )}
      <DecimalMarkOffer columns={run.columns} problems={problems} draft={draft} />
      <Section
        flush
        title={text('Check the columns', 'Revise las columnas')}
        description={text(
          'A column that is left out comes back as it is, but plays no part in any verdict. A quote still reads a column of quantities.',
          'Una columna omitida vuelve tal cual, pero no interviene en ningún dictamen. La oferta sí lee una columna de cantidades.',
        )}
        actions={
          <Select
            size="xs"
            w={150}
            label={source === 'sheet' ? text('Sheet', 'Hoja') : text('Encoding', 'Codificación')}
            placeholder={source === 'sheet' ? text('All', 'Todas') : text('Automatic', 'Automática')}
            data={source === 'sheet' ? run.sheets : ENCODINGS}
            value={draft.mapping[source] ?? null}
            onChange={(value) => draft.change({ ...draft.mapping, [source]: value ?? undefined })}
          />
        }
      >
        <ColumnsTable view={{ ...run, columns }} draft={draft} errorsOf={errorsOf} />
      </Section>
      {draft.error && (
        <ErrorState
          error={draft.error}
          title={text('The change was not saved', 'No se guardó el cambio')}
          onRetry={draft.retry}
        />
      )}
      <Group justify="flex-end">
        {unsettled.length > ofFile.length && (
          <Text size="sm" fw={500} c="var(--hubfit-review)" role="status">
            {`${text('Settle first', 'Resuelva antes')}: ${[...new Set(unsettled.flatMap(({ column }) => column ?? []))].join('; ')}`}
          </Text>
        )}
        <Button
          disabled={unsettled.length > 0 || !draft.settled}
          loading={start.isPending}
          onClick={() => start.mutate(undefined, { onSuccess: onStarted })}
        >
          {total === 1
            ? text('Answer the inquiry', 'Responder la consulta')
            : text(`Answer ${total} inquiries`, `Responder ${total} consultas`)}
        </Button>
      </Group>
      {proposed && (
        <DiscardAnswersDialog
          run={run}
          title={text('Discard the answers?', '¿Descartar las respuestas?')}
          confirm={text('Discard and change', 'Descartar y cambiar')}
          onConfirm={() => {
            saved.change(proposed);
            setProposed(undefined);
          }}
          onClose={() => setProposed(undefined)}
        >
          {text(
            'This change reads the file again, so its answers are discarded. You can then have every row answered anew.',
            'Este cambio vuelve a leer el archivo, por lo que se descartan sus respuestas. Después podrá responder de nuevo todas las filas.',
          )}
        </DiscardAnswersDialog>
      )}
    </>
  );
}
