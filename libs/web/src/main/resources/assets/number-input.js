// Reads and writes numbers. A browser's own number field drops or misreads separators.
import { language, Refusal, t, withSubject } from './app.js';

const PLAIN = /^-?(\d+([.,]\d+)?|[.,]\d+)(e[-+]?\d+)?$/i;
const SPACED = /^-?\d{1,3}(\s\d{3})+([.,]\d+)?$/;
const GROUPED = /^-?[1-9]\d{0,2}([.,])\d{3}(\1\d{3})+$/;
const TWO_READINGS = /^-?[1-9]\d{0,2}[.,]\d{3}$/;

/** The number in a text, or undefined if it is empty. Throws a Refusal unless the text has exactly one reading. */
export function readNumber(typed, label, field) {
  const text = typed.trim();
  if (text === '') return undefined;
  const refusal = (why) => {
    const message = label ? withSubject(label, why) : why;
    return new Refusal({ detail: message, errors: [{ field, message }] });
  };
  const digits = text.replace(/[.,]/g, '');
  if (TWO_READINGS.test(text)) {
    throw refusal(t('“{}” can be read in two ways. Write {}, or {}0 if those are decimals.', text, digits, text));
  }
  if (GROUPED.test(text)) return Number(digits);
  const value = PLAIN.test(text) || SPACED.test(text) ? Number(text.replace(/\s/g, '').replace(',', '.')) : NaN;
  if (!Number.isFinite(value)) throw refusal(t('“{}” is not a number. Write it like 12 500 or 3.5.', text));
  return value;
}

/** A number as readNumber reads it back, to the last digit. */
export function writeNumber(value) {
  const text = String(value ?? '').replace('.', language === 'fr' ? ',' : '.');
  if (TWO_READINGS.test(text)) return `${text}0`;
  return text.replace(/^\d{5,}/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ' '));
}

/** A number to read. Thousands are set apart by a space in both languages: a comma would read as a decimal mark in one. */
export function figure(value, digits = { maximumSignificantDigits: 5 }) {
  return language === 'fr'
    ? value.toLocaleString('fr-FR', digits)
    : value.toLocaleString('en-GB', digits).replaceAll(',', '\u202f');
}
