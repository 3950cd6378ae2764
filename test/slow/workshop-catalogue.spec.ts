import { demoParts, starterParts } from '../../src/catalog/import/shipped-parts';
import { KIND_TRAITS } from '../../src/catalog/kinds';
import { InputError } from '../../src/input/input-error';
import { draw, faultsOf } from '../support/workshop-sheet';

it('draws every shipped part clearly, and as it is calculated', async () => {
  const faults: string[] = [];
  const kinds = new Set<string>();
  for (const [index, part] of [...starterParts(), ...demoParts()].entries()) {
    const diameter = part.points?.[0].shaftDiameter ?? part.innerDiameter;
    const { connection } = KIND_TRAITS[part.kind];
    const application = {
      connection,
      shaft: { diameter },
      ...(connection === 'hub-on-shaft' && { hub: { yieldStrength: 500 } }),
    };
    const style = { language: index % 2 ? 'es' : 'en', system: index % 3 ? 'metric' : 'inch' };
    const sheet = await draw(part.reference, application, style).catch((error) => {
      if (!(error instanceof InputError) || !/^part\./.test(error.issues[0].field)) throw error;
    });
    if (!sheet) continue;
    kinds.add(part.kind);
    const { values } = sheet.result;
    const inside = connection === 'hub-on-shaft';
    const calculated = {
      shaftDiameter: diameter,
      hubBore: inside ? part.outerDiameter : diameter,
      hubOuterDiameter: inside ? values.hubMinDiameter : part.innerDiameter,
      hubLength: values.hubMinLength,
      contactLength: values.contactLength,
      centringDiameter: diameter,
      centringLength: diameter / 2,
      discSeatLength: part.length,
      seatLength: values.contactLength
        ? values.contactLength * 1.1
        : (part.length ?? part.loadLength)! / (connection === 'shaft-to-shaft' ? 2 : 1),
      partOuterDiameter: Math.max(part.outerDiameter!, part.flangeDiameter ?? 0),
      partLength: part.length,
    };
    const wrong = sheet.dimensions.filter(({ name, value, suffix }) => {
      const over = value - calculated[name];
      return !(over > -1e-6 && over < (/m[ií]n\./.test(suffix) ? 0.1 : 1e-6));
    });
    faults.push(
      ...[...faultsOf(sheet), ...wrong.map(({ name }) => name)].map((fault) => `${part.reference}: ${fault}`),
    );
  }
  expect(faults.slice(0, 20)).toEqual([]);
  expect(kinds.size).toBe(6);
}, 120_000);
