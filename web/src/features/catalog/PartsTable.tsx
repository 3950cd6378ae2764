import { Anchor, Group, Table, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import type { Part } from '../../../../src/catalog/part';
import { KIND_LABELS } from '../../../../src/catalog/part-fields';
import type { ListedPart } from '../../../../src/modules/features/catalog/catalog.schemas';
import { BasisBadge } from '../../ui/result/Provenance';
import { DiscontinuedBadge } from '../../ui/components/DiscontinuedBadge';
import { usePreferences, useText } from '../../ui/client/preferences';
import { WarningsBadge } from './PartMarks';
import { useFigure } from './useFigure';
import { usePartLength } from './usePartLength';

// The font's own space is so narrow that 1 1/2 looks like 11/2.
export const FIGURE_CELL = { ta: 'right', style: { whiteSpace: 'nowrap', wordSpacing: '0.12em' } } as const;

function LengthCell({ part, length }: { part: Part; length?: number }): ReactElement {
  const { value, aside } = usePartLength()(part, length);
  return (
    <Table.Td {...FIGURE_CELL}>
      {value}
      {aside && (
        <Text size="xs" c="dimmed">
          {aside}
        </Text>
      )}
    </Table.Td>
  );
}

export function PartsTable({
  parts,
  onOpen,
}: {
  parts: readonly ListedPart[];
  onOpen(part: Part): void;
}): ReactElement {
  const text = useText();
  const figure = useFigure();
  const { language } = usePreferences();
  const torqueOf = ({ torque, points = [] }: Part): string => {
    const rated = points.flatMap((point) => point.torque ?? []);
    if (rated.length === 0) return figure(torque, 'N·m', 'down');
    return [...new Set([Math.min(...rated), Math.max(...rated)])].map((end) => figure(end, 'N·m', 'down')).join(' – ');
  };
  return (
    <Table.ScrollContainer minWidth={640} type="native">
      <Table highlightOnHover verticalSpacing={6}>
        <Table.Thead>
          <Table.Tr>
            <Table.Th>{text('Part', 'Pieza')}</Table.Th>
            <Table.Th visibleFrom="md">{text('Kind', 'Tipo')}</Table.Th>
            <Table.Th ta="right">{text('Inner Ø', 'Ø interior')}</Table.Th>
            <Table.Th ta="right">{text('Outer Ø', 'Ø exterior')}</Table.Th>
            <Table.Th ta="right">{text('Length', 'Longitud')}</Table.Th>
            <Table.Th ta="right">{text('Rated torque', 'Par nominal')}</Table.Th>
            <Table.Th>{text('Whose rating', 'Origen de los valores')}</Table.Th>
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {parts.map(({ part, warnings }) => (
            // A click on the button, by keyboard too, reaches the row.
            <Table.Tr key={part.reference} onClick={() => onOpen(part)} style={{ cursor: 'pointer' }}>
              <Table.Td>
                <Anchor component="button" type="button" size="sm" fw={600} ta="left" aria-haspopup="dialog">
                  {part.reference}
                </Anchor>
                <Text size="xs" c="dimmed">
                  {[part.maker, part.series, part.erpCode].filter(Boolean).join(' · ')}
                </Text>
              </Table.Td>
              <Table.Td visibleFrom="md">{KIND_LABELS[part.kind][language]}</Table.Td>
              <LengthCell part={part} length={part.innerDiameter} />
              <LengthCell part={part} length={part.outerDiameter} />
              <LengthCell part={part} length={part.length} />
              <Table.Td ta="right">{torqueOf(part)}</Table.Td>
              <Table.Td>
                <Group gap={4}>
                  <BasisBadge part={part} />
                  {part.discontinued && <DiscontinuedBadge />}
                  {warnings.length > 0 && <WarningsBadge />}
                </Group>
              </Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </Table.ScrollContainer>
  );
}
