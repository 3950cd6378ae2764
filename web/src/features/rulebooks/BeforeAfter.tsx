import { Code, Table } from '@mantine/core';
import type { ReactElement, ReactNode } from 'react';
import { useText } from '../../ui/client/preferences';
import { capitalised } from '../../ui/words/field-words';
import classes from './rules.module.css';

export interface Pair {
  label: string;
  before: string | null;
  after: string | null;
  /** The sides are formulas. */
  code?: boolean;
}

/** Marks the words from the first that differs from `other` to the last. */
function marked(value: string | null, other: string | null, side: 'before' | 'after'): ReactNode {
  if (value === null) return '—';
  if (other === null) return value;
  const [words, others] = [value.split(' '), other.split(' ')];
  const shortest = Math.min(words.length, others.length);
  let [start, end] = [0, 0];
  while (start < shortest && words[start] === others[start]) start++;
  while (start + end < shortest && words.at(-1 - end) === others.at(-1 - end)) end++;
  const differing = words.slice(start, words.length - end).join(' ');
  const Mark = side === 'before' ? 'del' : 'ins';
  return (
    <>
      {words.slice(0, start).join(' ')} {differing && <Mark className={classes[side]}>{differing}</Mark>}{' '}
      {words.slice(words.length - end).join(' ')}
    </>
  );
}

function setAs(code: boolean | undefined, content: ReactNode): ReactNode {
  return code ? (
    <Code bg="none" p={0}>
      {content}
    </Code>
  ) : (
    content
  );
}

export function BeforeAfter({ pairs, headings }: { pairs: Pair[]; headings?: [string, string] }): ReactElement | null {
  const text = useText();
  if (pairs.length === 0) return null;
  const [first, second] = headings ?? [text('Before', 'Antes'), text('After', 'Después')];
  // Something wholly new, or wholly gone, has only one side to show.
  const hasBefore = headings !== undefined || pairs.some(({ before }) => before !== null);
  const hasAfter = headings !== undefined || pairs.some(({ after }) => after !== null);
  return (
    <Table layout="fixed" mt={6} verticalSpacing={5} horizontalSpacing="xs" className={classes.sides}>
      <Table.Thead bg="gray.0">
        <Table.Tr>
          <Table.Th w="30%">{text('What', 'Qué')}</Table.Th>
          {hasBefore && <Table.Th>{first}</Table.Th>}
          {hasAfter && <Table.Th>{second}</Table.Th>}
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {pairs.map(({ label, before, after, code }, index) => (
          <Table.Tr key={index}>
            <Table.Th scope="row" fw={400}>
              {capitalised(label)}
            </Table.Th>
            {hasBefore && <Table.Td>{setAs(code, marked(before, after, 'before'))}</Table.Td>}
            {hasAfter && <Table.Td>{setAs(code, marked(after, before, 'after'))}</Table.Td>}
          </Table.Tr>
        ))}
      </Table.Tbody>
    </Table>
  );
}
