import { Accordion, Box, Group, Paper, Text, Title } from '@mantine/core';
import { IconInfoCircle } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import type { ImportView } from '../../../../src/modules/features/imports/staging/imports.schemas';
import { useFormat, useText } from '../../ui/client/preferences';
import { VERDICT_LOOKS } from '../../ui/components/VerdictBadge';

type Line = ImportView['summary'][number];

function PartsOfLine({ parts, count, numbered }: Pick<Line, 'parts' | 'count'> & { numbered: boolean }): ReactElement {
  const text = useText();
  const more = useFormat().number(count - parts.length, 'exact');
  return (
    <Box component="ul" m={0} pl={30} fz="sm" style={{ columnWidth: 290, listStyle: 'none', overflowWrap: 'anywhere' }}>
      {parts.map(({ reference, row, written }) => (
        <li key={reference}>
          <Text span inherit c="dimmed">
            {numbered && row !== undefined && `${text('Row', 'Fila')} ${row} · `}
            {written !== undefined && `${written} → `}
          </Text>
          {reference}
        </li>
      ))}
      {count > parts.length && <li>{text(`and ${more} more`, `y ${more} más`)}</li>}
    </Box>
  );
}

/** What a file does to its parts, and what they still need. Each line opens on the parts that it holds for. */
export function PartsSummary({ lines, numbered = true }: { lines: Line[]; numbered?: boolean }): ReactElement {
  const text = useText();
  const format = useFormat();
  const matched = lines.findIndex(({ code, count }) => code === 'matched-by-size' && count <= 30);
  return (
    <Paper withBorder miw={0} style={{ overflow: 'clip' }}>
      <Title order={2} size="h5" px="md" py="sm">
        {text('What this file means for the parts', 'Qué supone este archivo para las piezas')}
      </Title>
      <Accordion multiple defaultValue={[String(matched)]}>
        {lines.map(({ tone, message, count, parts }, index) => {
          const Icon = tone === 'neutral' ? IconInfoCircle : VERDICT_LOOKS[tone].Icon;
          const color = tone === 'neutral' ? 'var(--mantine-color-dimmed)' : `var(--hubfit-${tone})`;
          const many = format.number(count, 'exact');
          return (
            <Accordion.Item
              key={index}
              value={String(index)}
              style={{ borderBottom: 0, borderTop: '1px solid var(--mantine-color-gray-2)' }}
            >
              <Accordion.Control styles={{ label: { paddingBlock: 8 } }}>
                <Group component="span" gap={10} wrap="nowrap" align="flex-start">
                  <Icon aria-hidden size={20} color={color} style={{ flex: 'none' }} />
                  <Text span size="sm" fw={600} miw={72} flex="none">
                    {count === 1 ? text('1 part', '1 pieza') : text(`${many} parts`, `${many} piezas`)}
                  </Text>{' '}
                  <Text span size="sm">
                    {message}
                  </Text>
                </Group>
              </Accordion.Control>
              <Accordion.Panel>
                <PartsOfLine parts={parts} count={count} numbered={numbered} />
              </Accordion.Panel>
            </Accordion.Item>
          );
        })}
      </Accordion>
    </Paper>
  );
}
