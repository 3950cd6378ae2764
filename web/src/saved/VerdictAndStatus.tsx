import { IconFileCheck } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import type { ListedRevision } from '../../../src/modules/configurations/configurations.schemas';
import { StatusBadge } from '../shell/components/StatusBadge';
import { type Look, ToneBadge } from '../shell/components/ToneBadge';
import { VerdictBadge } from '../shell/components/VerdictBadge';

const WAIVED: Look = { label: { en: 'With waivers', es: 'Con dispensas' }, Icon: IconFileCheck, tone: 'review' };

interface Props {
  of: Pick<ListedRevision, 'status'> & { summary: Pick<ListedRevision['summary'], 'verdict'>; superseded?: boolean };
}

/** An approved revision no longer asks for an engineer. A superseded one that went to review keeps what came of that. */
export function VerdictAndStatus({ of: { summary, status, superseded } }: Props): ReactElement {
  const waived = summary.verdict === 'review' && status === 'approved';
  return (
    <>
      {waived ? <ToneBadge look={WAIVED} /> : <VerdictBadge verdict={summary.verdict} />}
      {(!superseded || status !== 'draft') && <StatusBadge status={status} />}
      {superseded && <StatusBadge status="superseded" />}
    </>
  );
}
