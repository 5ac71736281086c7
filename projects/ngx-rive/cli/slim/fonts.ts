import { requirePeer } from './peers';

type SubsetFont = (font: Buffer, letters: string, options: object) => Promise<Buffer>;

/** Axes, colour glyphs and Apple's shaping rules. HarfBuzz drops what it cannot cut, in silence. */
const NEEDED_TABLES = ['fvar', 'COLR', 'CBDT', 'sbix', 'morx', 'kerx', 'trak'];

/** The font with only these letters, and all its axes, features and ligatures. Else why it must stay whole. */
export async function cutFont(font: Buffer, letters: string): Promise<Buffer | string> {
  const tables = tablesOf(font);
  if (!tables.has('cmap')) {
    return 'it is no TrueType or OpenType font';
  }
  const subsetFont = requirePeer('subset-font', 'Cutting fonts') as SubsetFont;
  // Rive draws outlines as they are, so hints are dead weight.
  const options = { targetFormat: 'sfnt', noHinting: true };
  const cut = await subsetFont(font, letters, options).catch(() => null);
  if (!cut) {
    return 'HarfBuzz cannot cut it';
  }
  const kept = tablesOf(cut);
  // The old table of kerning counts only where there is no new one.
  const needed = tables.has('GPOS') ? NEEDED_TABLES : [...NEEDED_TABLES, 'kern'];
  const lost = needed.find((tag) => tables.has(tag) && !kept.has(tag));
  return lost ? `it would lose its ${lost} table` : cut;
}

/** How many glyphs a font has, or 0 if it does not tell. */
export function countGlyphs(font: Buffer): number {
  const at = (tablesOf(font).get('maxp') ?? Infinity) + 4;
  return at + 2 <= font.length ? font.readUInt16BE(at) : 0;
}

/** Where each table starts, by its tag. None for WOFF, a collection or anything else. */
function tablesOf(font: Buffer): Map<string, number> {
  const [headerBytes, entryBytes] = [12, 16];
  const tables = new Map<string, number>();
  const isPlainFont = ['\0\x01\0\0', 'OTTO', 'true'].includes(font.toString('latin1', 0, 4));
  const count = isPlainFont && font.length > headerBytes ? font.readUInt16BE(4) : 0;
  const end = Math.min(headerBytes + count * entryBytes, font.length);
  for (let at = headerBytes; at + entryBytes <= end; at += entryBytes) {
    tables.set(font.toString('latin1', at, at + 4), font.readUInt32BE(at + 8));
  }
  return tables;
}
