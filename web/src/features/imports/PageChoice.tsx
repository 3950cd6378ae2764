import { Button, Checkbox, Chip, Group, NativeSelect, Table, Text, TextInput } from '@mantine/core';
import { IconEye } from '@tabler/icons-react';
import { type ReactElement, useState } from 'react';
import { KINDS } from '../../../../src/catalog/kinds';
import { KIND_LABELS } from '../../../../src/catalog/part-fields';
import type { ImportView } from '../../../../src/modules/features/imports/staging/imports.schemas';
import type { PdfOutline } from '../../../../src/modules/features/imports/staging/pdf-pages.schemas';
import { useFormat, usePreferences, useText } from '../../ui/client/preferences';
import { Dialog } from '../../ui/components/Dialog';
import { Section } from '../../ui/components/Section';
import { capitalised } from '../../ui/words/field-words';
import type { MappingDraft } from './useImport';
import { firstSpot, PageCheck, type Spot } from './PageCheck';
import { isAmong, pagesInWords, seriesOf, withSeriesValue } from './page-choices';

interface Props {
  view: ImportView;
  outline: PdfOutline;
  draft: MappingDraft;
}

/** Sent only once it is whole: half a range would be refused. */
function TypedPages({ draft: { mapping, change } }: Pick<Props, 'draft'>): ReactElement {
  const text = useText();
  const [typed, setTyped] = useState<string>();
  const send = (): void => {
    if (typed !== undefined) change({ ...mapping, pages: typed.trim() || undefined });
    setTyped(undefined);
  };
  return (
    <TextInput
      size="xs"
      w={190}
      label={text('Pages to read', 'Páginas que leer')}
      placeholder={text('All, or as in 7-8, 10', 'Todas, o como 7-8, 10')}
      value={typed ?? mapping.pages ?? ''}
      onChange={({ target }) => setTyped(target.value)}
      onBlur={send}
      onKeyDown={({ key }) => key === 'Enter' && send()}
    />
  );
}

function SeriesTable({
  view,
  outline,
  draft: { mapping, change },
  onShow,
}: Props & { onShow(page: number): void }): ReactElement {
  const text = useText();
  const format = useFormat();
  const { language } = usePreferences();
  const all = outline.pages.map(({ page }) => page);
  // A mapping cannot name no page, so "none" is held here until one is ticked.
  const [clearedFrom, setClearedFrom] = useState<{ pages?: string }>();
  const isCleared = clearedFrom !== undefined && clearedFrom.pages === mapping.pages;
  const picked = isCleared ? [] : all.filter((page) => isAmong(page, mapping.pages));
  const pick = (pages: number[], wanted: boolean): void => {
    const next = all.filter((page) => (pages.includes(page) ? wanted : picked.includes(page)));
    setClearedFrom(next.length === 0 ? { pages: mapping.pages } : undefined);
    if (next.length > 0) change({ ...mapping, pages: pagesInWords(next) });
  };
  const tick = (pages: number[], label: string): ReactElement => {
    const count = pages.filter((page) => picked.includes(page)).length;
    return (
      <Checkbox
        size="xs"
        aria-label={label}
        checked={count === pages.length}
        indeterminate={count > 0 && count < pages.length}
        onChange={() => pick(pages, count < pages.length)}
      />
    );
  };
  const isOfParts = view.subject === 'parts';
  const kinds = KINDS.map((value) => ({ value, label: capitalised(KIND_LABELS[value][language]) }));
  return (
    <Table.ScrollContainer minWidth={860} type="native">
      <Table verticalSpacing={4} horizontalSpacing="md">
        <Table.Thead bg="gray.0">
          <Table.Tr>
            <Table.Th w={1}>{tick(all, text('Every series', 'Todas las series'))}</Table.Th>
            <Table.Th>{text('Series', 'Serie')}</Table.Th>
            <Table.Th>{text('Pages', 'Páginas')}</Table.Th>
            <Table.Th ta="right">{text('Rows', 'Filas')}</Table.Th>
            {isOfParts && <Table.Th w={190}>{text('Name in the catalogue', 'Nombre en el catálogo')}</Table.Th>}
            {isOfParts && <Table.Th w={250}>{text('Kind', 'Tipo')}</Table.Th>}
            <Table.Td w={1} />
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {seriesOf(outline).map(({ series, pages, rows }) => {
            const name = series ?? text('No title', 'Sin título');
            const bound = (field: string): object => ({
              size: 'xs',
              value: mapping.bySeries?.[series ?? '']?.[field] ?? '',
              onChange: ({ target }: { target: { value: string } }) =>
                change(withSeriesValue(mapping, series ?? '', field, target.value)),
            });
            return (
              <Table.Tr key={series ?? ''}>
                <Table.Td>{tick(pages, text(`Read ${name}`, `Leer ${name}`))}</Table.Td>
                <Table.Th scope="row" data-code>
                  {name}
                </Table.Th>
                <Table.Td>
                  <Group gap={4}>
                    {pages.map((page) => (
                      <Chip
                        key={page}
                        size="xs"
                        variant="light"
                        aria-label={text(`Read page ${page}`, `Leer la página ${page}`)}
                        checked={picked.includes(page)}
                        onChange={(wanted) => pick([page], wanted)}
                      >
                        {page}
                      </Chip>
                    ))}
                  </Group>
                </Table.Td>
                <Table.Td ta="right">{format.number(rows, 'exact')}</Table.Td>
                {isOfParts && (
                  <>
                    <Table.Td>
                      <TextInput
                        {...bound('series')}
                        aria-label={text(`Name of ${name}`, `Nombre de ${name}`)}
                        placeholder={mapping.set?.series ?? series ?? undefined}
                      />
                    </Table.Td>
                    <Table.Td>
                      <NativeSelect
                        {...bound('kind')}
                        aria-label={text(`Kind of ${name}`, `Tipo de ${name}`)}
                        data={[{ value: '', label: text('As for the whole file', 'El de todo el archivo') }, ...kinds]}
                      />
                    </Table.Td>
                  </>
                )}
                <Table.Td>
                  <Button
                    variant="subtle"
                    size="compact-xs"
                    leftSection={<IconEye size={14} aria-hidden />}
                    aria-label={text(`See ${name}`, `Ver ${name}`)}
                    onClick={() => onShow(pages[0])}
                  >
                    {text('See', 'Ver')}
                  </Button>
                </Table.Td>
              </Table.Tr>
            );
          })}
        </Table.Tbody>
      </Table>
      {isCleared && (
        <Text size="sm" px="md" py="xs" c="var(--hubfit-review)" role="alert">
          {text(
            'Tick at least one. Until then, the pages chosen before are read.',
            'Marque al menos una. Hasta entonces se leen las páginas elegidas antes.',
          )}
        </Text>
      )}
    </Table.ScrollContainer>
  );
}

/** The series that a PDF was found to hold, from which the admin picks. */
export function PageChoice({ view, outline, draft }: Props): ReactElement {
  const text = useText();
  const [spot, setSpot] = useState<Spot>();
  const hasTables = outline.pages.length > 0;
  return (
    <Section
      flush
      title={text('Pages', 'Páginas')}
      description={
        hasTables
          ? text(
              'These hold tables. Untick those that you do not want.',
              'Estas contienen tablas. Desmarque las que no quiera.',
            )
          : text(
              'Name the pages that hold the tables, as a PDF viewer counts them, and press Enter.',
              'Indique las páginas que contienen las tablas, según las cuenta un visor de PDF, y pulse Intro.',
            )
      }
      actions={
        <Group gap="xs" align="flex-end">
          <TypedPages draft={draft} />
          <Button variant="default" size="xs" onClick={() => setSpot(firstSpot(outline))}>
            {text('Look through the PDF', 'Hojear el PDF')}
          </Button>
        </Group>
      }
    >
      {hasTables && <SeriesTable view={view} outline={outline} draft={draft} onShow={(page) => setSpot({ page })} />}
      {spot && (
        <Dialog size={1500} title={view.fileName} onClose={() => setSpot(undefined)}>
          <PageCheck view={view} outline={outline} spot={spot} onSpot={setSpot} />
        </Dialog>
      )}
    </Section>
  );
}
