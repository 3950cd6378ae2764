import { Center, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import type { ImportView } from '../../../../src/modules/features/imports/staging/imports.schemas';
import type { PageRow, PdfOutline, PdfPage } from '../../../../src/modules/features/imports/staging/pdf-pages.schemas';
import { api } from '../../ui/client/api';
import { usePreferences, useText } from '../../ui/client/preferences';
import { Loaded } from '../../ui/components/Loaded';
import { ChosenRow } from './ChosenRow';
import classes from './page-check.module.css';
import { PageControls } from './PageControls';
import { PagePicture } from './PagePicture';
import { PageRows } from './PageRows';
import { type RowFocus, toneOf } from './row-marks';
import { usePdfDocument } from './usePdfDocument';

/** A page, and the row chosen on it: by its order there, or by its box, or the first with an error. */
export interface Spot {
  page: number;
  row?: number | number[] | 'error';
}

/** Where checking starts: at an error, or else at the first table. */
export function firstSpot({ pages }: PdfOutline): Spot {
  const faulty = pages.find(({ errors }) => errors > 0);
  return faulty ? { page: faulty.page, row: 'error' } : { page: pages.find(({ read }) => read)?.page ?? 1 };
}

const hasError = (row: PageRow): boolean => toneOf(row) === 'fail';

function rowAt(rows: PageRow[], row: Spot['row']): PageRow | undefined {
  if (row === 'error') return rows.find(hasError);
  return rows.find(({ box }, index) => row === index || (Array.isArray(row) && box.join() === row.join()));
}

interface Props {
  view: ImportView;
  outline: PdfOutline;
  spot: Spot;
  onSpot(spot: Spot): void;
}

/** A page of the PDF beside the rows read from it. */
export function PageCheck({ view, outline, spot, onSpot }: Props): ReactElement {
  const text = useText();
  const { language } = usePreferences();
  const file = usePdfDocument(view.id);
  const [zoom, setZoom] = useState(1);
  const [pointed, point] = useState<PageRow>();
  const { page } = spot;
  const path = `/imports/${view.id}/pdf-page?page=${page}`;
  const query = useQuery({
    queryKey: ['imports', path, view.version, view.status, language],
    queryFn: ({ signal }) => api<PdfPage>('GET', path, undefined, { signal }),
    enabled: view.status !== 'reading',
  });
  const rows = query.data?.tables.flatMap((table) => table.rows) ?? [];
  const chosen = rowAt(rows, spot.row);
  const focus: RowFocus = { pointed, chosen, point, choose: (row) => onSpot({ page, row: rows.indexOf(row) }) };
  const faulty = outline.pages.filter(({ errors }) => errors > 0);
  const goToNextError = (): void => {
    const below = rows.slice(chosen ? rows.indexOf(chosen) + 1 : 0).find(hasError);
    if (below) focus.choose(below);
    else onSpot({ page: (faulty.find((other) => other.page > page) ?? faulty[0]).page, row: 'error' });
  };
  const isLeftOut = outline.pages.some((other) => other.page === page && !other.read);
  return (
    <>
      <PageControls
        outline={outline}
        pageCount={file.pdf?.numPages ?? outline.pageCount ?? page}
        page={page}
        onPage={(next) => onSpot({ page: next })}
        zoom={zoom}
        onZoom={setZoom}
        onNextError={faulty.length > 0 ? goToNextError : undefined}
      />
      <div className={classes.panes}>
        <PagePicture file={file} page={page} zoom={zoom} rows={rows} focus={focus} />
        <div className={classes.reading}>
          <Loaded query={query}>
            {({ tables }) =>
              tables.length === 0 ? (
                <Center flex={1} p="md" c="dimmed" fz="sm">
                  {isLeftOut
                    ? text('This page is left out.', 'Esta página se omite.')
                    : text('No rows were read from this page.', 'No se ha leído ninguna fila de esta página.')}
                </Center>
              ) : (
                <>
                  <PageRows key={page} tables={tables} terms={view.terms} focus={focus} />
                  <div
                    className={classes.chosen}
                    role="region"
                    aria-label={text('Chosen row', 'Fila elegida')}
                    tabIndex={0}
                  >
                    {chosen ? (
                      <ChosenRow view={view} row={chosen} />
                    ) : (
                      <Text size="sm" c="dimmed">
                        {text(
                          'Choose a row, here or on the page, to see what is stored for it.',
                          'Elija una fila, aquí o en la página, para ver qué se guarda de ella.',
                        )}
                      </Text>
                    )}
                  </div>
                </>
              )
            }
          </Loaded>
        </div>
      </div>
    </>
  );
}
