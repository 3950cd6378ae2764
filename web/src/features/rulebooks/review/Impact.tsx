import { Anchor, Box, Group, Progress, Stack, Text, VisuallyHidden } from '@mantine/core';
import { IconArrowRight } from '@tabler/icons-react';
import type { UseQueryResult } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import { Link } from 'react-router';
import type { Impact, ListedRulebook } from '../../../../../src/modules/features/rulebooks/rulebooks.schemas';
import { AffectedQuotes } from '../../../ui/impact/AffectedQuotes';
import { Pager } from '../../../ui/components/Pager';
import { Section } from '../../../ui/components/Section';
import { StatusBadge } from '../../../ui/components/StatusBadge';
import { VerdictBadge } from '../../../ui/components/VerdictBadge';
import { type Text as Say, useText } from '../../../ui/client/preferences';
import { Loaded } from '../../../ui/components/Loaded';
import { IMPACT_PAGE_SIZE, useImpact } from '../rulebook-requests';
import classes from '../rules.module.css';
import { BeforeAfter } from '../BeforeAfter';

export function impactInWords({ status, done, total, changedTotal }: Impact, text: Say): string {
  if (status === 'running') {
    return text(
      `Calculating saved configurations: ${done} of ${total}…`,
      `Calculando las configuraciones guardadas: ${done} de ${total}…`,
    );
  }
  if (total === 0) return text('There is no saved configuration yet.', 'Aún no hay configuraciones guardadas.');
  return text(
    `Saved configurations whose verdict or requirements change: ${changedTotal || 'none'} of ${total}.`,
    `Configuraciones guardadas cuyo veredicto o requisitos cambian: ${changedTotal || 'ninguna'} de ${total}.`,
  );
}

function Touched({ entry }: { entry: Impact['changed'][number] }): ReactElement {
  const text = useText();
  const { configurationId, name, customer, status, archived, before, after, differences } = entry;
  return (
    <li>
      <Group justify="space-between" gap="xs">
        <Group gap="2px 8px">
          <Anchor component={Link} to={`/configurations/${configurationId}`} fw={600}>
            {name}
          </Anchor>
          <StatusBadge status={status} />
          <Text size="xs" c="dimmed">
            {[customer, archived && text('Archived', 'Archivada')].filter(Boolean).join(' · ')}
          </Text>
        </Group>
        <Group gap={6}>
          <VerdictBadge verdict={before} />
          {before === after ? (
            <Text size="xs" c="dimmed">
              {text('as before', 'como antes')}
            </Text>
          ) : (
            <>
              <IconArrowRight size={16} aria-hidden />
              <VisuallyHidden>{text('becomes', 'pasa a')}</VisuallyHidden>
              <VerdictBadge verdict={after} />
            </>
          )}
        </Group>
      </Group>
      <BeforeAfter
        pairs={differences}
        headings={[text('In force', 'En vigor'), text('With the draft', 'Con el borrador')]}
      />
    </li>
  );
}

function QuotesSection({ rulebookId, page }: Pick<Props, 'rulebookId' | 'page'>): ReactElement {
  const text = useText();
  const [quotePage, setQuotePage] = useState(1);
  return (
    <Section
      title={text('Open quotes', 'Ofertas abiertas')}
      description={text(
        'An issued quote is judged on the revision that it holds, and a draft on the latest.',
        'Una oferta emitida se evalúa con la revisión que contiene; un borrador, con la última.',
      )}
    >
      <Loaded query={useImpact(rulebookId, page, quotePage)}>
        {({ quotes, quotesTotal }) => (
          <Stack gap="xs">
            <AffectedQuotes quotes={quotes} quotesTotal={quotesTotal} />
            <Pager page={quotePage} pageSize={IMPACT_PAGE_SIZE} total={quotesTotal} onChange={setQuotePage} />
          </Stack>
        )}
      </Loaded>
    </Section>
  );
}

interface Props {
  rulebookId: string;
  query: UseQueryResult<Impact>;
  page: number;
  onPage(page: number): void;
}

function ConfigurationsSection({ query, page, onPage }: Props): ReactElement {
  const text = useText();
  const title = text('Whose work it touches', 'A qué trabajos afecta');
  return (
    <Section
      flush
      title={title}
      description={text(
        'Approved configurations come first. Publishing alters no stored result or signature.',
        'Las configuraciones aprobadas van primero. Publicar no altera ningún resultado guardado ni ninguna firma.',
      )}
    >
      <Loaded query={query}>
        {(impact) => (
          <>
            <Stack gap="xs" px="md" pb="md">
              <Text role="status" size="sm" fw={500}>
                {impactInWords(impact, text)}
              </Text>
              {impact.status === 'running' && (
                <Progress
                  animated
                  aria-label={title}
                  value={Math.round((100 * impact.done) / Math.max(1, impact.total))}
                />
              )}
            </Stack>
            {impact.status === 'done' && impact.changedTotal > 0 && (
              <>
                <ul className={classes.entries} aria-busy={query.isPlaceholderData}>
                  {impact.changed.map((entry) => (
                    <Touched key={entry.configurationId} entry={entry} />
                  ))}
                </ul>
                <Box px="md" py="xs" style={{ borderTop: '1px solid var(--hubfit-line)' }}>
                  <Pager page={page} pageSize={IMPACT_PAGE_SIZE} total={impact.changedTotal} onChange={onPage} />
                </Box>
              </>
            )}
          </>
        )}
      </Loaded>
    </Section>
  );
}

export function ImpactSection(props: Props): ReactElement {
  return (
    <Stack>
      {Boolean(props.query.data?.quotesTotal) && <QuotesSection rulebookId={props.rulebookId} page={props.page} />}
      <ConfigurationsSection {...props} />
    </Stack>
  );
}

export function ImpactTab({ draft }: { draft: ListedRulebook }): ReactElement {
  const [page, setPage] = useState(1);
  return <ImpactSection rulebookId={draft.id} query={useImpact(draft.id, page)} page={page} onPage={setPage} />;
}
