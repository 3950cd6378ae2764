import { Button, Checkbox, Group, Loader, Paper, Progress, Stack, Text } from '@mantine/core';
import { type ReactElement, useState } from 'react';
import { useNavigate } from 'react-router';
import type { ImportView, Progress as Reading } from '../../../../src/modules/features/imports/staging/imports.schemas';
import { Notice } from '../../ui/components/Notice';
import { queryString } from '../../ui/client/api';
import { useAddress } from '../../ui/client/useAddress';
import { useFormat, useText } from '../../ui/client/preferences';
import { useCountsInWords } from './ImportStatus';
import { MappingStep } from './MappingStep';
import { PageChoice } from './PageChoice';
import { PdfPreview } from './PdfPreview';
import { Preview } from './Preview';
import { Steps } from './Steps';
import { useMappingDraft } from './useImport';
import { useMove } from './useMove';

function ReadingProgress({ stage, done, total }: Reading): ReactElement {
  const text = useText();
  const format = useFormat();
  const label = {
    waiting: text('Waiting for its turn', 'Esperando su turno'),
    reading: text('Reading the file', 'Leyendo el archivo'),
    comparing: text('Comparing with what is stored', 'Comparando con lo guardado'),
    storing: text('Preparing the preview', 'Preparando la vista previa'),
  }[stage];
  const [some, all] = [done, total].map((count) => format.number(count, 'exact'));
  return (
    <Paper withBorder p="md">
      <Text size="sm" mb="xs">
        {label}
        {total > 0 ? text(`: ${some} of ${all}`, `: ${some} de ${all}`) : '…'}
      </Text>
      <Progress animated aria-label={label} value={total > 0 ? Math.round((100 * done) / total) : 100} />
    </Paper>
  );
}

/** An import that is still open: its mapping, its preview, and the commit. */
export function Wizard({ view }: { view: ImportView }): ReactElement {
  const text = useText();
  const countsInWords = useCountsInWords();
  const [address, change] = useAddress();
  const draft = useMappingDraft(view);
  const { status, counts, progress, failure, version, pdf } = view;
  const step = address.get('step') === 'preview' ? 'preview' : 'columns';
  // Given for one preview: another may have other errors.
  const [consent, setConsent] = useState<number>();
  const leaveOutBadRows = consent === version;
  const commit = useMove(view, 'commit', { leaveOutBadRows });
  const discard = useMove(view, 'discard');
  const navigate = useNavigate();
  const startAgain = async (): Promise<void> => {
    const discarded = await discard.mutateAsync().catch(() => undefined);
    if (discarded) await navigate(`/imports/new${queryString({ subject: view.subject, supplier: view.supplier })}`);
  };
  const goTo = (next: string): void => {
    change({ step: next });
    window.scrollTo(0, 0);
  };

  const ready = draft.settled && status === 'ready' ? counts : null;
  const changes = ready ? ready.new + ready.changed : 0;
  const mayCommit = ready?.fileErrors === 0 && changes > 0 && (ready.errors === 0 || leaveOutBadRows);
  const hasColumns = view.columns.length > 0;
  const refusal = draft.error ?? commit.error ?? discard.error;
  return (
    <>
      <Steps step={step} onStep={goTo} />
      {failure && (
        <Notice tone="fail" role="alert" title={text('The file could not be read', 'No se pudo leer el archivo')}>
          <div style={{ whiteSpace: 'pre-line' }}>{failure}</div>
          <Button
            variant="default"
            size="compact-sm"
            w="fit-content"
            loading={discard.isPending}
            onClick={() => void startAgain()}
          >
            {text('Choose another file', 'Elegir otro archivo')}
          </Button>
        </Notice>
      )}
      {step === 'columns' && (status !== 'reading' || hasColumns) && (
        <>
          {pdf && <PageChoice view={view} outline={pdf} draft={draft} />}
          {(!pdf || hasColumns || status === 'ready') && <MappingStep view={view} draft={draft} />}
        </>
      )}
      {step === 'preview' &&
        ready &&
        (pdf ? (
          <PdfPreview key={version} view={view} outline={pdf} counts={ready} />
        ) : (
          <Preview key={version} view={view} counts={ready} />
        ))}
      <Stack gap="xs" pos="sticky" bottom={0} pb="xs" bg="var(--hubfit-canvas)" style={{ zIndex: 2 }}>
        {progress && <ReadingProgress {...progress} />}
        {refusal && (
          <Notice tone="fail" role="alert">
            {refusal.message}
            {draft.error && (
              <Button variant="default" size="compact-sm" w="fit-content" onClick={draft.retry}>
                {text('Try again', 'Reintentar')}
              </Button>
            )}
          </Notice>
        )}
        <Paper withBorder shadow="sm" px="md" py="sm">
          <Group gap="xs" justify="flex-end">
            <Group gap="xs" flex="1 1 260px" role="status">
              {!draft.settled && !draft.error && <Loader size="xs" />}
              <Text size="sm" fw={500}>
                {ready && countsInWords(ready)}
                {ready?.errors === 0 &&
                  changes === 0 &&
                  text('. There is nothing to import.', '. No hay nada que importar.')}
              </Text>
            </Group>
            {step === 'preview' && ready?.fileErrors === 0 && ready.errors > 0 && changes > 0 && (
              <Checkbox
                mr="sm"
                label={text('Leave out the rows with errors', 'Omitir las filas con errores')}
                checked={leaveOutBadRows}
                onChange={({ target }) => setConsent(target.checked ? version : undefined)}
              />
            )}
            <Button variant="subtle" color="gray" loading={discard.isPending} onClick={() => discard.mutate()}>
              {text('Discard', 'Descartar')}
            </Button>
            {step === 'columns' ? (
              <Button key="next" disabled={status === 'failed'} onClick={() => goTo('preview')}>
                {text('See the preview', 'Ver la vista previa')}
              </Button>
            ) : (
              <>
                <Button variant="default" onClick={() => goTo('columns')}>
                  {text('Back to the columns', 'Volver a las columnas')}
                </Button>
                <Button disabled={!mayCommit} loading={commit.isPending} onClick={() => commit.mutate()}>
                  {text('Import', 'Importar')}
                </Button>
              </>
            )}
          </Group>
        </Paper>
      </Stack>
    </>
  );
}
