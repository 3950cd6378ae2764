import { Button, Group, Progress, Stack, Text } from '@mantine/core';
import { IconDownload, IconFileInvoice } from '@tabler/icons-react';
import { type ReactElement, useState } from 'react';
import { useParams } from 'react-router';
import type { Run } from '../../../../src/modules/features/inquiries/inquiries.schemas';
import { inLabels } from '../../../../src/rulebook/plain-words';
import { isRead } from '../../../../src/solver/inquiries/answer-sheets';
import { holdsQuantity } from '../../../../src/solver/inquiries/row-quantity';
import { Section } from '../../ui/components/Section';
import { Notice } from '../../ui/components/Notice';
import { ErrorState } from '../../ui/components/ErrorState';
import { LoadingState } from '../../ui/components/LoadingState';
import { Page } from '../../ui/components/Page';
import { useFormat, usePreferences, useText } from '../../ui/client/preferences';
import { ReadingWarnings } from '../imports/ReadingWarnings';
import { Answers } from './Answers';
import { answersUrl } from './answers-url';
import { ColumnsCheck } from './ColumnsCheck';
import { answeredIn } from './outcomes';
import { QuoteRunDialog } from './QuoteRunDialog';
import { RunQuotes } from './RunQuotes';
import { RunSharing } from './RunSharing';
import { useRun, useStart } from './useRun';

function Unused({ run: { columns, unusedSheets, warnings } }: { run: Run }): ReactElement | null {
  const text = useText();
  const unused = columns.filter((column) => !isRead(column, warnings) && !holdsQuantity(column)).map(({ key }) => key);
  if (unused.length + unusedSheets.length === 0) return null;
  return (
    <Notice tone="incomplete">
      {unused.length > 0 && <div>{`${text('Columns not used', 'Columnas no usadas')}: ${unused.join('; ')}`}</div>}
      {unusedSheets.length > 0 && (
        <div>{`${text('Sheets not used', 'Hojas no usadas')}: ${unusedSheets.join('; ')}`}</div>
      )}
    </Notice>
  );
}

function Outdated({ run }: { run: Run }): ReactElement {
  const text = useText();
  const start = useStart(run);
  return (
    <Notice tone="review">
      <Group justify="space-between">
        {text(
          'The catalogue or the rules have changed since these answers were given.',
          'El catálogo o las reglas han cambiado desde que se dieron estas respuestas.',
        )}
        {run.mine && (
          <Button variant="default" size="compact-sm" loading={start.isPending} onClick={() => start.mutate()}>
            {text('Answer again', 'Responder de nuevo')}
          </Button>
        )}
      </Group>
    </Notice>
  );
}

function Underway({ run }: { run: Run }): ReactElement {
  const text = useText();
  const done = answeredIn(run);
  return (
    <Stack gap={6}>
      <Progress value={(100 * done) / run.total} aria-label={text('Rows answered', 'Filas respondidas')} />
      <Text size="sm" c="dimmed">
        {text(
          `${done} of ${run.total} answered. You may leave this page: the work goes on.`,
          `${done} de ${run.total} respondidas. Puede salir de esta página: el trabajo continúa.`,
        )}
      </Text>
    </Stack>
  );
}

function LoadedRun({ run }: { run: Run }): ReactElement {
  const text = useText();
  const format = useFormat();
  const { language } = usePreferences();
  const [reopened, setReopened] = useState(false);
  const [quoting, setQuoting] = useState(false);
  const checking = run.status === 'checking' || reopened;
  const warnings = run.warnings.map(
    ({ row, message }) => (row === undefined ? '' : `${text('Row', 'Fila')} ${row}: `) + inLabels(message, language),
  );
  const actions = run.status === 'done' && (
    <>
      {run.mine && (
        <Button variant="subtle" onClick={() => setReopened(!reopened)}>
          {reopened
            ? text('Back to the answers', 'Volver a las respuestas')
            : text('Change the columns', 'Cambiar las columnas')}
        </Button>
      )}
      {(['csv', 'xlsx'] as const).map((extension) => (
        <Button
          key={extension}
          component="a"
          href={answersUrl(run, extension, language)}
          download
          variant="default"
          leftSection={<IconDownload size={16} aria-hidden />}
        >
          {extension === 'xlsx' ? text('Download for Excel', 'Descargar para Excel') : 'CSV'}
        </Button>
      ))}
      <Button leftSection={<IconFileInvoice size={16} aria-hidden />} onClick={() => setQuoting(true)}>
        {run.quotes.length > 0 ? text('Quote again…', 'Ofertar de nuevo…') : text('Make a quote…', 'Crear una oferta…')}
      </Button>
    </>
  );
  return (
    <Page
      title={run.fileName}
      subtitle={
        format.dateTime(run.createdAt) + (run.mine ? '' : ` · ${text('Shared by', 'Compartido por')} ${run.owner.name}`)
      }
      parent={{ to: '/inquiries', label: text('Inquiries', 'Consultas') }}
      actions={actions}
      maxWidth={1240}
    >
      {run.mine && (run.shared || !checking) && <RunSharing run={run} />}
      {run.quotes.length > 0 && (
        <Section title={text('Quotes made from this file', 'Ofertas creadas con este archivo')}>
          <RunQuotes quotes={run.quotes} />
        </Section>
      )}
      {quoting && run.status === 'done' && <QuoteRunDialog run={run} onClose={() => setQuoting(false)} />}
      <ReadingWarnings sentences={warnings} />
      {checking && !run.mine ? (
        <Notice tone="incomplete">
          {text('Its owner has not had it answered yet.', 'Su propietario aún no ha pedido las respuestas.')}
        </Notice>
      ) : checking ? (
        <ColumnsCheck run={run} onStarted={() => setReopened(false)} />
      ) : (
        <>
          {run.status === 'running' ? <Underway run={run} /> : run.outdated && <Outdated run={run} />}
          <Unused run={run} />
          <Answers run={run} />
        </>
      )}
    </Page>
  );
}

export default function RunPage(): ReactElement {
  const { data: run, error, refetch } = useRun(useParams().id ?? '');
  if (run) return <LoadedRun key={run.id} run={run} />;
  return error ? <ErrorState error={error} onRetry={refetch} /> : <LoadingState />;
}
