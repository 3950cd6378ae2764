import { UnstyledButton } from '@mantine/core';
import { IconAlertTriangle, IconCircleX } from '@tabler/icons-react';
import type { KeyboardEvent, ReactElement } from 'react';
import { DRAWING_PREFIX } from '../../../../src/catalog/part';
import type { ImportView } from '../../../../src/modules/features/imports/staging/imports.schemas';
import type { PageRow, PageTable } from '../../../../src/modules/features/imports/staging/pdf-pages.schemas';
import { useText } from '../../ui/client/preferences';
import classes from './page-check.module.css';
import { type RowFocus, rowMarks, toneOf, useChosenInSight } from './row-marks';

const STEPS: Partial<Record<string, number>> = { ArrowDown: 1, ArrowUp: -1 };

function RowSign({ row }: { row: PageRow }): ReactElement | null {
  const text = useText();
  const tone = toneOf(row);
  if (!tone) return null;
  const [Icon, label] =
    tone === 'fail' ? [IconCircleX, text('Error', 'Error')] : [IconAlertTriangle, text('Warning', 'Aviso')];
  return <Icon size={13} role="img" aria-label={label} color={`var(--hubfit-${tone})`} />;
}

interface Props {
  tables: PageTable[];
  terms: ImportView['terms'];
  focus: RowFocus;
}

/** The cells read from a page, in its own order, with what each column was taken for as its heading's tooltip. */
export function PageRows({ tables, terms, focus }: Props): ReactElement {
  const text = useText();
  const pane = useChosenInSight(focus.chosen);
  const all = tables.flatMap(({ rows }) => rows);
  const meaning = (field: string | null): string => {
    if (field === null) return text('not read', 'no se lee');
    if (field.startsWith(DRAWING_PREFIX)) return text('drawing', 'cota');
    return terms.find((term) => term.field === field)?.label ?? text('attribute', 'atributo');
  };
  const step = (event: KeyboardEvent, from: PageRow): void => {
    const index = all.indexOf(from) + (STEPS[event.key] ?? NaN);
    if (!all[index]) return;
    event.preventDefault();
    focus.choose(all[index]);
    pane.current?.querySelectorAll('button')[index].focus({ preventScroll: true });
  };
  return (
    <div ref={pane} className={classes.rows} role="region" aria-label={text('Rows read', 'Filas leídas')}>
      {tables.map(({ series, columns, rows }, index) => (
        <table key={index} data-code>
          {series && tables.length > 1 && <caption>{series}</caption>}
          <thead>
            <tr>
              <th scope="col">{text('Row', 'Fila')}</th>
              {columns.map(({ key, field, unit }) => (
                <th key={key} scope="col" title={meaning(field)} data-unread={field === null || undefined}>
                  {key}
                  {unit && !key.includes(unit) && <small>{unit}</small>}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <tr key={row.row} {...rowMarks(row, focus)}>
                <th scope="row">
                  <UnstyledButton
                    aria-pressed={row === focus.chosen}
                    tabIndex={row === (focus.chosen ?? all[0]) ? 0 : -1}
                    onKeyDown={(event) => step(event, row)}
                  >
                    {row.row}
                    <RowSign row={row} />
                  </UnstyledButton>
                </th>
                {columns.map(({ key, field }, column) => (
                  <td
                    key={key}
                    data-unread={field === null || undefined}
                    data-faulty={row.problems.some((problem) => problem.column === key) || undefined}
                  >
                    {row.cells[column]}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      ))}
    </div>
  );
}
