import { Paper, Tabs, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import type { Counts, ImportView } from '../../../../src/modules/features/imports/staging/imports.schemas';
import { useFormat, useText } from '../../ui/client/preferences';
import { PartsSummary } from './PartsSummary';
import { ImpactList, ProblemList, QuoteList, RowList, type ShowPlace } from './PreviewLists';
import { PriceNotices } from './PriceNotices';
import { SparedList } from './SparedList';

/** What an import would do, or did. It opens on whatever most needs a look. */
export function Preview({
  view,
  counts: given,
  onPlace,
}: {
  view: ImportView;
  counts: Counts;
  onPlace?: ShowPlace;
}): ReactElement {
  const counts = { spared: 0, ...given };
  const text = useText();
  const format = useFormat();
  const tabs: { name: keyof Counts; label: string; tone?: string; list: ReactElement }[] = [
    { name: 'new', label: text('New', 'Nuevas'), list: <RowList view={view} change="new" /> },
    { name: 'changed', label: text('Changed', 'Modificadas'), list: <RowList view={view} change="changed" /> },
    { name: 'unchanged', label: text('Unchanged', 'Sin cambios'), list: <RowList view={view} change="unchanged" /> },
    view.release
      ? { name: 'spared', label: text('Kept as yours', 'Se mantienen los suyos'), list: <SparedList view={view} /> }
      : {
          name: 'errors',
          label: text('Errors', 'Errores'),
          tone: 'fail',
          list: <ProblemList view={view} severity="error" onPlace={onPlace} />,
        },
    {
      name: 'warnings',
      label: text('Warnings', 'Avisos'),
      tone: 'review',
      list: <ProblemList view={view} severity="warning" onPlace={onPlace} />,
    },
  ];
  if (view.subject === 'parts') {
    const label = text('Verdicts that change', 'Veredictos que cambian');
    tabs.push({ name: 'configurations', label, tone: 'review', list: <ImpactList view={view} /> });
  }
  if (counts.quotes > 0) {
    const label = text('Open quotes', 'Ofertas abiertas');
    tabs.push({ name: 'quotes', label, tone: 'review', list: <QuoteList view={view} /> });
  }
  const urgent = view.release ? 'warnings' : 'errors';
  const first = ([urgent, 'changed', 'new', 'spared', 'unchanged'] as const).find((name) => counts[name] > 0) ?? 'new';
  return (
    <>
      <PriceNotices view={view} />
      {view.summary.length > 0 && <PartsSummary lines={view.summary} numbered={!view.pdf} />}
      <Paper withBorder miw={0} style={{ overflow: 'clip' }}>
        <Tabs defaultValue={first} keepMounted={false}>
          <Tabs.List grow>
            {tabs.map(({ name, label, tone }) => (
              <Tabs.Tab
                key={name}
                value={name}
                py="sm"
                c={tone && counts[name] > 0 ? `var(--hubfit-${tone})` : undefined}
              >
                <Text span display="block" fz={24} fw={600} c={counts[name] === 0 ? 'dimmed' : undefined}>
                  {format.number(counts[name], 'exact')}
                </Text>{' '}
                {label}
              </Tabs.Tab>
            ))}
          </Tabs.List>
          {tabs.map(({ name, list }) => (
            <Tabs.Panel key={name} value={name}>
              {list}
            </Tabs.Panel>
          ))}
        </Tabs>
      </Paper>
    </>
  );
}
