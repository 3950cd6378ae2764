import { Button, Center, Loader, Stack, Text } from '@mantine/core';
import { useDebouncedValue, useElementSize } from '@mantine/hooks';
import type { PDFDocumentProxy } from 'pdfjs-dist';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import type { PageRow } from '../../../../src/modules/features/imports/staging/pdf-pages.schemas';
import { useText } from '../../ui/client/preferences';
import classes from './page-check.module.css';
import { type RowFocus, rowMarks, useChosenInSight } from './row-marks';
import type { usePdfDocument } from './usePdfDocument';

/** The largest canvas that a phone's browser draws. */
const MOST_PIXELS = 16_000_000;
const RESIZE_PAUSE_MS = 100;

interface Drawn {
  page: number;
  /** In points. None if the page could not be drawn. */
  size?: { width: number; height: number };
}

/** Off the screen, so that the last picture stays until this one is whole. */
async function draw(
  pdf: PDFDocumentProxy,
  number: number,
  width: number,
  signal: AbortSignal,
): Promise<Pick<Drawn, 'size'> & { canvas: HTMLCanvasElement }> {
  const page = await pdf.getPage(number);
  signal.throwIfAborted();
  const size = page.getViewport({ scale: 1 });
  const sharp = (width * Math.max(2, window.devicePixelRatio)) / size.width;
  const viewport = page.getViewport({ scale: Math.min(sharp, Math.sqrt(MOST_PIXELS / size.width / size.height)) });
  const canvas = Object.assign(document.createElement('canvas'), { width: viewport.width, height: viewport.height });
  const task = page.render({ canvas, viewport });
  signal.addEventListener('abort', () => task.cancel());
  await task.promise;
  page.cleanup();
  return { canvas, size };
}

interface Props {
  file: ReturnType<typeof usePdfDocument>;
  page: number;
  /** 1 fits the pane's width. */
  zoom: number;
  rows: PageRow[];
  focus: RowFocus;
}

/** A page of the PDF, with a box on each row that was read from it. */
export function PagePicture({ file: { pdf, failed, retry }, page, zoom, rows, focus }: Props): ReactElement {
  const text = useText();
  const picture = useRef<HTMLDivElement>(null);
  const { ref: sheet, width: shownWidth } = useElementSize<HTMLDivElement>();
  const [width] = useDebouncedValue(Math.round(shownWidth), RESIZE_PAUSE_MS);
  const [drawn, setDrawn] = useState<Drawn>();
  const pane = useChosenInSight(focus.chosen, drawn);
  useEffect(() => {
    if (!pdf || width === 0) return;
    const stop = new AbortController();
    draw(pdf, page, width, stop.signal).then(
      ({ canvas, size }) => {
        if (stop.signal.aborted) return;
        picture.current?.replaceChildren(canvas);
        setDrawn({ page, size });
      },
      () => stop.signal.aborted || setDrawn({ page }),
    );
    return () => stop.abort();
  }, [pdf, page, width]);

  const size = drawn?.page === page ? drawn.size : undefined;
  const cannotShow = failed || (drawn?.page === page && !size);
  const label = text(`Page ${page} of the PDF`, `Página ${page} del PDF`);
  const share = (length: number, whole: number): string => `${(100 * length) / whole}%`;
  return (
    <div
      ref={pane}
      className={classes.picture}
      role="region"
      aria-label={label}
      aria-busy={!size && !cannotShow}
      tabIndex={0}
    >
      <div ref={sheet} className={classes.sheet} style={{ width: `${100 * zoom}%`, opacity: size ? 1 : 0 }}>
        <div ref={picture} />
        {size &&
          rows.map((row, index) => {
            const [left, top, across, down] = row.box;
            const style = {
              left: share(left, size.width),
              top: share(top, size.height),
              width: share(across, size.width),
              height: share(down, size.height),
            };
            return (
              <div key={index} className={classes.box} style={style} data-row={row.row} {...rowMarks(row, focus)} />
            );
          })}
      </div>
      {!size && (
        <Center pos="absolute" inset={0} p="md">
          {cannotShow ? (
            <Stack align="center" gap="xs">
              <Text size="sm" ta="center">
                {text(
                  'The page cannot be shown here. Compare the rows with the file in a PDF viewer.',
                  'La página no se puede mostrar aquí. Coteje las filas con el archivo en un visor de PDF.',
                )}
              </Text>
              <Button variant="default" size="xs" onClick={retry}>
                {text('Try again', 'Reintentar')}
              </Button>
            </Stack>
          ) : (
            <Loader size="sm" />
          )}
        </Center>
      )}
    </div>
  );
}
