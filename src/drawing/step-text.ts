/** What the header of an ISO 10303-21 file says. */
export interface StepHeader {
  name: string;
  description: readonly string[];
  /** YYYY-MM-DD. */
  date: string;
  author: string;
  organisation: string;
  approver: string;
}

/** The longest string that the header's schema allows. */
const LONGEST = 256;

/**
 * A quoted string of ISO 10303-21, in plain ASCII. An apostrophe before a comma or bracket is written by its code,
 * because OpenCascade's reader takes it for the string's end even when it is doubled.
 */
export function stepString(text: string): string {
  const hex = (run: string, digits: number): string =>
    Array.from(run, (letter) => (letter.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(digits, '0')).join('');
  const escaped = text
    .replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}]+/gu, ' ')
    .replace(/\\/g, '$&$&')
    .replace(/([\u{10000}-\u{10ffff}]+)|[\u0080-\uffff]+|'(?= *[,)])/gu, (run, astral) =>
      astral ? `\\X4\\${hex(run, 8)}\\X0\\` : `\\X2\\${hex(run, 4)}\\X0\\`,
    )
    .replace(/'/g, "''");
  return `'${escaped}'`;
}

/** A stand-in for the name at an index, which OpenCascade writes unchanged. */
export function placeholder(index: number): string {
  return `name-${index}`;
}

/** Puts names where their placeholders are. Some programs show a solid's own name, so it gets its product's. */
export function withNames(file: string, names: readonly string[]): string {
  let product = "''";
  return file.replace(/'name-(\d+)'|(?<=MANIFOLD_SOLID_BREP\()''/g, (_, index?: string) => {
    if (index !== undefined) product = stepString(names[Number(index)]);
    return product;
  });
}

/** Replaces the description and the name, which this build of OpenCascade has no means to set. */
export function withHeader(file: string, header: StepHeader): string {
  const pieces = (text: string): string[] => text.match(new RegExp(`.{1,${LONGEST}}`, 'gsu')) ?? [''];
  const one = (text: string): string => stepString(pieces(text)[0]);
  const list = (...texts: string[]): string => `(${texts.flatMap(pieces).map(stepString).join(',\n  ')})`;
  const processor = /'Open CASCADE STEP processor[^']*'/.exec(file)?.[0] ?? "''";
  const fileName = [
    one(header.name),
    `'${header.date}T00:00:00'`,
    list(header.author),
    list(header.organisation),
    processor,
    "'Hubfit'",
    one(header.approver),
  ];
  return [
    'ISO-10303-21;',
    'HEADER;',
    `FILE_DESCRIPTION(${list(...header.description)},'2;1');`,
    `FILE_NAME(${fileName.join(',\n  ')});`,
    file.slice(file.indexOf('FILE_SCHEMA')),
  ].join('\n');
}
