import { Anchor, Menu, Paper, Stack, Text } from '@mantine/core';
import { IconTable, IconTrash } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import type { ListedRun } from '../../../../src/modules/features/inquiries/inquiries.schemas';
import { INQUIRY_LIMITS } from '../../../../src/modules/features/inquiries/inquiry-limits';
import { MEGABYTE } from '../../../../src/tables/grid';
import { api } from '../../ui/client/api';
import { EmptyState } from '../../ui/components/EmptyState';
import { Page } from '../../ui/components/Page';
import { ActionMenu, Cell, type Column, RecordTable } from '../../ui/components/RecordTable';
import { Section } from '../../ui/components/Section';
import { notifyDone, notifyFailure } from '../../ui/client/notify';
import { useFormat, useText } from '../../ui/client/preferences';
import { refresh, useFilters, useList } from '../../ui/client/records';
import { DiscardAnswersDialog } from './DiscardAnswersDialog';
import { answeredIn, Tally } from './outcomes';
import { Upload } from './Upload';

const EXAMPLE = new URL('../../../../examples/inquiries.csv', import.meta.url);

function EarlierRuns(): ReactElement {
  const text = useText();
  const format = useFormat();
  const { values, setPage } = useFilters();
  const [doomed, setDoomed] = useState<ListedRun>();
  const remove = useMutation({
    mutationFn: ({ id }: ListedRun) => api('DELETE', `/inquiries/${id}`),
    onSuccess: (_, { fileName }) => notifyDone(text(`${fileName} was deleted.`, `Se ha eliminado ${fileName}.`)),
    onError: notifyFailure,
    onSettled: () => {
      setDoomed(undefined);
      return refresh('inquiries');
    },
  });
  const standing = (run: ListedRun): string =>
    run.status === 'checking'
      ? text('Not started: check its columns', 'Sin iniciar: revise sus columnas')
      : text(`Under way: ${answeredIn(run)} answered`, `En curso: ${answeredIn(run)} respondidas`);
  const columns: Column<ListedRun>[] = [
    {
      title: text('File', 'Archivo'),
      cell: ({ id, fileName, createdAt, shared, mine, owner }) => (
        <Cell
          to={`/inquiries/${id}`}
          below={[
            format.dateTime(createdAt),
            shared && (mine ? text('Shared', 'Compartido') : `${text('Shared by', 'Compartido por')} ${owner.name}`),
          ]
            .filter(Boolean)
            .join(' · ')}
        >
          {fileName}
        </Cell>
      ),
    },
    { title: text('Rows', 'Filas'), cell: ({ total }) => total, visibleFrom: 'sm' },
    {
      title: text('Answers', 'Respuestas'),
      cell: (run) => (run.status === 'done' ? <Tally run={run} /> : standing(run)),
    },
  ];
  return (
    <Section flush title={text('My files, and those shared', 'Mis archivos y los compartidos')}>
      <RecordTable
        list={useList<ListedRun>('/inquiries', values)}
        columns={columns}
        onPage={setPage}
        actions={(run) =>
          run.mine && (
            <ActionMenu name={run.fileName}>
              <Menu.Item color="red" leftSection={<IconTrash size={16} aria-hidden />} onClick={() => setDoomed(run)}>
                {text('Delete it and its answers…', 'Eliminarlo con sus respuestas…')}
              </Menu.Item>
            </ActionMenu>
          )
        }
        empty={
          <EmptyState
            icon={IconTable}
            title={text('None yet', 'Aún no hay ninguno')}
            description={text(
              'Your files and their answers are kept here, for you alone until you share them.',
              'Aquí se guardan sus archivos y sus respuestas, solo para usted hasta que los comparta.',
            )}
          />
        }
      />
      {doomed && (
        <DiscardAnswersDialog
          run={doomed}
          title={text('Delete this file?', '¿Eliminar este archivo?')}
          confirm={text('Delete', 'Eliminar')}
          pending={remove.isPending}
          onConfirm={() => remove.mutate(doomed)}
          onClose={() => setDoomed(undefined)}
        >
          {doomed.status === 'checking'
            ? text(
                `${doomed.fileName} is deleted, with what you said of its columns. This cannot be undone.`,
                `Se eliminará ${doomed.fileName}, con lo que indicó de sus columnas. No se puede deshacer.`,
              )
            : text(
                `${doomed.fileName} is deleted, with its answers. This cannot be undone.`,
                `Se eliminará ${doomed.fileName}, con sus respuestas. No se puede deshacer.`,
              )}
        </DiscardAnswersDialog>
      )}
    </Section>
  );
}

export default function InquiriesPage(): ReactElement {
  const text = useText();
  const { rows, bytes } = INQUIRY_LIMITS;
  return (
    <Page
      title={text('Inquiries in bulk', 'Consultas en lote')}
      subtitle={text(
        'A spreadsheet with one application a row comes back with the best parts, the verdict and the reason beside each.',
        'Una hoja con una aplicación por fila vuelve con las mejores piezas, el dictamen y el motivo junto a cada una.',
      )}
      maxWidth={1240}
    >
      <Paper withBorder p="md">
        <Stack gap="md">
          <Upload />
          <Text size="sm" c="dimmed">
            {text(
              `Up to ${rows} rows and ${bytes / MEGABYTE} MB, headed in English, Spanish or German. `,
              `Hasta ${rows} filas y ${bytes / MEGABYTE} MB, con encabezados en español, inglés o alemán. `,
            )}
            <Anchor href={EXAMPLE.href} download="inquiries.csv" underline="always" inherit>
              {text('An example to fill in', 'Un ejemplo para rellenar')}
            </Anchor>
          </Text>
        </Stack>
      </Paper>
      <EarlierRuns />
    </Page>
  );
}
