export interface Font {
  isRaised?: boolean;
  isStruck?: boolean;
}
export interface Run extends Font {
  text: string;
}

const [LEVEL, RAISED] = ['0123456789()+-−', '⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾⁺⁻⁻'];

/** A cell's text. Raised digits stay raised, and words struck out beside others have been replaced by them. */
export function joinRuns(runs: readonly Run[]): Run {
  const standing = runs.filter(({ isStruck }) => !isStruck);
  const kept = standing.some(({ text }) => text.trim() !== '') ? standing : runs;
  const hasBase = kept.some(({ text, isRaised }) => !isRaised && text.trim() !== '');
  const raised = (text: string): string => text.replace(/[\d()+−-]/g, (sign) => RAISED[LEVEL.indexOf(sign)]);
  return {
    text: kept.map(({ text, isRaised }) => (isRaised && hasBase ? raised(text) : text)).join(''),
    isStruck: runs.some(({ text, isStruck }) => isStruck && text.trim() !== ''),
  };
}
