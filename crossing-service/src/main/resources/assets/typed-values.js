// Turns what is typed or pasted into a study's values, and back. What cannot be read stays as text, so it is not lost.
import { language } from './app.js';
import { terms } from './labels.js';
import { readNumber, writeNumber } from './number-input.js';

const PER_CENT = ['share', 'discountRate', 'trafficMargin'];

/** Nobody means thousands by a comma in these. */
const DECIMALS = ['km', 'latitude', 'longitude', 'trafficSpread'];
const POST = /^(?:PK ?)?(-?\d{1,4}) ?\+ ?(\d{3})$/i;

/** The importer's words for the families. Those of the page's language count too. */
const FAMILIES = {
  urbain: 'urban',
  urbaine: 'urban',
  agglomeration: 'urban',
  rurale: 'rural',
  champ: 'field',
  champs: 'field',
  agricole: 'field',
  pieton: 'pedestrian',
  pietons: 'pedestrian',
  prive: 'private',
};

export const plain = (text) =>
  text
    .normalize('NFKD')
    .replace(/[^\p{L}\p{N}<>≤]/gu, '')
    .toLowerCase();
const scaled = (value, by) => Number((value * by).toPrecision(12));

/** Throws a Refusal for a text that is no number. */
export function numberIn(key, typed) {
  const text = typed.trim();
  if (key === 'km' && POST.test(text)) return Number(text.replace(POST, '$1.$2'));
  if (DECIMALS.includes(key) && /^-?\d+[.,]\d+$/.test(text)) return Number(text.replace(',', '.'));
  const value = readNumber(text.replace(PER_CENT.includes(key) ? /\s*%$/ : /\s*€$/, ''));
  return value !== undefined && PER_CENT.includes(key) ? scaled(value, 0.01) : value;
}

export function numberOrText(key, typed) {
  try {
    return numberIn(key, typed);
  } catch {
    return typed;
  }
}

export function shown(key, value) {
  if (typeof value !== 'number') return value ?? '';
  if (key.endsWith('Year')) return String(value);
  if (key === 'km' && language === 'fr' && /^\d{1,4}(\.\d{1,3})?$/.test(String(value)))
    return value.toFixed(3).replace('.', '+');
  if (DECIMALS.includes(key)) return String(value).replace('.', language === 'fr' ? ',' : '.');
  return writeNumber(PER_CENT.includes(key) ? scaled(value, 100) : value);
}

/** The API's name of a term of this kind, from that name or from the page's word. */
export const termIn = (kind, text) =>
  [...terms(kind)].find((names) => names.map(plain).includes(plain(text)))?.[0] ??
  (kind === 'family' && Object.hasOwn(FAMILIES, plain(text)) ? FAMILIES[plain(text)] : undefined);

/** The value of a pasted cell for a column of the table. */
export function pasted(key, text) {
  if (key === 'id') return text;
  if (key === 'family') return termIn('family', text) ?? text;
  if (!terms('criterion').has(key)) return numberOrText(key, text);
  return /^\d$/.test(text) ? Number(text) : (termIn('level', text) ?? text);
}
