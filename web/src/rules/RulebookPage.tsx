import type { ReactElement } from 'react';
import { useParams } from 'react-router';
import type { RulebookView } from '../../../src/modules/rulebooks/rulebooks.schemas';
import { LoadingState } from '../shell/components/LoadingState';
import { Page } from '../shell/components/Page';
import { useText } from '../shell/preferences';
import { useRecord } from '../shell/records';
import { useSession } from '../shell/session';
import { Editor } from './editor/Editor';

export default function RulebookPage(): ReactElement {
  const text = useText();
  const { hasRole } = useSession();
  const { data } = useRecord<RulebookView>(`/rulebooks/${useParams().id}`);
  return (
    <Page title={text('Rules', 'Reglas')} maxWidth={1500}>
      {data ? <Editor rulebook={data} editable={data.status === 'draft' && hasRole('admin')} /> : <LoadingState />}
    </Page>
  );
}
