import { Checkbox, Table, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import type { TableEntry } from '../../../../../src/rules/language/rule-document';
import { fallbackRow, POLICY_COLUMNS, QUOTE_CASE_WORDS } from '../../../../../src/rulebook/quote-cases';
import { usePreferences, useText } from '../../../ui/client/preferences';
import { capitalised } from '../../../ui/words/field-words';
import { useDiagnostics, useEntryForm } from './form-context';
import { Problems } from './Problems';

/** The quote policy's cases and columns are fixed, so it is a grid of ticks and not a free table. */
export function PolicyRows(): ReactElement {
  const { entry, set } = useEntryForm();
  const { language } = usePreferences();
  const say = useText();
  const { columns, rows } = entry as TableEntry;
  const needs = columns
    .filter(({ name }) => Object.hasOwn(POLICY_COLUMNS, name))
    .map(({ name, label }) => ({ name, title: capitalised(label?.[language] || name) }));
  return (
    <div>
      <Text size="sm" c="dimmed" mb="xs">
        {say(
          'A line is held to every row that describes it. With no tick, it may be issued as it is. The greatest discount and the least margin are under Limits and constants.',
          'A cada línea se le aplican todas las filas que la describen. Sin ninguna marca, puede emitirse tal cual. El descuento máximo y el margen mínimo están en Límites y constantes.',
        )}
      </Text>
      <Table verticalSpacing={6} highlightOnHover>
        <Table.Thead>
          <Table.Tr>
            <Table.Th>{say('When, on a line…', 'Cuando, en una línea…')}</Table.Th>
            {needs.map(({ name, title }) => (
              <Table.Th key={name} ta="center" w="15%">
                {title}
              </Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {Object.entries(QUOTE_CASE_WORDS).map(([quoteCase, words]) => {
            const index = rows.findIndex((row) => row.case === quoteCase);
            const row = rows[index] ?? fallbackRow(quoteCase);
            return (
              <Table.Tr key={quoteCase}>
                <Table.Th scope="row" fw={400}>
                  {words[language]}
                </Table.Th>
                {needs.map(({ name, title }) => (
                  <Table.Td key={name}>
                    <Checkbox
                      aria-label={`${title}: ${words[language]}`}
                      w="fit-content"
                      mx="auto"
                      checked={row[name] === true}
                      onChange={({ target }) => {
                        const ticked = { ...row, [name]: target.checked };
                        set({ rows: index < 0 ? [...rows, ticked] : rows.with(index, ticked) });
                      }}
                    />
                  </Table.Td>
                ))}
              </Table.Tr>
            );
          })}
        </Table.Tbody>
      </Table>
      <Problems of={useDiagnostics('rows')} />
    </div>
  );
}
