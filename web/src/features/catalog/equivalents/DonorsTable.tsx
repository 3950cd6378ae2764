import { Anchor, Radio, Table, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { partLengthWords, partSizeWords } from '../../../../../src/catalog/size-words';
import type { Equivalent } from '../../../../../src/modules/features/catalog/equivalents/equivalents.schemas';
import { usePreferences, useText } from '../../../ui/client/preferences';
import { partLink } from '../part-links';
import { FIGURE_CELL } from '../PartsTable';
import { useFigure } from '../useFigure';
import { DonorCapacity, DonorDifferences, DonorMaker, PassedOver } from './DonorFacts';

/** By reference, for the parts that do not take their likest donor. Null is none. */
export type Choices = ReadonlyMap<string, string | null>;

interface Choosing {
  choices: Choices;
  /** Left out for one who may only look. */
  onChoose?(equivalent: Equivalent, donor: string | null): void;
}

function PartRows({ equivalent, choices, onChoose }: Choosing & { equivalent: Equivalent }): ReactElement {
  const text = useText();
  const figure = useFigure();
  const { language, system } = usePreferences();
  const { reference, donors, length, flangeDiameter } = equivalent;
  const chosen = choices.has(reference) ? choices.get(reference) : donors[0]?.reference;
  const option = (donor: string | null, label: string): ReactElement =>
    onChoose ? (
      <Radio
        name={reference}
        label={label}
        aria-label={`${reference}: ${label}`}
        checked={chosen === donor}
        onChange={() => onChoose(equivalent, donor)}
      />
    ) : (
      <Text size="sm">{label}</Text>
    );
  const part = (
    <Table.Th scope="rowgroup" rowSpan={donors.length + 1} fw={400} tt="none" bg="var(--mantine-color-body)">
      <Anchor component={Link} to={partLink(reference)} size="sm" fw={600}>
        {reference}
      </Anchor>
      <Text size="xs" c="dimmed">
        {partSizeWords(equivalent, { language, system }, length)}
      </Text>
      {flangeDiameter !== undefined && (
        <Text size="xs" c="dimmed">
          {text('flange', 'brida')} {partLengthWords(equivalent, flangeDiameter, { language, system })}
        </Text>
      )}
    </Table.Th>
  );
  const mayDecline = onChoose && donors.length > 0;
  return (
    <Table.Tbody style={{ borderTop: '1px solid var(--mantine-color-gray-3)', verticalAlign: 'top' }}>
      {donors.map((donor, index) => (
        <Table.Tr
          key={donor.reference}
          bg={donor.reference === chosen ? 'color-mix(in srgb, var(--mantine-primary-color-filled) 5%, white)' : undefined}
        >
          {index === 0 && part}
          <Table.Td>
            {option(donor.reference, donor.reference)}
            <Text size="xs" c="dimmed" pl={onChoose ? 32 : 0}>
              <DonorMaker donor={donor} />
            </Text>
          </Table.Td>
          <Table.Td>
            <DonorDifferences donor={donor} />
          </Table.Td>
          {(['torque', 'axialForce'] as const).map((of) => (
            <Table.Td key={of} {...FIGURE_CELL}>
              <DonorCapacity donor={donor} of={of} />
            </Table.Td>
          ))}
          <Table.Td {...FIGURE_CELL}>{figure(donor.shaftPressure, 'N/mm²')}</Table.Td>
          <Table.Td {...FIGURE_CELL}>{figure(donor.hubPressure, 'N/mm²')}</Table.Td>
        </Table.Tr>
      ))}
      <Table.Tr>
        {donors.length === 0 && part}
        <Table.Td>
          {mayDecline && option(null, text('None', 'Ninguna'))}
          {donors.length === 0 && text('No equivalent', 'Sin equivalente')}
        </Table.Td>
        <Table.Td colSpan={5}>
          <PassedOver equivalent={equivalent} />
        </Table.Td>
      </Table.Tr>
    </Table.Tbody>
  );
}

export function DonorsTable({ equivalents, ...choosing }: Choosing & { equivalents: Equivalent[] }): ReactElement {
  const text = useText();
  return (
    <Table.ScrollContainer minWidth={900} type="native">
      <Table verticalSpacing={6} horizontalSpacing="sm" withRowBorders={false}>
        <Table.Thead>
          <Table.Tr>
            <Table.Th>{text('Part', 'Pieza')}</Table.Th>
            <Table.Th>{text('Borrows from', 'Toma los valores de')}</Table.Th>
            <Table.Th>{text('How it differs', 'En qué difiere')}</Table.Th>
            <Table.Th ta="right">{text('Torque', 'Par')}</Table.Th>
            <Table.Th ta="right">{text('Axial force', 'Fuerza axial')}</Table.Th>
            <Table.Th ta="right">{text('Shaft pressure', 'Presión en el eje')}</Table.Th>
            <Table.Th ta="right">{text('Hub pressure', 'Presión en el cubo')}</Table.Th>
          </Table.Tr>
        </Table.Thead>
        {equivalents.map((equivalent) => (
          <PartRows key={equivalent.reference} equivalent={equivalent} {...choosing} />
        ))}
      </Table>
    </Table.ScrollContainer>
  );
}
