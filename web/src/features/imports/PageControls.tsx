import { ActionIcon, Button, Group, NativeSelect, Text } from '@mantine/core';
import { IconChevronLeft, IconChevronRight, IconCircleX, IconZoomIn, IconZoomOut } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import type { PdfOutline } from '../../../../src/modules/features/imports/staging/pdf-pages.schemas';
import { useText } from '../../ui/client/preferences';

const ZOOM = { least: 1, most: 3, step: 0.5 };

interface Props {
  outline: PdfOutline;
  pageCount: number;
  page: number;
  onPage(page: number): void;
  zoom: number;
  onZoom(zoom: number): void;
  onNextError?(): void;
}

/** Every page can be turned to, since the key to a table's letters is often on another. */
export function PageControls({ outline, pageCount, page, onPage, zoom, onZoom, onNextError }: Props): ReactElement {
  const text = useText();
  const found = new Map(outline.pages.map((one) => [one.page, one]));
  const option = (number: number): { value: string; label: string } => {
    const { tables = [], errors = 0 } = found.get(number) ?? {};
    const words = [
      text(`Page ${number} of ${pageCount}`, `Página ${number} de ${pageCount}`),
      ...new Set(tables.map(({ series }) => series ?? text('table', 'tabla'))),
      errors > 0 && (errors === 1 ? '1 error' : text(`${errors} errors`, `${errors} errores`)),
    ];
    return { value: String(number), label: words.filter(Boolean).join(' · ') };
  };
  const button = (label: string, Icon: typeof IconZoomIn, disabled: boolean, act: () => void): ReactElement => (
    <ActionIcon variant="default" size={30} aria-label={label} title={label} disabled={disabled} onClick={act}>
      <Icon size={16} aria-hidden />
    </ActionIcon>
  );
  return (
    <Group gap="xs" px="md" pb="sm">
      <Group gap={4} wrap="nowrap">
        {button(text('Previous page', 'Página anterior'), IconChevronLeft, page <= 1, () => onPage(page - 1))}
        <NativeSelect
          size="xs"
          w={250}
          aria-label={text('Page shown', 'Página mostrada')}
          data={Array.from({ length: pageCount }, (_, index) => option(index + 1))}
          value={String(page)}
          onChange={({ target }) => onPage(Number(target.value))}
        />
        {button(text('Next page', 'Página siguiente'), IconChevronRight, page >= pageCount, () => onPage(page + 1))}
      </Group>
      <Group gap={4} ml="sm">
        {button(text('Zoom out', 'Reducir'), IconZoomOut, zoom <= ZOOM.least, () => onZoom(zoom - ZOOM.step))}
        <Text size="xs" w={42} ta="center">
          {100 * zoom} %
        </Text>
        {button(text('Zoom in', 'Ampliar'), IconZoomIn, zoom >= ZOOM.most, () => onZoom(zoom + ZOOM.step))}
      </Group>
      {onNextError && (
        <Button
          variant="default"
          size="xs"
          ml="auto"
          c="var(--hubfit-fail)"
          leftSection={<IconCircleX size={16} aria-hidden />}
          onClick={onNextError}
        >
          {text('Go to the next error', 'Ir al siguiente error')}
        </Button>
      )}
    </Group>
  );
}
