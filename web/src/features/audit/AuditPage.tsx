import { Box, Button, Menu, Paper, Text } from '@mantine/core';
import { IconDownload, IconFlag, IconShieldCheck } from '@tabler/icons-react';
import { type ReactElement, useState } from 'react';
import { useSearchParams } from 'react-router';
import type { Entry } from '../../../../src/modules/features/audit/audit.schemas';
import { queryString } from '../../ui/client/api';
import { EmptyState } from '../../ui/components/EmptyState';
import { Page } from '../../ui/components/Page';
import { Cell, RecordTable } from '../../ui/components/RecordTable';
import { regionalSeparator } from '../../ui/client/csv-separator';
import { useFormat, usePreferences, useText } from '../../ui/client/preferences';
import { useFilters, useList } from '../../ui/client/records';
import { CheckpointDialog } from './CheckpointDialog';
import { EntryDialog } from './AuditEntryDialog';
import { FILTER_NAMES, FilterBar } from './FilterBar';
import { Subject } from './Subject';
import { VerifyDialog } from './VerifyDialog';

/** A day in the reader's time zone as an instant. Anything else goes as it is, for the server to judge. */
function instantOf(day: string, time: string): string {
  const moment = new Date(`${day}T${time}`);
  return Number.isNaN(moment.getTime()) ? day : moment.toISOString();
}

export default function AuditPage(): ReactElement {
  const text = useText();
  const format = useFormat();
  const { language } = usePreferences();
  const [, setAddress] = useSearchParams();
  const filters = useFilters(...FILTER_NAMES);
  const { page, from, to, ...others } = filters.values;
  const filter = { ...others, from: instantOf(from, '00:00:00.000'), to: instantOf(to, '23:59:59.999') };
  const list = useList<Entry>('/audit', { ...filter, page });
  const [open, setOpen] = useState<Entry | 'verify' | 'checkpoint'>();
  const close = () => setOpen(undefined);
  // A tampered time must not take the page down.
  const when = (at: string) => (Number.isNaN(Date.parse(at)) ? at : format.dateTime(at));

  return (
    <Page
      title={text('Audit trail', 'Registro de auditoría')}
      subtitle={text(
        'Who did what, and when: changes, sign-ins and refusals.',
        'Quién hizo qué y cuándo: cambios, inicios de sesión y denegaciones.',
      )}
      maxWidth={1280}
      actions={
        <>
          <Menu position="bottom-end" shadow="md" withInitialFocusPlaceholder={false}>
            <Menu.Target>
              <Button variant="default" leftSection={<IconDownload size={16} aria-hidden />}>
                {text('Export', 'Exportar')}
              </Button>
            </Menu.Target>
            <Menu.Dropdown>
              <Menu.Item
                component="a"
                download
                href={`/api/v1/audit/export.csv${queryString({ ...filter, language, columns: 'plain', separator: regionalSeparator() })}`}
              >
                {text('These entries, for a spreadsheet (CSV)', 'Estas entradas, para una hoja de cálculo (CSV)')}
              </Menu.Item>
              <Menu.Item component="a" download href="/api/v1/audit/export.jsonl">
                {text('The whole chain, for an auditor (JSON Lines)', 'Toda la cadena, para un auditor (JSON Lines)')}
              </Menu.Item>
            </Menu.Dropdown>
          </Menu>
          <Button
            variant="default"
            leftSection={<IconFlag size={16} aria-hidden />}
            onClick={() => setOpen('checkpoint')}
          >
            {text('Checkpoint', 'Punto de control')}
          </Button>
          <Button leftSection={<IconShieldCheck size={16} aria-hidden />} onClick={() => setOpen('verify')}>
            {text('Verify', 'Verificar')}
          </Button>
        </>
      }
    >
      <Paper withBorder>
        <FilterBar
          filters={filters}
          subjectName={list.data?.items.find(({ subject }) => subject?.id === filter.subject)?.subject?.name}
        />
        <RecordTable
          list={list}
          columns={[
            {
              title: text('When', 'Cuándo'),
              visibleFrom: 'sm',
              cell: ({ at, sequence }) => (
                <Box w={160}>
                  <Cell below={text(`Entry ${sequence}`, `Entrada ${sequence}`)}>{when(at)}</Cell>
                </Box>
              ),
            },
            {
              title: text('What happened', 'Qué ocurrió'),
              cell: ({ sentence, at }) => (
                <Cell>
                  {sentence}
                  <Text size="xs" c="dimmed" hiddenFrom="sm">
                    {when(at)}
                  </Text>
                </Cell>
              ),
            },
            {
              title: text('Subject', 'Objeto'),
              visibleFrom: 'sm',
              cell: (entry) => (
                <Box w={180}>
                  <Cell>
                    <Subject entry={entry} />
                  </Cell>
                </Box>
              ),
            },
          ]}
          actions={(entry) => (
            <Button
              variant="subtle"
              size="compact-sm"
              aria-label={text(`Details of entry ${entry.sequence}`, `Detalles de la entrada ${entry.sequence}`)}
              onClick={() => setOpen(entry)}
            >
              {text('Details', 'Detalles')}
            </Button>
          )}
          empty={<EmptyState title={text('Nothing is recorded yet', 'Aún no hay nada registrado')} />}
          onPage={filters.setPage}
          onClear={filters.clear}
        />
      </Paper>
      {open === 'verify' && <VerifyDialog onClose={close} />}
      {open === 'checkpoint' && <CheckpointDialog onClose={close} />}
      {typeof open === 'object' && (
        <EntryDialog
          entry={open}
          onSubject={(subject) => {
            setAddress({ subject });
            close();
          }}
          onClose={close}
        />
      )}
    </Page>
  );
}
