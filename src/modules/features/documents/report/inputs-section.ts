import type { Content } from 'pdfmake/interfaces';
import { unreadFields } from '../../../../rulebook/unread-fields';
import { judge } from '../../../../solver/judge';
import type { Definition } from '../../../../rules/language/program';
import { labelOf, showValue } from '../../../../rules/explain/message';
import { CONFIGURATION_FIELDS } from '../../../../rulebook/configuration-fields';
import { isPartFact, STATED } from '../../../../rulebook/facts';
import { flattened } from '../../../../rulebook/inputs';
import { MACHINE_FIELDS, MACHINE_USES, type MachineType } from '../../../../rulebook/machine-types';
import { aside, capitalised, type Column, type Row, section, strong } from '../../../platform/pdf/pdf-blocks';
import { Notation } from './report-notation';
import { type ReportData, sayingFor } from './report-data';
import { shaftWordsInFull } from '../../../../catalog/size-words';

/** Whatever the rulebook can be told, and was told or took a default for. */
export function inputsSection(data: ReportData): Content[] {
  const say = sayingFor(data);
  const { program, style } = data;
  const { application, configuration, part, trace } = data.revision.result;
  const notation = new Notation(data);
  const given = flattened({ ...application, ...configuration });
  const judgement = judge({ application: given, part }, program);
  const used = new Set(trace.flatMap(({ uses }) => uses));
  // It chooses between two preloads, and the trace shows only the one chosen.
  if (part.preload2 !== undefined) used.add('installation');
  const settingsOfOtherKinds = CONFIGURATION_FIELDS.filter(({ name }) => given[name] === undefined && !used.has(name));

  const unread = unreadFields(program).filter(({ name }) => given[name] === undefined);
  const machine = given['machine.type'] as MachineType | undefined;
  const ofOtherMachines = MACHINE_FIELDS.filter(
    (name) => given[name] === undefined && !(machine && MACHINE_USES[machine].allows.includes(name)),
  );
  const idle = new Set([...[...settingsOfOtherKinds, ...unread].map(({ name }) => name), ...ofOtherMachines]);

  const rowsOf = (definition: Definition): Row[] => {
    const { name, role } = definition;
    if (role !== 'fact' || isPartFact(name) || STATED.has(name)) return [];
    const value = judgement.fact(name);
    if (value === undefined || idle.has(name)) return [];
    const shown =
      name === 'shaft.diameter' ? shaftWordsInFull(Number(value), style, part) : showValue(value, definition, style);
    const stated = given[name] !== undefined;
    return [
      [
        capitalised(labelOf(program, name, style.language)),
        notation.symbolOf(name),
        stated ? strong(shown) : shown,
        aside(stated ? '' : say('default', 'por defecto')),
      ],
    ];
  };
  const table = (title: string, ofMachine: boolean): Content[] => {
    const definitions = [...program.definitions.values()].filter(
      ({ name }) => name.startsWith('machine.') === ofMachine,
    );
    return section(title, quantityColumns(data, say('Note', 'Nota')), definitions.flatMap(rowsOf), true);
  };
  return [...table(say('The machine', 'La máquina'), true), ...table(say('Inputs', 'Datos de partida'), false)];
}

/** The same for every table of named values, so that they line up down the page. */
export function quantityColumns(data: ReportData, lastHead: string): Column[] {
  const say = sayingFor(data);
  return [
    { head: say('Quantity', 'Magnitud'), width: 165 },
    { head: say('Symbol', 'Símbolo'), width: 40 },
    { head: say('Value', 'Valor'), width: 118 },
    { head: lastHead },
  ];
}
