import { Button, Group, Paper, Stack, Text, TextInput, Title } from '@mantine/core';
import { IconArrowsExchange, IconSearch, IconSearchOff } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { type FormEvent, type ReactElement, useState } from 'react';
import { KIND_LABELS } from '../../../../src/catalog/part-fields';
import type { ReplacementsResult } from '../../../../src/solver/questions/replacements';
import { Facts } from '../../ui/result/Facts';
import { BasisBadge } from '../../ui/result/Provenance';
import { api, ApiError } from '../../ui/client/api';
import { EmptyState } from '../../ui/components/EmptyState';
import { ErrorState } from '../../ui/components/ErrorState';
import { LoadingState } from '../../ui/components/LoadingState';
import { Page } from '../../ui/components/Page';
import { QuantityField } from '../../ui/components/QuantityField';
import { sentText } from '../../ui/client/typed-text';
import { usePreferences, useReader, useText } from '../../ui/client/preferences';
import { ReplacementsTable } from './ReplacementsTable';
import { useAddress } from '../../ui/client/useAddress';
import { useFigure } from './useFigure';
import { usePartLength } from './usePartLength';

const MOST_LISTED = 100;
const FIELDS = ['reference', 'innerDiameter', 'outerDiameter'] as const;
type Question = Record<(typeof FIELDS)[number], string>;

function withSizes(question: Question, write: (size: string) => string): Question {
  return { ...question, innerDiameter: write(question.innerDiameter), outerDiameter: write(question.outerDiameter) };
}

export default function ReplacementsPage(): ReactElement {
  const text = useText();
  const reader = useReader();
  const [address, change] = useAddress();
  const question = Object.fromEntries(FIELDS.map((name) => [name, address.get(name)?.trim() ?? ''])) as Question;
  const given = Object.entries(withSizes(question, sentText)).filter(([, value]) => value !== '');
  const { data, error, refetch } = useQuery({
    queryKey: ['replacements', question, reader],
    queryFn: ({ signal }) =>
      api<ReplacementsResult>(
        'POST',
        '/replacements',
        { ...Object.fromEntries(given), limit: MOST_LISTED, ...reader },
        { signal },
      ),
    enabled: given.length > 0,
  });
  const issues = error instanceof ApiError ? error.errors.filter(({ field }) => field in question) : [];
  return (
    <Page
      title={text('Replacements', 'Sustitutos')}
      subtitle={text(
        "The parts that fit the same shaft and bore as any maker's, and how they differ from it.",
        'Las piezas que encajan en el mismo eje y agujero que la de cualquier fabricante, y en qué se diferencian.',
      )}
      maxWidth={1240}
    >
      <QuestionForm question={question} issues={issues} onAsk={change} />
      {given.length === 0 ? (
        <Paper withBorder>
          <EmptyState
            icon={IconArrowsExchange}
            title={text('Which part is to be replaced?', '¿Qué pieza hay que sustituir?')}
            description={text(
              'Type its reference as the customer gives it: capitals, spaces and hyphens do not matter. Or give its two diameters.',
              'Escriba la referencia como la dé el cliente: no importan mayúsculas, espacios ni guiones. O indique sus dos diámetros.',
            )}
          />
        </Paper>
      ) : error ? (
        issues.length === 0 && <ErrorState error={error} onRetry={refetch} />
      ) : data ? (
        <Answer result={data} />
      ) : (
        <LoadingState />
      )}
    </Page>
  );
}

interface QuestionFormProps {
  question: Question;
  issues: ApiError['errors'];
  onAsk(question: Question): void;
}

function QuestionForm({ question, issues, onAsk }: QuestionFormProps): ReactElement {
  const text = useText();
  const [typed, setTyped] = useState(question);
  const [seen, setSeen] = useState(question);
  if (FIELDS.some((name) => question[name] !== seen[name])) {
    setSeen(question);
    setTyped(question);
  }
  // It is a reference or a size, so typing one clears the other.
  const input = (name: keyof Question) => ({
    value: typed[name],
    maxLength: 120,
    error: issues.find(({ field }) => field === name)?.message,
    errorProps: { role: 'alert' },
    onChange: (value: string) =>
      setTyped(
        name === 'reference'
          ? { reference: value, innerDiameter: '', outerDiameter: '' }
          : { ...typed, reference: '', [name]: value },
      ),
  });
  const suggestion = issues.find(({ field }) => field === 'reference')?.suggestion;
  const ask = (event: FormEvent): void => {
    event.preventDefault();
    onAsk(typed);
  };
  return (
    <form role="search" onSubmit={ask}>
      <Group gap="sm" align="flex-start">
        <TextInput
          {...input('reference')}
          onChange={({ currentTarget }) => input('reference').onChange(currentTarget.value)}
          label={text('Reference', 'Referencia')}
          placeholder="rfn7012 50x80"
          flex="3 1 260px"
        />
        <Text size="sm" c="dimmed" mt={32}>
          {text('or', 'o')}
        </Text>
        <QuantityField
          {...input('innerDiameter')}
          label={text('Inner Ø, d', 'Ø interior, d')}
          unit="mm"
          flex="1 1 110px"
        />
        <QuantityField
          {...input('outerDiameter')}
          label={text('Outer Ø, D', 'Ø exterior, D')}
          unit="mm"
          flex="1 1 110px"
        />
        <Button type="submit" mt={25} leftSection={<IconSearch size={16} aria-hidden />}>
          {text('Find', 'Buscar')}
        </Button>
      </Group>
      {suggestion && (
        <Button variant="light" size="xs" mt="xs" onClick={() => onAsk({ ...question, reference: suggestion })}>
          {text('Use', 'Usar')} {suggestion}
        </Button>
      )}
    </form>
  );
}

function Answer({ result }: { result: ReplacementsResult }): ReactElement {
  const text = useText();
  const figure = useFigure();
  const { language } = usePreferences();
  const { original, innerDiameter, outerDiameter, replacements, total, message } = result;
  const lengthOf = usePartLength();
  const size = { innerDiameter, outerDiameter: outerDiameter ?? undefined };
  const facts = [
    { label: text('Inner Ø', 'Ø interior'), ...lengthOf(size, innerDiameter) },
    { label: text('Outer Ø', 'Ø exterior'), ...lengthOf(size, outerDiameter) },
  ];
  if (original) {
    const torque = original.points ? text('by shaft', 'según el eje') : figure(original.torque, 'N·m', 'down');
    facts.push(
      { label: text('Rated torque', 'Par nominal'), value: torque },
      { label: text('Length', 'Longitud'), ...lengthOf(size, original.length) },
      { label: text('Hub pressure', 'Presión en el cubo'), value: figure(original.hubPressure, 'N/mm²') },
    );
  }
  const count =
    replacements.length < total
      ? text(`The first ${replacements.length} of ${total}.`, `Las primeras ${replacements.length} de ${total}.`)
      : text(`${total} found.`, total === 1 ? '1 encontrada.' : `${total} encontradas.`);
  return (
    <>
      <Paper withBorder p="md">
        <Stack gap="sm">
          <Group gap="sm">
            <Title order={2}>
              {text('To replace', 'A sustituir')}:{' '}
              {original?.reference ?? text('a part of this size', 'una pieza de esta medida')}
            </Title>
            {original && (
              <>
                <Text size="sm" c="dimmed">
                  {[original.maker, KIND_LABELS[original.kind][language]].filter(Boolean).join(' · ')}
                </Text>
                <BasisBadge part={original} />
              </>
            )}
          </Group>
          <Facts facts={facts} />
        </Stack>
      </Paper>
      {total > 0 && (
        <Text size="sm" role="status">
          <b>{count}</b> {message}
        </Text>
      )}
      <Paper withBorder>
        {total > 0 ? (
          <ReplacementsTable replacements={replacements} />
        ) : (
          <EmptyState icon={IconSearchOff} title={text('No replacement', 'Sin sustituto')} description={message} />
        )}
      </Paper>
    </>
  );
}
