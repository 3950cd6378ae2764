import { picture } from '../../platform/pdf/pdf-blocks';
import type { Printer } from '../../platform/pdf/printer';
import { Problem } from '../../platform/problem';
import { loadLogoRewriter } from './logo-rewriter';
import type { Logo } from './stored-logo';

const SIGNATURES: [Logo['type'], string][] = [
  ['image/png', '89504e470d0a1a0a'],
  ['image/jpeg', 'ffd8ff'],
];

const NOT_A_PICTURE = {
  en: 'This is neither a PNG nor a JPEG picture. Export the logo as one of those.',
  es: 'No es una imagen PNG ni JPEG. Exporte el logotipo en uno de esos formatos.',
};
const DAMAGED = {
  en: 'The picture is damaged, or of a kind that cannot be drawn. Export it again as a PNG.',
  es: 'La imagen está dañada, o es de un tipo que no se puede dibujar. Vuelva a exportarla como PNG.',
};

/** An uploaded picture as a logo, once it has been decoded, written anew and drawn in a PDF. */
export async function drawableLogo(bytes: Buffer, printer: Printer): Promise<Logo> {
  const [type] = SIGNATURES.find(([, opening]) => bytes.toString('hex', 0, 8).startsWith(opening)) ?? [];
  if (!type) throw new Problem(415, 'not-a-picture', NOT_A_PICTURE);
  const logo = { type, bytes };
  // Outside the try, so that a libvips that cannot load is logged, and not blamed on the picture.
  const rewrite = await loadLogoRewriter();
  try {
    // Decoded in the printer's turn, so that only one picture is in memory at a time.
    await printer.print(async () => {
      logo.bytes = await rewrite(logo);
      return {
        title: '',
        language: 'en',
        chapters: [{ header: '', footer: '', content: [picture(logo, [100, 100])] }],
      };
    });
  } catch (error) {
    throw error instanceof Problem ? error : new Problem(422, 'damaged-picture', DAMAGED);
  }
  return logo;
}
