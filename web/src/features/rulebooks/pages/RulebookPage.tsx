import { Box, Button, Group, Tabs, Text } from '@mantine/core';
import { IconArrowBackUp, IconPencil, IconPlus, IconTrash } from '@tabler/icons-react';
import { type ReactElement, type ReactNode, useState } from 'react';
import { useParams } from 'react-router';
import type { RulebookView } from '../../../../../src/modules/features/rulebooks/rulebooks.schemas';
import { Notice } from '../../../ui/components/Notice';
import { UnloadedPage } from '../../../ui/components/UnloadedPage';
import { Page } from '../../../ui/components/Page';
import { useText } from '../../../ui/client/preferences';
import { useFilters, useRecord } from '../../../ui/client/records';
import { useSession } from '../../../ui/client/session';
import { Byline } from '../Byline';
import { DeclineRulesDialog, DiscardDialog, NoteDialog } from '../DraftDialogs';
import { Editor } from '../editor/Editor';
import { ExportButton } from '../ExportButton';
import { rulebookName } from '../naming';
import { ReleaseRules } from '../ReleaseRules';
import { ChangesTab } from '../review/Changes';
import { ImpactTab } from '../review/Impact';
import { PublishTab } from '../review/PublishTab';
import { ScenariosTab } from '../review/Scenarios';
import { inquiryOf, TrialTab } from '../trial/TrialTab';
import { NewDraftDialog } from '../versions/NewDraftDialog';

/** What is typed in these outlasts a look at another tab. */
const KEPT_TABS = ['edit', 'try'];

export default function RulebookPage(): ReactElement {
  const text = useText();
  const { hasRole } = useSession();
  const { values, set } = useFilters('tab', 'against', 'section');
  const query = useRecord<RulebookView>(`/rulebooks/${encodeURIComponent(useParams().id ?? '')}`);
  const [dialog, setDialog] = useState<'note' | 'discard' | 'draft'>();
  const [inquiry, setInquiry] = useState(() => new URLSearchParams());

  const frame = { parent: { to: '/rules', label: text('Rules', 'Reglas') }, maxWidth: 1500 };
  const rulebook = query.data;
  if (!rulebook) return <UnloadedPage query={query} title={text('Rules', 'Reglas')} {...frame} />;

  const isDraft = rulebook.status === 'draft';
  const editable = isDraft && hasRole('admin');
  const Discarding = rulebook.origin === 'shipped' ? DeclineRulesDialog : DiscardDialog;
  const close = (): void => setDialog(undefined);
  const tryRequest = (request: Record<string, unknown>): void => {
    setInquiry(inquiryOf(request));
    set('tab', 'try');
  };
  const everyTab: [name: string, label: string, panel: ReactNode][] = [
    [
      'edit',
      editable ? text('Edit', 'Editar') : text('Contents', 'Contenido'),
      <Editor rulebook={rulebook} editable={editable} />,
    ],
    [
      'changes',
      text('Changes', 'Cambios'),
      <ChangesTab rulebook={rulebook} against={values.against} onAgainst={(id) => set('against', id)} />,
    ],
    [
      'try',
      text('Try it', 'Probar'),
      isDraft && <TrialTab draft={rulebook} editable={editable} inquiry={inquiry} onInquiry={setInquiry} />,
    ],
    [
      'scenarios',
      text('Scenarios', 'Escenarios'),
      <ScenariosTab rulebook={rulebook} editable={editable} onTry={isDraft ? tryRequest : undefined} />,
    ],
    ['impact', text('Impact', 'Impacto'), isDraft && <ImpactTab draft={rulebook} />],
    ['publish', text('Publish', 'Publicar'), isDraft && <PublishTab draft={rulebook} />],
  ];
  const tabs = everyTab.filter(([, , panel]) => panel);
  // An engineer comes to a draft to judge it.
  const first = isDraft && !editable && !values.section ? 'publish' : 'edit';
  const tab = tabs.some(([name]) => name === values.tab) ? values.tab : first;

  return (
    <Page
      {...frame}
      title={rulebookName(rulebook, text)}
      subtitle={<Byline rulebook={rulebook} />}
      actions={
        <>
          <ExportButton rulebook={rulebook} />
          {editable && (
            <Button
              variant="default"
              leftSection={<IconTrash size={16} aria-hidden />}
              onClick={() => setDialog('discard')}
            >
              {rulebook.origin === 'shipped' ? text('Decline', 'Rechazar') : text('Discard', 'Descartar')}
            </Button>
          )}
          {rulebook.status === 'published' && hasRole('admin') && (
            <Button
              leftSection={
                rulebook.current ? <IconPlus size={16} aria-hidden /> : <IconArrowBackUp size={16} aria-hidden />
              }
              onClick={() => setDialog('draft')}
            >
              {rulebook.current
                ? text('Start a draft', 'Crear un borrador')
                : text('Go back to this version', 'Volver a esta versión')}
            </Button>
          )}
        </>
      }
    >
      {(rulebook.note || editable) && (
        <Group gap="xs" mt={-8} align="flex-start" wrap="nowrap">
          {rulebook.note && (
            <Text size="sm" maw={900} style={{ whiteSpace: 'pre-line', overflowWrap: 'anywhere' }}>
              {rulebook.note}
            </Text>
          )}
          {editable && (
            <Button
              variant="subtle"
              size="compact-xs"
              flex="none"
              leftSection={<IconPencil size={14} aria-hidden />}
              onClick={() => setDialog('note')}
            >
              {rulebook.note ? text('Edit the note', 'Editar la nota') : text('Add a note', 'Añadir una nota')}
            </Button>
          )}
        </Group>
      )}
      <ReleaseRules rulebook={rulebook} />
      <Tabs value={tab} onChange={(next) => set('tab', next)} keepMounted={false}>
        <Tabs.List mb="md" aria-label={text('Views of the rulebook', 'Vistas de las reglas')}>
          {tabs.map(([name, label]) => (
            <Tabs.Tab key={name} value={name} fw={500}>
              {label}
            </Tabs.Tab>
          ))}
        </Tabs.List>
        {rulebook.behind && tab !== 'publish' && (
          <Box mb="md">
            <Notice tone="review">
              {text(
                'A newer version is in force, and this draft lacks its changes. An admin brings it up to date under “Publish”.',
                'Hay una versión más reciente en vigor, y a este borrador le faltan sus cambios. Un administrador puede actualizarlo en «Publicar».',
              )}
            </Notice>
          </Box>
        )}
        {tabs.map(([name, , panel]) => (
          <Tabs.Panel key={name} value={name} keepMounted={KEPT_TABS.includes(name)}>
            {panel}
          </Tabs.Panel>
        ))}
      </Tabs>
      {dialog === 'note' && <NoteDialog draft={rulebook} onClose={close} />}
      {dialog === 'discard' && <Discarding draft={rulebook} onClose={close} />}
      {dialog === 'draft' && <NewDraftDialog source={rulebook.current ? 'current' : rulebook} onClose={close} />}
    </Page>
  );
}
