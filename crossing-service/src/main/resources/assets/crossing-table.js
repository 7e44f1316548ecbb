// The editable table, one page of crossings at a time.
import { element, t, withSubject } from './app.js';
import {
  button,
  choice,
  criteriaOf,
  family,
  flagBox,
  levelName,
  levelsOf,
  number,
  readOnly,
  redraw,
  score,
  text,
  tick,
} from './form-controls.js';
import { openDialog } from './crossing-dialog.js';
import { addCrossing, workingCopy, edited } from './working-copy.js';
import { euros, LABELS, optionName, place, risk } from './labels.js';
import { ratingOf, watch } from './preview.js';

const PAGE = 25;
export const CRITERIA = criteriaOf('urban');

/** The columns that hold one value each, in their order. */
export const KEYS = ['id', 'km', 'family', 'vehiclesPerDay', ...CRITERIA];
const HEADINGS = [
  t('Crossing'),
  t('km'),
  ...KEYS.slice(2).map((key) => LABELS.get(key)),
  t('Risk'),
  t('Treatment'),
  t('Pin'),
  t('Stays open'),
  t('More'),
];
export const CHOOSE = t('Choose…');
const table = document.getElementById('crossing-table');
const find = document.getElementById('find');
let first = 0;

/** The crossings whose box is ticked. Announces 'change' on the table. */
export const selected = new WeakSet();

export function found() {
  const sought = find.value.trim().toLowerCase();
  return workingCopy.crossings.filter(({ id, name, roadName }) =>
    `${id} ${name ?? ''} ${roadName ?? ''}`.toLowerCase().includes(sought),
  );
}

/** The crossing and the column of a control in the table. */
export function cellOf(control) {
  const cell = control.closest?.('#crossing-table tbody td');
  return cell && { row: first + cell.parentElement.sectionRowIndex, column: cell.cellIndex };
}

const priced = (option) => `${optionName(option)}${typeof option.cost === 'number' ? `, ${euros(option.cost)}` : ''}`;

function treatment(crossing) {
  if (crossing.options.length === 0 && !crossing.planned && !crossing.pinned) return [t('Kept as it is'), ''];
  const select = choice(
    crossing,
    'planned',
    crossing.options.map((option) => [option, priced(option)]),
    t('Not chosen'),
  );
  select.addEventListener('input', () => {
    crossing.pinned &&= crossing.planned;
  });
  if (crossing.pinned && crossing.pinned !== crossing.planned) {
    const unpin = () => {
      crossing.pinned = undefined;
      edited();
      draw();
    };
    const name = t('Unpin {} at {}', optionName(crossing.pinned), crossing.id);
    return [
      select,
      button(optionName(crossing.pinned), unpin, { 'aria-label': name, ...(readOnly ? { disabled: '' } : {}) }),
    ];
  }
  const pin = tick(Boolean(crossing.pinned), (on) => {
    crossing.pinned = on ? crossing.planned : undefined;
  });
  pin.disabled ||= !crossing.planned;
  return [select, pin];
}

const rated = ({ risk: value, acceptable }) =>
  element('span', { class: acceptable ? 'KEPT' : 'UNACCEPTABLE' }, `${acceptable ? '●' : '■'}\u00a0${risk(value)}`);

/** As it is and under the plan, or else what it lacks. */
function riskCell(crossing) {
  const cell = element('div', { class: 'risk' });
  return watch(cell, () => {
    const { asItIs, planned, lacks = [], options = [] } = ratingOf(crossing) ?? {};
    const names = [...new Set(lacks.map(({ field }) => (field.startsWith('options') ? t('Options') : place(field))))];
    const changed = asItIs && planned?.risk !== asItIs.risk;
    cell.replaceChildren(
      asItIs ? rated(asItIs) : '',
      changed ? element('div', {}, '→\u00a0', planned ? rated(planned) : '0') : '',
      options.some(({ outdated }) => outdated)
        ? element('div', { class: 'lacks' }, t('Its usual treatments are out of date'))
        : '',
      names.length > 0 ? element('div', { class: 'lacks' }, withSubject(t('Lacks'), names.join(', '))) : '',
    );
  });
}

function selector(crossing) {
  const box = element('input', { type: 'checkbox', 'data-no-edit': '', 'aria-label': t('Select {}', crossing.id) });
  box.checked = selected.has(crossing);
  box.addEventListener('input', () => selected[box.checked ? 'add' : 'delete'](crossing));
  return box;
}

function crossingRow(crossing) {
  const cells = [
    text(crossing, 'id', 'input', { maxlength: 64 }),
    number(crossing, 'km'),
    family(crossing, CHOOSE),
    number(crossing, 'vehiclesPerDay'),
    ...CRITERIA.map((name) =>
      criteriaOf(crossing.family).includes(name) || crossing.scores[name]
        ? score(crossing.scores, name, crossing.family, CHOOSE)
        : '',
    ),
    riskCell(crossing),
    ...treatment(crossing),
    flagBox(crossing, 'mustStayOpen'),
    button(t('Options'), () => openDialog(crossing, draw), {
      'aria-label': t('Options and details of {}', crossing.id),
    }),
  ];
  cells.forEach(
    (cell, i) =>
      cell.matches?.('input, select') && cell.setAttribute('aria-label', `${HEADINGS[i]} ${t('of')} ${crossing.id}`),
  );
  const row = element('tr', {}, ...cells.map((cell) => element('td', {}, cell)));
  row.firstChild.prepend(readOnly ? '' : selector(crossing));
  row.firstChild.append(element('div', { class: 'road' }, crossing.roadName ?? ''));
  return row;
}

export function draw() {
  const all = found();
  first = Math.max(0, Math.min(first, Math.floor((all.length - 1) / PAGE) * PAGE));
  const shown = all.slice(first, first + PAGE);
  redraw(table.tBodies[0], ...shown.map(crossingRow));
  document.getElementById('finder').hidden = workingCopy.crossings.length <= PAGE && find.value === '';
  document.getElementById('shown').textContent =
    all.length === 0 ? t('None found') : t('Crossings {} to {} of {}', first + 1, first + shown.length, all.length);
}

function turn(to) {
  first = to;
  draw();
}

export function turnToFirstFault() {
  const at = found().findIndex((crossing) => ratingOf(crossing)?.lacks.length > 0);
  if (at >= 0) turn(Math.floor(at / PAGE) * PAGE);
}

table.tHead.append(element('tr', {}, ...HEADINGS.map((heading) => element('th', {}, heading))));
table.addEventListener('change', ({ target }) => target.matches('select') && draw());
find.addEventListener('input', () => turn(0));
document.getElementById('earlier').addEventListener('click', () => turn(first - PAGE));
document.getElementById('later').addEventListener('click', () => turn(first + PAGE));
document.getElementById('add-crossing')?.addEventListener('click', () => {
  addCrossing();
  edited();
  find.value = '';
  turn(Infinity);
  table.querySelector('tbody tr:last-child input:not([type])').focus();
});

const meaning = (level) => element('li', {}, `${levelName(level)}. ${t(level.description)}.`);
document
  .getElementById('legend')
  .append(
    ...CRITERIA.map((name) =>
      element(
        'div',
        {},
        element('h3', {}, LABELS.get(name)),
        element('ul', {}, ...levelsOf('urban', name).map(meaning)),
      ),
    ),
    element(
      'p',
      { class: 'muted' },
      t('These are the scores of the urban family. The table offers each family its own.'),
    ),
  );
