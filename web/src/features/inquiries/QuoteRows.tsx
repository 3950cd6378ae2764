import { Checkbox, Group, NativeSelect, Pagination, Table, Text, TextInput } from '@mantine/core';
import { type ReactElement, useState } from 'react';
import type { AnsweredRow } from '../../../../src/modules/features/inquiries/inquiries.schemas';
import { MOST_QUANTITY } from '../../../../src/solver/inquiries/row-quantity';
import { useText } from '../../ui/client/preferences';
import { ToneBadge } from '../../ui/components/ToneBadge';
import { OUTCOME_LOOKS } from './outcomes';

export interface Choice {
  ticked: boolean;
  reference?: string;
  quantity: string;
}

interface Props {
  rows: AnsweredRow[];
  choices: Record<string, Choice>;
  onChange(ids: string[], change: Partial<Choice>): void;
}

const PAGE_SIZE = 50;

export function hasBadQuantity({ ticked, quantity }: Choice): boolean {
  return ticked && !(/^\d+$/.test(quantity.trim()) && Number(quantity) >= 1 && Number(quantity) <= MOST_QUANTITY);
}

function Row({ row, choices, onChange }: Omit<Props, 'rows'> & { row: AnsweredRow }): ReactElement {
  const text = useText();
  const choice = choices[row.id];
  const change = (what: Partial<Choice>): void => onChange([row.id], what);
  const offer = row.offers.find(({ reference }) => reference === choice.reference);
  const place = `${text('Row', 'Fila')} ${row.row}`;
  const badQuantity =
    (choice.quantity === '' && row.quantityProblem) || text('A whole number, from 1.', 'Un número entero, desde 1.');
  return (
    <Table.Tr style={{ verticalAlign: 'top' }}>
      <Table.Td pt={14}>
        <Checkbox
          aria-label={text(`Quote row ${row.row}`, `Ofertar la fila ${row.row}`)}
          disabled={!offer}
          checked={choice.ticked}
          onChange={({ target }) => change({ ticked: target.checked })}
        />
      </Table.Td>
      <Table.Td style={{ overflowWrap: 'anywhere' }}>
        <Text size="sm" fw={600}>
          {row.name || place}
        </Text>
        <Text size="xs" c="dimmed">
          {[row.sheet, place].filter(Boolean).join(', ')}
        </Text>
      </Table.Td>
      <Table.Td pt={14} style={{ whiteSpace: 'nowrap' }}>
        <ToneBadge look={OUTCOME_LOOKS[offer?.verdict ?? row.verdict]} />
      </Table.Td>
      {offer ? (
        <>
          <Table.Td>
            <NativeSelect
              aria-label={text(`Part of row ${row.row}`, `Pieza de la fila ${row.row}`)}
              disabled={!choice.ticked}
              data={[...new Set(row.offers.map(({ reference }) => reference))]}
              value={offer.reference}
              onChange={({ target }) => change({ reference: target.value })}
            />
            <Text size="xs" c="dimmed" mt={4}>
              {[offer.setting, offer.price].filter(Boolean).join(' · ')}
            </Text>
            {offer === row.offers[0] && offer.verdict !== 'pass' && <Text size="xs">{row.reason}</Text>}
          </Table.Td>
          <Table.Td>
            <TextInput
              aria-label={text(`Quantity of row ${row.row}`, `Cantidad de la fila ${row.row}`)}
              inputMode="numeric"
              disabled={!choice.ticked}
              value={choice.quantity}
              error={hasBadQuantity(choice) && badQuantity}
              onChange={({ target }) => change({ quantity: target.value })}
            />
          </Table.Td>
        </>
      ) : (
        <Table.Td colSpan={2}>
          <Text size="sm">{row.reason}</Text>
        </Table.Td>
      )}
    </Table.Tr>
  );
}

/** Every row of a run, with the part and the quantity that its line will have. */
export function QuoteRows({ rows, choices, onChange }: Props): ReactElement {
  const text = useText();
  const [page, setPage] = useState(1);
  const shown = rows.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE);
  const offered = shown.filter(({ offers }) => offers.length > 0).map(({ id }) => id);
  const ticked = offered.filter((id) => choices[id].ticked).length;
  return (
    <>
      <Table.ScrollContainer minWidth={760} type="native">
        <Table verticalSpacing="xs">
          <Table.Thead>
            <Table.Tr>
              <Table.Th w={40}>
                <Checkbox
                  aria-label={text('All rows of this page', 'Todas las filas de esta página')}
                  checked={ticked > 0 && ticked === offered.length}
                  indeterminate={ticked > 0 && ticked < offered.length}
                  onChange={() => onChange(offered, { ticked: ticked < offered.length })}
                />
              </Table.Th>
              <Table.Th w="22%">{text('Inquiry', 'Consulta')}</Table.Th>
              <Table.Th w={170}>{text('Verdict', 'Dictamen')}</Table.Th>
              <Table.Th>{text('Part', 'Pieza')}</Table.Th>
              <Table.Th w={190}>{text('Quantity', 'Cantidad')}</Table.Th>
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {shown.map((row) => (
              <Row key={row.id} row={row} choices={choices} onChange={onChange} />
            ))}
          </Table.Tbody>
        </Table>
      </Table.ScrollContainer>
      {rows.length > PAGE_SIZE && (
        <Group justify="center">
          <Pagination total={Math.ceil(rows.length / PAGE_SIZE)} value={page} onChange={setPage} withControls={false} />
        </Group>
      )}
    </>
  );
}
