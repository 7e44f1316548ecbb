// Pastes a block from a spreadsheet into the table. A row of headings is never taken for a crossing's values.
import { element, Refusal, say, t } from './app.js';
import { cellOf, found, KEYS } from './crossing-table.js';
import { addCrossing, workingCopy } from './working-copy.js';
import { set } from './fast-entry.js';
import { LABELS, labelledFaults } from './labels.js';
import { changeMany } from './overwriting.js';
import { ask } from './question.js';
import { readSheet } from './sheets.js';
import { alone } from './turns.js';
import { pasted, plain, termIn } from './typed-values.js';

const MOST_CROSSINGS = 2000;
const YEAR = /(?<!\d)(19|20)\d\d(?!\d)/;

/** The commonest headings, beside the page's own words and the API's. The importer knows many more. */
const HEADINGS = {
  id: /^(no?|numero)?pn$|^crossing$/,
  km: /^pk$/,
  family: /^famille$/,
  vehiclesPerDay: /^(tmja|aadt)$/,
};
const status = document.getElementById('table-status');

function columnHeaded(cell) {
  const word = plain(cell.replace(YEAR, ''));
  return KEYS.find((key) => [key, LABELS.get(key)].map(plain).includes(word) || HEADINGS[key]?.test(word));
}

const isWords = (cell) => /^\p{L}/u.test(cell) && !termIn('family', cell) && !termIn('level', cell);
const isLabel = (cell) => isWords(cell) && !/\d/.test(cell.replace(YEAR, ''));

function mayHead(key, cell) {
  if (key === 'id') return isLabel(cell);
  const position = key === 'km' && typeof pasted(key, cell) === 'number';
  return isWords(cell) && !position;
}

/** Fills the table downwards, with new crossings past its end. An empty cell changes nothing. */
async function fill(rows, row, keys) {
  const crossings = found().slice(row);
  if (rows.some((cells) => cells.slice(keys.length).some(Boolean))) {
    throw new Refusal({
      detail: t('The block is wider than the columns of values to its right. Paste it with its headings.'),
    });
  }
  if (workingCopy.crossings.length + rows.length - crossings.length > MOST_CROSSINGS) {
    throw new Refusal({ detail: t('A study can have 2,000 crossings.') });
  }
  const put = (cells, i) => {
    const crossing = crossings[i] ?? addCrossing();
    cells.forEach((cell, k) => cell && set(crossing, keys[k], pasted(keys[k], cell)));
  };
  if (await changeMany(() => rows.forEach(put))) say(status, 'good', t('Rows pasted: {}.', rows.length));
}

/** `start` is the cell that has the focus, or null for the box under the table. */
async function paste(block, start) {
  const rows = block.split(/\r?\n/).map((line) => line.split('\t').map((cell) => cell.trim()));
  const [first, ...rest] = rows;
  const { row, column } = start ?? { row: found().length, column: 0 };
  const keys = KEYS.slice(column);
  const named = first.map(columnHeaded);
  if (rest.length === 0) return fill(rows, row, keys);
  // "Piétons" heads a column, and is also a family.
  const headed = named.every(Boolean) && !(keys[0] === 'family' && termIn('family', first[0]));
  if (headed && (first.length === 1 || !named.some((key) => key === 'id' || key === 'km'))) {
    return fill(rest, start || named[0] === 'id' ? row : 0, named);
  }
  if (first.length > 1 && first.slice(0, 2).every(isLabel)) return readSheet(new Blob([block]), '', '', status);
  const oneTooMany = rest.length === found().length - row && first.some((cell) => YEAR.test(cell));
  if (!oneTooMany && !first.some((cell, k) => mayHead(keys[k], cell))) {
    return fill(rows, row, keys);
  }
  const answer = await ask(t('Is the first row a heading?'), [element('p', {}, first.join(' | '))], {
    heading: t('It is a heading'),
    values: t('It holds values'),
  });
  return answer && fill(answer === 'heading' ? rest : rows, row, keys);
}

document.addEventListener('paste', async (event) => {
  const inBox = document.activeElement.id === 'paste';
  const start = cellOf(document.activeElement);
  const block = event.clipboardData.getData('text/plain').replace(/[\r\n]+$/, '');
  if (!status || !(inBox || (start && /[\t\n]/.test(block)))) return;
  event.preventDefault();
  try {
    await alone(() => paste(block, start));
  } catch (refusal) {
    if (!(refusal instanceof Refusal)) throw refusal;
    const faults = refusal.problem.errors ?? [];
    say(status, 'bad', faults.length > 0 ? t('The block could not be read.') : refusal.message, labelledFaults(faults));
  }
});
