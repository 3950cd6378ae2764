import { Button, Stack, UnstyledButton } from '@mantine/core';
import { IconPlus, IconSearchOff } from '@tabler/icons-react';
import { type ReactElement, useMemo, useState } from 'react';
import type { RulebookView } from '../../../../../src/modules/features/rulebooks/rulebooks.schemas';
import { useAddress } from '../../../ui/client/useAddress';
import { EmptyState } from '../../../ui/components/EmptyState';
import { SearchInput } from '../../../ui/components/SearchInput';
import { Section as Card } from '../../../ui/components/Section';
import { usePreferences, useText } from '../../../ui/client/preferences';
import classes from './editor.module.css';
import { EntryDialog } from './EntryDialog';
import { EntryItem } from './EntryItem';
import { RemoveDialog } from './RemoveDialog';
import { TableFileButtons } from './TableFileButtons';
import { TableImportDialog } from './TableImportDialog';
import { matches } from './entry-search';
import { entriesOf, type Entry, locate, type Section, SECTIONS } from './sections';
import { type Summary, summaryOf } from './entry-summary';

function isFound(search: string, { path, title, figure = '', body = '', source = '', entry }: Summary): boolean {
  const cells = (entry.rows as Entry[] | undefined)?.flatMap((row) => Object.values(row)) ?? [];
  return matches(search, path, title, figure, body, source, cells.join('|'));
}

/** Every entry of a rulebook in plain words, section by section. A search looks through them all. */
export function Editor({ rulebook, editable }: { rulebook: RulebookView; editable: boolean }): ReactElement {
  const { language } = usePreferences();
  const say = useText();
  const [address, changeAddress] = useAddress();
  const [search, setSearch] = useState('');
  const [open, setOpen] = useState<{ section: Section; entry?: Entry; editable: boolean }>();
  const [removing, setRemoving] = useState<Summary>();
  const [importing, setImporting] = useState<{ table: string; title: string }>();
  const summaries = useMemo(
    () =>
      SECTIONS.flatMap((section) =>
        entriesOf(rulebook.document, section).map((entry) => summaryOf(rulebook, section, entry, language, say)),
      ),
    [rulebook, language, say],
  );
  const searching = search.trim() !== '';
  const found = searching ? summaries.filter((summary) => isFound(search, summary)) : summaries;
  const inSection = (section: Section): Summary[] => found.filter((summary) => summary.section === section);
  const chosen = SECTIONS.find(({ name }) => name === address.get('section')) ?? SECTIONS[0];
  const shown = searching ? SECTIONS.filter((section) => inSection(section).length > 0) : [chosen];
  const openAt = (path: string): void => {
    const place = locate(rulebook.document, path);
    setOpen(place && { ...place, editable });
  };

  return (
    <div className={classes.editor}>
      <div className={classes.side}>
        <div>
          <SearchInput placeholder={say('Search everything…', 'Buscar en todo…')} value={search} onChange={setSearch} />
        </div>
        <nav aria-label={say('Sections of the rulebook', 'Secciones del reglamento')}>
          {SECTIONS.map((section) => (
            <UnstyledButton
              key={section.name}
              className={classes.section}
              aria-current={!searching && section === chosen}
              onClick={() => {
                setSearch('');
                changeAddress({ section: section.name }, true);
                window.scrollTo(0, 0);
              }}
            >
              {section.title[language]} <span>{inSection(section).length}</span>
            </UnstyledButton>
          ))}
        </nav>
      </div>
      <Stack gap="md" miw={0}>
        {shown.length === 0 && (
          <EmptyState
            icon={IconSearchOff}
            title={say('Nothing matches', 'No hay coincidencias')}
            description={say('Try fewer words.', 'Pruebe con menos palabras.')}
          />
        )}
        {shown.map((section) => (
          <Card
            key={section.name}
            flush
            title={section.title[language]}
            description={section.purpose[language]}
            actions={
              editable && (
                <Button
                  variant="light"
                  leftSection={<IconPlus size={16} aria-hidden />}
                  onClick={() => setOpen({ section, editable })}
                >
                  {section.add[language]}
                </Button>
              )
            }
          >
            {inSection(section).length === 0 && <EmptyState title={say('There are none yet', 'Aún no hay ninguno')} />}
            <ul className={classes.list}>
              {inSection(section).map((summary) => (
                <EntryItem
                  key={summary.path}
                  rulebook={rulebook}
                  summary={summary}
                  onOpen={openAt}
                  onRemove={editable ? () => setRemoving(summary) : undefined}
                >
                  {section.name === 'tables' && (
                    <TableFileButtons
                      rulebook={rulebook}
                      table={String(summary.entry.name)}
                      title={summary.title}
                      onImport={() => setImporting({ table: String(summary.entry.name), title: summary.title })}
                    />
                  )}
                </EntryItem>
              ))}
            </ul>
          </Card>
        ))}
      </Stack>
      {open && (
        <EntryDialog
          rulebook={rulebook}
          section={open.section}
          opened={open.entry}
          editable={open.editable}
          onImport={(table, title) => {
            setOpen(undefined);
            setImporting({ table, title });
          }}
          onClose={() => setOpen(undefined)}
        />
      )}
      {importing && <TableImportDialog rulebook={rulebook} {...importing} onClose={() => setImporting(undefined)} />}
      {removing && (
        <RemoveDialog
          rulebook={rulebook}
          section={removing.section}
          entry={removing.entry}
          onClose={() => setRemoving(undefined)}
        />
      )}
    </div>
  );
}
