// Pasting a block from a spreadsheet, and setting one value on many crossings.
import { element, Refusal, say, t } from './app.js';
import { cellOf, CHOOSE, CRITERIA, found, KEYS, selected } from './crossing-table.js';
import { addCrossing, draft, replaced } from './draft.js';
import { button, choice, criteriaOf, family, labelled, number, redraw, score, text } from './form-controls.js';
import { LABELS, labelledFaults } from './labels.js';
import { readSheet } from './sheets.js';
import { pasted, termIn } from './typed-values.js';

const MOST_CROSSINGS = 2000;
const DIAGNOSIS = ['by', 'date', 'reference'];
const SETTABLE = [
  ...KEYS.slice(2),
  'collisions10y',
  'barrierBreaks10y',
  'tracks',
  'trainsPerDay',
  'trainSpeedKmh',
  ...DIAGNOSIS,
];
const status = document.getElementById('table-status');
const bulk = document.getElementById('bulk');

function set(crossing, key, value) {
  const owner = DIAGNOSIS.includes(key) ? crossing.diagnosis : crossing;
  (CRITERIA.includes(key) ? crossing.scores : owner)[key] = value;
}

/** Fills the table to the right and downwards, with new crossings past its end. An empty cell changes nothing. */
function fill(rows, { row, column }) {
  const crossings = found().slice(row);
  if (rows.some((cells) => cells.slice(KEYS.length - column).some(Boolean))) {
    throw new Refusal({
      detail: t('The block is wider than the columns of values to its right. Paste it with its headings.'),
    });
  }
  if (draft.crossings.length + rows.length - crossings.length > MOST_CROSSINGS) {
    throw new Refusal({ detail: t('A study can have 2,000 crossings.') });
  }
  rows.forEach((cells, i) => {
    const crossing = crossings[i] ?? addCrossing();
    cells.forEach((cell, k) => cell && set(crossing, KEYS[column + k], pasted(KEYS[column + k], cell)));
  });
  replaced();
  say(status, 'good', t('Rows pasted: {}.', rows.length));
}

const isHeading = (cell) => !/\d/.test(cell) && !termIn('family', cell) && !termIn('level', cell);

document.addEventListener('paste', async (event) => {
  const inBox = document.activeElement.id === 'paste';
  const start = inBox ? { row: found().length, column: 0 } : cellOf(document.activeElement);
  const block = event.clipboardData.getData('text/plain').replace(/[\r\n]+$/, '');
  if (!status || !start || (!inBox && !/[\t\n]/.test(block))) return;
  event.preventDefault();
  const rows = block.split(/\r?\n/).map((line) => line.split('\t').map((cell) => cell.trim()));
  try {
    const headed =
      rows.length > 1 && rows[0].length > 1 && rows[0].slice(0, 2).every((cell) => cell && isHeading(cell));
    await (headed ? readSheet(new Blob([block]), '', '', status) : fill(rows, start));
  } catch (refusal) {
    if (!(refusal instanceof Refusal)) throw refusal;
    say(
      status,
      'bad',
      refusal.problem.errors?.length ? t('The block could not be read.') : refusal.message,
      labelledFaults(refusal.problem.errors ?? []),
    );
  }
});

const setting = { key: 'family' };
const values = {};

function valueControl(key) {
  if (key === 'family') return family(values, CHOOSE);
  if (CRITERIA.includes(key)) return score(values, key, 'urban', CHOOSE);
  return DIAGNOSIS.includes(key)
    ? text(values, key, 'input', key === 'date' ? { type: 'date' } : {})
    : number(values, key);
}

function apply() {
  const { key } = setting;
  const ticked = found().filter((crossing) => selected.has(crossing));
  // Without a tick it only fills gaps, so that one click cannot wipe out what was typed.
  const holder = (crossing) => ({ ...crossing, ...crossing.scores, ...crossing.diagnosis });
  const targets = ticked.length > 0 ? ticked : found().filter((crossing) => holder(crossing)[key] == null);
  const scored = targets.filter(({ family: kind = 'urban' }) =>
    CRITERIA.includes(key) ? criteriaOf(kind).includes(key) : key !== 'vehiclesPerDay' || kind !== 'pedestrian',
  );
  scored.forEach((crossing) => set(crossing, key, values[key]));
  replaced();
  say(status, 'good', t('Crossings changed: {}.', scored.length));
}

function drawBulk() {
  const name = (key) => (key === 'date' ? t('Day of the diagnosis') : LABELS.get(key));
  const any = found().some((crossing) => selected.has(crossing));
  redraw(
    bulk,
    element(
      'span',
      { class: 'fields' },
      labelled(
        t('Set at once'),
        choice(
          setting,
          'key',
          SETTABLE.map((key) => [key, name(key)]),
        ),
      ),
      labelled(t('Value to set'), valueControl(setting.key)),
      button(any ? t('Set on the ticked crossings') : t('Set wherever it is empty'), apply),
    ),
  );
}

if (bulk) {
  draft.addEventListener('replaced', drawBulk);
  document
    .getElementById('editor')
    .addEventListener('change', ({ target }) => target.matches('#bulk select, [data-no-edit]') && drawBulk());
}
