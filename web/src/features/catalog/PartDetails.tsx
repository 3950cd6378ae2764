import { Button, Group, Stack, Table, Text } from '@mantine/core';
import { IconArrowsExchange, IconCalculator } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import type { Part } from '../../../../src/catalog/part';
import { convertedRounding, KIND_LABELS, OPTION_LABELS, PART_FIELDS } from '../../../../src/catalog/part-fields';
import { PartPrices } from '../prices/PartPrices';
import { AddToQuote } from '../quotes/AddToQuote';
import { type Fact, Facts } from '../../ui/result/Facts';
import { Provenance } from '../../ui/result/Provenance';
import { Section } from '../../ui/result/ResultSection';
import { useVocabulary } from '../../ui/result/useVocabulary';
import { useFormat, usePreferences, useText } from '../../ui/client/preferences';
import { type FieldGroup, groupOf } from './field-groups';
import { checkLink, replacementsLink } from './part-links';
import { useFigure } from './useFigure';
import { usePartLength } from './usePartLength';
import { shaftWordsInFull, sizeBeside } from '../../../../src/catalog/size-words';

export function PartDetails({ part, use }: { part: Part; use: string | null }): ReactElement {
  const text = useText();
  const format = useFormat();
  const figure = useFigure();
  const lengthOf = usePartLength();
  const style = usePreferences();
  const { language } = style;
  const attributes = useVocabulary().data?.partAttributes ?? [];
  const borrowed = (name: string): string | undefined =>
    part.borrowed?.includes(name) ? text(`from ${part.ratedAs}`, `de ${part.ratedAs}`) : undefined;
  const factsOf = (group: FieldGroup): Fact[] =>
    PART_FIELDS.filter((field) => groupOf(field) === group && part[field.name] !== undefined).map(
      ({ name, label, options, unit = '1' }) => {
        const value = part[name];
        if (unit === 'mm' && typeof value === 'number') {
          const length = lengthOf(part, value);
          return { label: label[language], value: length.value, aside: borrowed(name) ?? length.aside };
        }
        let shown = options ? OPTION_LABELS[String(value)][language] : String(value);
        if (typeof value === 'boolean') shown = value ? text('Yes', 'Sí') : 'No';
        if (typeof value === 'number') shown = figure(value, unit, convertedRounding(name));
        return { label: label[language], value: shown, aside: borrowed(name) };
      },
    );

  const sizes = [
    ...factsOf('sizes'),
    ...Object.entries(part.drawing ?? {}).map(([letter, size]) => ({
      label: text(`Drawing size ${letter}`, `Cota ${letter} del plano`),
      ...lengthOf(part, size),
    })),
  ];
  const ratings = factsOf('ratings');
  const others = factsOf('others');
  if (part.unitFactors) {
    others.push({
      label: text('Capacity of 1, 2… units', 'Capacidad de 1, 2… unidades'),
      value: part.unitFactors.map((factor) => `×${format.number(factor, 'exact')}`).join('; '),
    });
  }
  for (const [key, value] of Object.entries(part.custom ?? {})) {
    const { label = key, unit = '1' } = attributes.find(({ name }) => name === `part.custom.${key}`) ?? {};
    others.push({ label, value: typeof value === 'number' ? figure(value, unit) : String(value) });
  }
  return (
    <Stack gap="lg">
      <div>
        <Text size="sm" c="dimmed">
          {[part.maker, part.series, sizeBeside(part, language), KIND_LABELS[part.kind][language]]
            .filter(Boolean)
            .join(' · ')}
        </Text>
        {use && (
          <Text size="sm">
            {text('Meant as', 'Uso previsto')}: {use}.
          </Text>
        )}
      </div>
      <Group gap="xs">
        <Button component={Link} to={checkLink(part)} leftSection={<IconCalculator size={16} aria-hidden />}>
          {text('Check this part', 'Comprobar esta pieza')}
        </Button>
        <Button
          component={Link}
          to={replacementsLink(part)}
          variant="default"
          leftSection={<IconArrowsExchange size={16} aria-hidden />}
        >
          {text('Find replacements', 'Buscar sustitutos')}
        </Button>
        <AddToQuote variant="default" line={() => ({ reference: part.reference })} />
      </Group>
      <PartPrices reference={part.reference} />
      <Section title={text('Sizes', 'Medidas')}>
        <Facts facts={sizes} />
      </Section>
      {(ratings.length > 0 || part.points) && (
        <Section title={text('Ratings', 'Valores nominales')}>
          {ratings.length > 0 && <Facts facts={ratings} />}
          {part.points && (
            <Table horizontalSpacing={0} verticalSpacing={6}>
              {borrowed('points') && (
                <Table.Caption ta="left" fz="xs" mt={0}>
                  {borrowed('points')}
                </Table.Caption>
              )}
              <Table.Thead>
                <Table.Tr>
                  <Table.Th>{text('Solid shaft', 'Eje macizo')}</Table.Th>
                  <Table.Th ta="right">{text('Torque', 'Par')}</Table.Th>
                  <Table.Th ta="right">{text('Axial force', 'Fuerza axial')}</Table.Th>
                </Table.Tr>
              </Table.Thead>
              <Table.Tbody>
                {part.points.map(({ shaftDiameter, torque, axialForce }) => (
                  <Table.Tr key={shaftDiameter}>
                    <Table.Td>{shaftWordsInFull(shaftDiameter, style, part)}</Table.Td>
                    <Table.Td ta="right">{figure(torque, 'N·m', 'down')}</Table.Td>
                    <Table.Td ta="right">{figure(axialForce, 'kN', 'down')}</Table.Td>
                  </Table.Tr>
                ))}
              </Table.Tbody>
            </Table>
          )}
        </Section>
      )}
      {others.length > 0 && (
        <Section title={text('Other data', 'Otros datos')}>
          <Facts facts={others} />
        </Section>
      )}
      <Section title={text('Whose rating it is', 'De quién son los valores')}>
        <Provenance part={part} />
      </Section>
    </Stack>
  );
}
