import { Button, Checkbox, FileInput, Group, List, Loader, Radio, Stack, Text, Title } from '@mantine/core';
import { IconFileImport } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import { useNavigate } from 'react-router';
import type { RulebookView } from '../../../../../src/modules/features/rulebooks/rulebooks.schemas';
import type { TablePreview } from '../../../../../src/modules/features/rulebooks/table-files.schemas';
import type { Keep } from '../../../../../src/rulebook/spreadsheet/table-import';
import approvals from '../../approvals/approvals.module.css';
import { api, ApiError, queryString } from '../../../ui/client/api';
import { notifyDone } from '../../../ui/client/notify';
import { useText } from '../../../ui/client/preferences';
import { isStale, refresh } from '../../../ui/client/records';
import { Dialog } from '../../../ui/components/Dialog';
import { Notice, Points } from '../../../ui/components/Notice';
import { BeforeAfter } from '../BeforeAfter';

const MOST_FAULTS_SHOWN = 12;

interface Props {
  rulebook: RulebookView;
  table: string;
  title: string;
  onClose(): void;
}

interface Choice {
  file: File;
  keep?: Keep;
}

export function TableImportDialog({ rulebook, table, title, onClose }: Props): ReactElement {
  const say = useText();
  const navigate = useNavigate();
  const [choice, setChoice] = useState<Choice>();
  const [shown, setShown] = useState<TablePreview>();
  const send = <Result,>(id: string, step: string, { file, keep }: Choice, version?: number): Promise<Result> =>
    api('POST', `/rulebooks/${id}/tables/${table}/${step}${queryString({ name: file.name, keep, version })}`, file);
  const preview = useMutation({ mutationFn: (asked: Choice) => send<TablePreview>(rulebook.id, 'preview', asked) });
  const look = (next: Choice): void => {
    setChoice(next);
    preview.mutate(next, { onSuccess: setShown });
  };
  const apply = useMutation({
    mutationFn: ({ target, ...asked }: Choice & Pick<TablePreview, 'target'>) =>
      send<RulebookView>(target.id, 'import', asked, target.version),
    async onSuccess({ id }) {
      await refresh('rulebooks');
      notifyDone(say('Saved in the draft.', 'Guardado en el borrador.'));
      onClose();
      if (id !== rulebook.id) await navigate(`/rules/${id}?tab=changes`);
    },
    onError(error, { file }) {
      if (!isStale(error)) return;
      // What was chosen answered another preview.
      look({ file });
      void refresh('rulebooks');
    },
  });
  const startsDraft = rulebook.status !== 'draft';
  const error = preview.error ?? (isStale(apply.error) ? null : apply.error);
  const isReady = preview.isSuccess && shown && !shown.question && shown.changes.length > 0;

  return (
    <Dialog size={940} title={`${say('Import from Excel', 'Importar desde Excel')}: ${title}`} onClose={onClose}>
      <Stack gap="sm">
        <Text size="sm">
          {say(
            'Export the table, edit it, and choose the file here. You see the changes before they are applied.',
            'Exporte la tabla, edítela y elija aquí el archivo. Verá los cambios antes de aplicarlos.',
          )}{' '}
          {startsDraft &&
            say('They go into a new draft of the rules in force.', 'Irán a un borrador nuevo de las reglas en vigor.')}
        </Text>
        <FileInput
          data-autofocus
          clearable
          clearButtonProps={{ 'aria-label': say('Remove the file', 'Quitar el archivo') }}
          label={say('Spreadsheet', 'Hoja de cálculo')}
          placeholder={say('Choose an XLSX, ODS or CSV file', 'Elija un archivo XLSX, ODS o CSV')}
          accept=".xlsx,.xlsm,.xls,.ods,.csv,.tsv,.txt"
          leftSection={preview.isPending ? <Loader size={16} /> : <IconFileImport size={16} aria-hidden />}
          leftSectionPointerEvents="none"
          // Else the browser says nothing when the same file is chosen again, once it is mended.
          fileInputProps={{ onClick: ({ currentTarget }) => (currentTarget.value = '') }}
          value={choice?.file ?? null}
          onChange={(file) => {
            setShown(undefined);
            apply.reset();
            preview.reset();
            if (file) look({ file });
            else setChoice(undefined);
          }}
        />
        {error && <Faults error={error} />}
        {isStale(apply.error) && (
          <Notice tone="review" role="alert">
            {say(
              'Someone changed the rules meanwhile, so nothing was saved. Here is what the file changes in them as they are.',
              'Alguien cambió las reglas entretanto, y no se ha guardado nada. Esto es lo que el archivo cambia en las actuales.',
            )}
          </Notice>
        )}
        {shown && choice && <Outcome preview={shown} keep={choice.keep} onKeep={(keep) => look({ ...choice, keep })} />}
        <Group justify="flex-end" gap="xs" mt="xs">
          <Button variant="default" onClick={onClose}>
            {say('Cancel', 'Cancelar')}
          </Button>
          <Button
            disabled={!isReady}
            loading={apply.isPending}
            onClick={() => shown && choice && apply.mutate({ ...choice, target: shown.target })}
          >
            {startsDraft
              ? say('Apply in a new draft', 'Aplicar en un borrador nuevo')
              : say('Apply to the draft', 'Aplicar al borrador')}
          </Button>
        </Group>
      </Stack>
    </Dialog>
  );
}

function Faults({ error }: { error: Error }): ReactElement {
  const say = useText();
  const faults = error instanceof ApiError && error.status === 400 ? error.errors : [];
  const more = faults.length - MOST_FAULTS_SHOWN;
  return (
    <Notice tone="fail" role="alert" title={say('Nothing was imported', 'No se ha importado nada')}>
      {faults.length === 0 && error.message}
      <List size="sm" spacing={2}>
        {faults.slice(0, MOST_FAULTS_SHOWN).map(({ field, message }, index) => {
          const cell = /, ([A-Z]+\d+)$/.exec(field)?.[1];
          return (
            <List.Item key={index}>
              {cell && <strong>{`${say('Cell', 'Celda')} ${cell}: `}</strong>}
              {message}
            </List.Item>
          );
        })}
      </List>
      {more > 0 && say(`And ${more} more.`, `Y ${more} más.`)}
    </Notice>
  );
}

function Outcome({
  preview,
  keep,
  onKeep,
}: {
  preview: TablePreview;
  keep?: Keep;
  onKeep(keep?: Keep): void;
}): ReactElement {
  const say = useText();
  const { basis, changes, changedSince, clashes, question, warnings } = preview;
  const isWhole = keep === 'whole-file';
  const sides: [string, string] = [say('In the table', 'En la tabla'), say('In the file', 'En el archivo')];
  return (
    <>
      {question && <Notice tone="review">{question}</Notice>}
      {changedSince.length > 0 && (
        <details className={approvals.fold}>
          <summary>
            {say(
              'The table has changed since this file was exported.',
              'La tabla ha cambiado desde que se exportó este archivo.',
            )}{' '}
            {basis === 'merged' && !isWhole && say('Those changes are kept.', 'Esos cambios se conservan.')}
          </summary>
          <BeforeAfter pairs={changedSince} headings={[say('When exported', 'Al exportar'), say('Today', 'Hoy')]} />
        </details>
      )}
      {clashes.length > 0 && (
        <Radio.Group
          label={say('Where both changed a cell, keep', 'Donde ambos cambiaron una celda, conservar')}
          value={keep ?? null}
          onChange={(side) => onKeep(side as Keep)}
        >
          <BeforeAfter pairs={clashes} headings={sides} />
          <Group mt="xs">
            <Radio value="table" label={say("The table's value", 'El valor de la tabla')} />
            <Radio value="file" label={say("The file's value", 'El valor del archivo')} />
          </Group>
        </Radio.Group>
      )}
      {warnings.length > 0 && (
        <Notice tone="review">
          <Points sentences={warnings} />
        </Notice>
      )}
      <div role="status">
        <Title order={3}>
          {changes.length > 0
            ? say('What changes', 'Qué cambia')
            : say('The file changes nothing', 'El archivo no cambia nada')}
        </Title>
      </div>
      <BeforeAfter pairs={changes} />
      {(changedSince.length > 0 || (basis === 'unknown' && changes.length > 0)) && (
        <Checkbox
          checked={isWhole}
          label={say(
            'The whole file stands, even where it undoes later changes',
            'Vale el archivo entero, aunque deshaga cambios posteriores',
          )}
          onChange={() => onKeep(isWhole ? undefined : 'whole-file')}
        />
      )}
    </>
  );
}
