import { NativeSelect, SimpleGrid, Text, TextInput } from '@mantine/core';
import { type ReactElement, useState } from 'react';
import { convertedRounding, type PartField, SUPPLIED_FIELDS } from '../../../../src/catalog/part-fields';
import { isRatedByPoints } from '../../../../src/catalog/kinds';
import type { SavedConfiguration } from '../../../../src/modules/features/configurations/configurations.schemas';
import { printedRounding } from '../../../../src/units/quantity-format';
import { ApiError } from '../../ui/client/api';
import { Dialog, DialogButtons } from '../../ui/components/Dialog';
import { fieldError, Form } from '../../ui/components/Form';
import { QuantityField } from '../../ui/components/QuantityField';
import { sentText } from '../../ui/client/typed-text';
import { useFormat, usePreferences, useText } from '../../ui/client/preferences';
import { neededField } from '../../ui/result/needed-ratings';
import { capitalised } from '../../ui/words/field-words';
import classes from './approvals.module.css';
import { AttributeInputs } from './AttributeInputs';
import { Notice } from '../../ui/components/Notice';
import { useStep } from './useStep';

export function RatingDialog({ saved, onClose }: { saved: SavedConfiguration; onClose(): void }): ReactElement {
  const text = useText();
  const format = useFormat();
  const { language, system } = usePreferences();
  const [typed, setTyped] = useState<Partial<Record<string, string>>>({});
  const [attributes, setAttributes] = useState<Record<string, string>>({});
  const [source, setSource] = useState('');
  const done = text(
    'The rating is saved, as a new draft revision.',
    'Los valores se han guardado en una nueva revisión en borrador.',
  );
  const { mutate, error, isPending } = useStep(saved, 'rating', done);

  const { part, needs, values } = saved.result;
  const borrowed = part.borrowed?.map((name) => (name === 'points' ? 'torque' : name)) ?? [];
  const lacksBending = Boolean(values.bendingMoment) && (part.maxBendingMoment ?? part.bendingShare) === undefined;
  const lacking = [...needs.map(neededField), ...borrowed, lacksBending && 'maxBendingMoment'];
  const wanted = SUPPLIED_FIELDS.filter(({ name }) => lacking.includes(name));
  const others = SUPPLIED_FIELDS.filter((field) => !wanted.includes(field));
  const issues = error instanceof ApiError ? error.errors : [];
  const issueOf = ({ name }: PartField): string | undefined =>
    issues.find(({ field }) => field === `values.${name}`)?.message;
  const allAtInputs = issues.every(
    ({ field }) =>
      field === 'source' || field.startsWith('attributes.') || wanted.some(({ name }) => field === `values.${name}`),
  );

  const save = (): void => {
    const given = SUPPLIED_FIELDS.flatMap(({ name, type }) => {
      const value = typed[name]?.trim();
      return value ? [[name, { boolean: value === 'true', text: value, number: sentText(value) }[type]] as const] : [];
    });
    const sent = Object.fromEntries(Object.entries(attributes).map(([name, value]) => [name, sentText(value)]));
    mutate({ values: Object.fromEntries(given), attributes: sent, source }, { onSuccess: onClose });
  };

  const input = (field: PartField): ReactElement => {
    const { name, type, unit = '1', label } = field;
    const value = typed[name] ?? '';
    const bound = {
      label: capitalised(label[language]),
      value,
      error: issueOf(field),
      onChange: (event: { currentTarget: { value: string } }) =>
        setTyped({ ...typed, [name]: event.currentTarget.value }),
    };
    if (type === 'boolean') {
      const choices = [
        { value: '', label: text('Unchanged', 'Sin cambios') },
        { value: 'true', label: text('Yes', 'Sí') },
        { value: 'false', label: 'No' },
      ];
      return <NativeSelect key={name} data={choices} {...bound} />;
    }
    const held = part[name];
    if (type === 'text') {
      const description = typeof held === 'string' && `${text('Now', 'Ahora')} ${held}`;
      return <TextInput key={name} {...bound} autoComplete="off" description={description} />;
    }
    const now =
      typeof held === 'number' &&
      `${text('Now', 'Ahora')} ${format.quantity(held, unit, printedRounding(held, convertedRounding(name), { system }))}`;
    return (
      <QuantityField
        key={name}
        {...bound}
        unit={unit}
        onChange={(kept) => setTyped({ ...typed, [name]: kept })}
        data-autofocus={field === wanted[0] || undefined}
        description={now && borrowed.includes(name) ? `${now}, ${text('borrowed', 'de otra pieza')}` : now}
      />
    );
  };

  return (
    <Dialog
      title={text("Enter the supplier's rating", 'Introducir los valores del proveedor')}
      size={640}
      onClose={onClose}
    >
      <Form onSubmit={save} error={error} fields={allAtInputs ? ['source', 'values', 'attributes'] : []}>
        <Text size="sm">
          {text(
            `Enter what the supplier states for one ${part.reference}, and leave the rest blank. It applies to this configuration only, and is offered to the admin for the catalogue.`,
            `Introduzca lo que declara el proveedor para una unidad de ${part.reference} y deje el resto en blanco. Solo vale para esta configuración, y se propone al administrador para el catálogo.`,
          )}{' '}
          {isRatedByPoints(part.kind) &&
            text('Give the torque and axial force on this shaft.', 'Indique el par y la fuerza axial para este eje.')}
        </Text>
        <SimpleGrid cols={2} verticalSpacing="xs">
          {wanted.map(input)}
          <AttributeInputs values={attributes} error={error} onChange={setAttributes} />
        </SimpleGrid>
        <details className={classes.fold} open={wanted.length === 0 || others.some(issueOf) || undefined}>
          <summary>{text('Other values', 'Otros valores')}</summary>
          <SimpleGrid cols={2} verticalSpacing="xs">
            {others.map(input)}
          </SimpleGrid>
        </details>
        <TextInput
          required
          label={text('Source', 'Fuente')}
          description={text(
            "The supplier's document, with its date. It is printed in the report.",
            'El documento del proveedor, con su fecha. Se imprime en el informe.',
          )}
          value={source}
          error={fieldError(error, 'source')}
          onChange={(event) => setSource(event.currentTarget.value)}
        />
        <Notice tone="review">
          {text(
            'This makes a new draft revision that counts as your work, so another engineer must sign it.',
            'Se crea una nueva revisión en borrador que cuenta como trabajo suyo, así que deberá firmarla otro ingeniero.',
          )}
        </Notice>
        <DialogButtons
          submit={text('Save and calculate', 'Guardar y calcular')}
          pending={isPending}
          onCancel={onClose}
        />
      </Form>
    </Dialog>
  );
}
