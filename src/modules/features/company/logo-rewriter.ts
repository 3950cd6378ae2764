import type { Sharp } from 'sharp';
import { Problem } from '../../platform/problem';
import { LOGO_LIMITS } from './logo-limits';
import type { Logo } from './stored-logo';

const JPEG_QUALITY = 95;
const MOST_SECONDS = 30;

/**
 * Loads libvips, which few runs of a server ever need. What it gives decodes a picture and writes it anew, upright,
 * reduced and in the plainest form of its type, so that no PDF holds uploaded bytes. libvips works off the main thread,
 * and a few rows at a time unless the picture is interlaced.
 */
export async function loadLogoRewriter(): Promise<(logo: Logo) => Promise<Buffer>> {
  const { default: sharp } = await import('sharp');
  sharp.cache(false);
  sharp.concurrency(1);
  return ({ type, bytes }) =>
    rewritten(sharp(bytes, { autoOrient: true, failOn: 'error', limitInputPixels: false }), type);
}

async function rewritten(picture: Sharp, type: Logo['type']): Promise<Buffer> {
  const { megapixels, longestSide } = LOGO_LIMITS;
  const { width, height } = await picture.metadata();
  if (width * height > megapixels * 1e6) {
    throw new Problem(413, 'too-many-pixels', {
      en: `The picture has more than ${megapixels} million pixels. Reduce it: ${longestSide} across is enough.`,
      es: `La imagen supera los ${megapixels} millones de píxeles. Redúzcala: bastan ${longestSide} de lado.`,
    });
  }
  picture
    .resize(longestSide, longestSide, { fit: 'inside', withoutEnlargement: true })
    .timeout({ seconds: MOST_SECONDS });
  if (type === 'image/jpeg') return picture.jpeg({ quality: JPEG_QUALITY, chromaSubsampling: '4:4:4' }).toBuffer();
  // In floating point, since weighting by opacity in whole numbers would darken what is translucent.
  return picture.pipelineColourspace('scrgb').png().toBuffer();
}
