import { Box, Group, Text, Title } from '@mantine/core';
import type { UseQueryResult } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import type { RulebookView, ScenarioReport } from '../../../../../src/modules/features/rulebooks/rulebooks.schemas';
import { Pager } from '../../../ui/components/Pager';
import { Section } from '../../../ui/components/Section';
import { VERDICT_LOOKS } from '../../../ui/components/VerdictBadge';
import { usePreferences, useText } from '../../../ui/client/preferences';
import { capitalised } from '../../../ui/words/field-words';
import { Loaded } from '../../../ui/components/Loaded';
import classes from '../rules.module.css';
import { BeforeAfter } from '../BeforeAfter';

const PAGE_SIZE = 10;
const OUTCOMES = new Map(Object.entries({ ...VERDICT_LOOKS, unknown: VERDICT_LOOKS.incomplete }));

interface Props {
  rulebook: RulebookView;
  query: UseQueryResult<ScenarioReport>;
}

export function DifferingScenarios({ rulebook, query }: Props): ReactElement {
  const text = useText();
  const { language } = usePreferences();
  const [wanted, setPage] = useState(1);
  const reasons = {
    result: text('Gives another result', 'Da otro resultado'),
    expectation: text('Rewritten in this draft', 'Reescrito en este borrador'),
    removed: text('Removed in this draft', 'Eliminado en este borrador'),
  };
  // A scenario holds seven digits, and may differ only in the last.
  const digits = new Intl.NumberFormat(language, { maximumSignificantDigits: 7, useGrouping: false });
  const shown = (value: string | number | boolean | null, subject: string): string | null => {
    if (typeof value === 'number') {
      const { unit = '1', percent } = rulebook.glossary.names.find(({ name }) => subject === `values.${name}`) ?? {};
      if (percent) return `${digits.format(100 * value)} %`;
      return unit === '1' ? digits.format(value) : `${digits.format(value)} ${unit}`;
    }
    return value === null ? null : (OUTCOMES.get(String(value))?.label[language] ?? String(value));
  };
  return (
    <Section
      flush
      title={text('Scenarios that differ', 'Escenarios que difieren')}
      description={text(
        'A scenario is a worked case kept with its result, so that no change to it goes unseen.',
        'Un escenario es un caso resuelto que se guarda con su resultado, para que ningún cambio pase inadvertido.',
      )}
    >
      <Loaded query={query}>
        {({ total, differing }) => {
          const page = Math.min(wanted, Math.ceil(differing.length / PAGE_SIZE));
          return (
            <>
              <Text size="sm" fw={500} px="md" pb="md">
                {differing.length === 0
                  ? text(
                      `None: all ${total} give their expected result.`,
                      `Ninguno: los ${total} dan el resultado esperado.`,
                    )
                  : text(
                      `Results that an engineer must accept before publishing: ${differing.length}.`,
                      `Resultados que un ingeniero debe aceptar antes de publicar: ${differing.length}.`,
                    )}
              </Text>
              <ul className={classes.entries}>
                {differing.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE).map(({ name, change, differences }) => (
                  <li key={`${change} ${name}`}>
                    <Group gap="2px 8px">
                      <Title order={3}>{capitalised(name)}</Title>
                      <Text size="xs" c="dimmed">
                        {reasons[change]}
                      </Text>
                    </Group>
                    <BeforeAfter
                      headings={[text('Expected', 'Esperado'), text('Now', 'Ahora')]}
                      pairs={differences.map(({ subject, label, expected, actual }) => ({
                        label,
                        before: shown(expected, subject),
                        after: shown(actual, subject),
                      }))}
                    />
                  </li>
                ))}
              </ul>
              {differing.length > PAGE_SIZE && (
                <Box px="md" py="xs">
                  <Pager page={page} pageSize={PAGE_SIZE} total={differing.length} onChange={setPage} />
                </Box>
              )}
            </>
          );
        }}
      </Loaded>
    </Section>
  );
}
