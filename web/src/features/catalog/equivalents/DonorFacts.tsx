import { Text } from '@mantine/core';
import type { ReactElement, ReactNode } from 'react';
import type { Donor, Equivalent } from '../../../../../src/modules/features/catalog/equivalents/equivalents.schemas';
import { usePreferences, useText } from '../../../ui/client/preferences';
import { useFigure } from '../useFigure';
import { OBSTACLE_WORDS, useDonorWords } from './donor-words';

export function DonorMaker({ donor }: { donor: Donor }): ReactNode {
  const text = useText();
  return [donor.maker, donor.discontinued && text('discontinued', 'descatalogada')].filter(Boolean).join(' · ');
}

export function DonorDifferences({ donor }: { donor: Donor }): ReactElement {
  const text = useText();
  const { differences, unknown, missing } = useDonorWords()(donor);
  return (
    <>
      {(differences.length > 0 ? differences : [text('The same sizes', 'Las mismas medidas')]).map((words) => (
        <Text key={words} size="sm">
          {words}
        </Text>
      ))}
      {unknown && (
        <Text size="xs" c="dimmed">
          {unknown}
        </Text>
      )}
      {missing && (
        <Text size="xs" c="var(--hubfit-review)">
          {missing}
        </Text>
      )}
    </>
  );
}

/** A shrink disc has one on each shaft. */
export function DonorCapacity({ donor, of }: { donor: Donor; of: 'torque' | 'axialForce' }): ReactNode {
  const text = useText();
  const figure = useFigure();
  const unit = of === 'torque' ? 'N·m' : 'kN';
  if (!donor.points) return figure(donor[of], unit, 'down');
  return donor.points.map((point) => (
    <div key={point.shaftDiameter}>
      {figure(point[of], unit, 'down')}
      <Text size="xs" c="dimmed">
        {text('shaft', 'eje')} {figure(point.shaftDiameter, 'mm')}
      </Text>
    </div>
  ));
}

/** Why a part has no donor, or which further parts of its size were passed over. */
export function PassedOver({ equivalent }: { equivalent: Equivalent }): ReactElement {
  const text = useText();
  const { language } = usePreferences();
  const wordsOf = useDonorWords();
  const { donors, donorsTotal, others = [], outerDiameter } = equivalent;
  const lines = others.map((other) => {
    const why = other.obstacles.map((obstacle) => OBSTACLE_WORDS[obstacle][language]).join('; ');
    const [first] = wordsOf(other).differences;
    const figures = first && other.obstacles[0] === other.differences[0].field ? ` ${first}.` : '';
    return `${text(`${other.reference} is not proposed`, `No se propone ${other.reference}`)}: ${why}.${figures}`;
  });
  const more = donorsTotal - donors.length;
  if (more > 0) lines.unshift(text(`Less like it, and not shown: ${more}.`, `Menos parecidas, y no mostradas: ${more}.`));
  if (donors.length + others.length === 0)
    lines.push(
      outerDiameter === undefined
        ? text('Its outer diameter is not known.', 'No se conoce su diámetro exterior.')
        : text(
            'No other maker has a rated part of this kind and size.',
            'Ningún otro fabricante tiene una pieza con valores de este tipo y medida.',
          ),
    );
  return (
    <>
      {lines.map((line) => (
        <Text key={line} size="xs" c="dimmed">
          {line}
        </Text>
      ))}
    </>
  );
}
