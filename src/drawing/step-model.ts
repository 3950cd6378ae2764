import type { CheckResult } from '../solver/result-schemas';
import type { Language, Localized } from '../text/language';
import { type FileIdentity, identityLine, marksLine } from './file-identity';
import { modelContentOf } from './model-solids';
import { writeAssembly } from './step-kernel';
import { placeholder, withHeader, withNames } from './step-text';

const SCOPE: Localized = {
  en: 'Nominal sizes in mm, along the x axis. The part is its envelope. Fits and other details are in the workshop drawing.',
  es: 'Medidas nominales en mm, a lo largo del eje x. La pieza es su envolvente. Los ajustes y demás detalles están en el plano de taller.',
};

/**
 * The connection as a STEP file, in plain ASCII. The first call loads OpenCascade and every call blocks, so a server
 * runs it in a thread. It refuses what `trueGeometryOf` refuses, before it loads anything.
 */
export async function stepModel(result: CheckResult, identity: FileIdentity, language: Language): Promise<string> {
  const { solids, omission } = modelContentOf(result, language);
  const [line, marks] = [identityLine(identity, language), marksLine(identity)];
  // Marks come first, since a program may cut a long name short.
  const title = `${marks && `[${marks}] `}${line}${omission ? ` (${omission})` : ''}`;
  const file = await writeAssembly(
    placeholder(0),
    solids.map((solid, index) => ({ ...solid, name: placeholder(index + 1) })),
  );
  const { id, customer, signed } = identity;
  return withHeader(withNames(file, [title, ...solids.map(({ name }) => name)]), {
    name: title,
    description: [
      title,
      ...identity.marks.map(({ word, explanation }) => `${word}: ${explanation}`),
      ...(id === null ? [] : [`${{ en: 'Configuration', es: 'Configuración' }[language]}: ${id}`]),
      ...(customer === null ? [] : [`${{ en: 'Customer', es: 'Cliente' }[language]}: ${customer}`]),
      SCOPE[language],
    ],
    date: identity.date,
    author: identity.author ?? '',
    organisation: identity.company ?? '',
    approver: signed ? `${signed.name}, ${signed.date}` : '',
  });
}
