import { Button, Code, Group, SimpleGrid, Stack, Table, Text } from '@mantine/core';
import { IconFilter } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import type { Entry } from '../../../src/modules/audit/audit.schemas';
import type { Customer } from '../../../src/modules/customers/customers.schemas';
import { Details } from '../shell/components/Details';
import { Dialog } from '../shell/components/Dialog';
import { usePreferences, useText } from '../shell/preferences';
import { useRecord } from '../shell/records';
import { actionWords, actorWords } from './actions';
import { changesOf } from './changes';
import { Subject } from './Subject';

export interface EntryDialogProps {
  entry: Entry;
  onSubject(id: string): void;
  onClose(): void;
}

/** The trail holds the id, which stays in sight; the name is today's. */
function CustomerNamed({ id }: { id: string }): ReactElement {
  const { data, isPlaceholderData } = useRecord<Customer>(`/customers/${encodeURIComponent(id)}`);
  return (
    <>
      {!isPlaceholderData && data?.name}
      <Text size="xs" c="dimmed">
        {id}
      </Text>
    </>
  );
}

export function EntryDialog({ entry, onSubject, onClose }: EntryDialogProps): ReactElement {
  const text = useText();
  const { language } = usePreferences();
  const { sequence, subject } = entry;
  const changes = changesOf(entry, language);
  const sides = (['before', 'after'] as const).filter((side) => entry[side] !== null);
  const compared = sides.length === 2;
  const titles = { before: text('Before', 'Antes'), after: text('After', 'Después') };
  return (
    <Dialog title={actionWords(entry.action, language)} size={760} onClose={onClose}>
      <Stack gap="md">
        <SimpleGrid cols={{ base: 1, xs: 2 }} verticalSpacing="xs">
          <Details
            entries={[
              [text('Who', 'Quién'), actorWords(entry.actor, language)],
              [text('When (UTC)', 'Cuándo (UTC)'), entry.at.replace('T', ' ').replace('Z', '')],
            ]}
          />
          <Details
            entries={[
              [text('Subject', 'Objeto'), <Subject key="subject" entry={entry} />],
              [text('Entry', 'Entrada'), `${sequence} · ${entry.action}`],
            ]}
          />
        </SimpleGrid>
        {changes.length > 0 && (
          <Table withTableBorder layout="fixed" verticalSpacing={6} style={{ overflowWrap: 'anywhere' }}>
            <Table.Thead bg="gray.0">
              <Table.Tr>
                <Table.Th w="40%">{text('Field', 'Campo')}</Table.Th>
                {sides.map((side) => (
                  <Table.Th key={side}>{compared ? titles[side] : text('Value', 'Valor')}</Table.Th>
                ))}
              </Table.Tr>
            </Table.Thead>
            <Table.Tbody>
              {changes.map((change) => {
                const changed = compared && change.before !== change.after;
                return (
                  <Table.Tr key={change.path} bg={changed ? 'yellow.0' : undefined}>
                    <Table.Td>{change.label ?? <Code>{change.path}</Code>}</Table.Td>
                    {sides.map((side) => (
                      <Table.Td
                        key={side}
                        fw={changed && side === 'after' ? 600 : undefined}
                        style={{ whiteSpace: 'pre-line' }}
                      >
                        {change.path === 'customerId' && change[side] ? (
                          <CustomerNamed id={change[side]} />
                        ) : (
                          (change[side] ?? '—')
                        )}
                      </Table.Td>
                    ))}
                  </Table.Tr>
                );
              })}
            </Table.Tbody>
          </Table>
        )}
        <Details entries={[['Hash', <Code key="hash">{entry.hash}</Code>]]} />
        <Group justify="flex-end" gap="xs">
          {subject && (
            <Button
              variant="default"
              leftSection={<IconFilter size={16} aria-hidden />}
              onClick={() => onSubject(subject.id)}
            >
              {text("This subject's history", 'Historial de este objeto')}
            </Button>
          )}
          <Button onClick={onClose}>{text('Done', 'Listo')}</Button>
        </Group>
      </Stack>
    </Dialog>
  );
}
