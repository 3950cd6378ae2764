import { Badge, Group, Text, Title } from '@mantine/core';
import { IconEqual } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import type { RulebookDifference, RulebookView } from '../../../../../src/modules/features/rulebooks/rulebooks.schemas';
import { SECTION_LABELS } from '../../../../../src/rulebook/authoring/difference-labels';
import approvals from '../../approvals/approvals.module.css';
import { EmptyState } from '../../../ui/components/EmptyState';
import { Section } from '../../../ui/components/Section';
import { usePreferences, useText } from '../../../ui/client/preferences';
import { capitalised } from '../../../ui/words/field-words';
import { Loaded } from '../../../ui/components/Loaded';
import { withLabels } from '../message-words';
import { useDifference } from '../rulebook-requests';
import classes from '../rules.module.css';
import { VersionSelect } from '../versions/VersionSelect';
import { BeforeAfter, type Pair } from '../BeforeAfter';

const COLOURS = { added: 'green', removed: 'red', changed: 'petrol' };

type Glossary = RulebookView['glossary'];

/** Two names may share a label; then the names must show the change. */
export function labelled(pair: Pair, glossary: Glossary): Pair {
  const [before, after] = [pair.before, pair.after].map((side) => side && withLabels(side, glossary));
  return before === after ? { ...pair, code: true } : { ...pair, before, after };
}

export function ChangeList({
  difference: { changes },
  glossary,
}: {
  difference: RulebookDifference;
  glossary: Glossary;
}): ReactElement {
  const text = useText();
  const { language } = usePreferences();
  if (changes.length === 0) {
    return (
      <EmptyState
        icon={IconEqual}
        title={text('No difference', 'Sin diferencias')}
        description={text(
          'Every rule, value, table and scenario is the same.',
          'Todas las reglas, valores, tablas y escenarios son iguales.',
        )}
      />
    );
  }
  const words = {
    added: text('Added', 'Se añade'),
    removed: text('Removed', 'Se quita'),
    changed: text('Changed', 'Cambia'),
  };
  return (
    <ul className={classes.entries}>
      {changes.map(({ path, section, change, title, details }) => (
        <li key={path}>
          <Group gap="2px 8px">
            <Badge variant="light" color={COLOURS[change]}>
              {words[change]}
            </Badge>
            <Title order={3}>{capitalised(withLabels(title, glossary))}</Title>
            <Text size="xs" c="dimmed">
              {SECTION_LABELS[section][language]}
            </Text>
          </Group>
          {section === 'scenarios' ? (
            <details className={approvals.fold} style={{ marginTop: 4 }}>
              <summary>{text('Its figures', 'Sus cifras')}</summary>
              <BeforeAfter pairs={details} />
            </details>
          ) : (
            <BeforeAfter pairs={details.map((pair) => labelled(pair, glossary))} />
          )}
        </li>
      ))}
    </ul>
  );
}

function Comparison({ rulebook: { id, glossary }, against }: Pick<Props, 'rulebook' | 'against'>): ReactElement {
  return (
    <Loaded query={useDifference(id, against)}>
      {(difference) => <ChangeList difference={difference} glossary={glossary} />}
    </Loaded>
  );
}

interface Props {
  rulebook: RulebookView;
  /** Empty for the version that it is based on. */
  against: string;
  onAgainst(id: string | null): void;
}

export function ChangesTab({ rulebook, against, onAgainst }: Props): ReactElement {
  const { id, basedOn } = rulebook;
  const text = useText();
  const other = against || basedOn?.id;
  return (
    <Section
      flush
      title={text('What changes', 'Qué cambia')}
      description={text(
        '“Before” is the version that it is compared with.',
        '«Antes» es la versión con la que se compara.',
      )}
      actions={
        <VersionSelect
          label={text('Compared with', 'Comparar con')}
          styles={{ root: { display: 'flex', alignItems: 'center', gap: 10 } }}
          except={id}
          value={other ?? null}
          onChange={onAgainst}
        />
      }
    >
      {other ? (
        <Comparison key={other} rulebook={rulebook} against={other} />
      ) : (
        <EmptyState title={text('This is the first version', 'Esta es la primera versión')} />
      )}
    </Section>
  );
}
