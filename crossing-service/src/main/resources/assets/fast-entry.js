// Sets one value on many crossings.
import { element, say, t } from './app.js';
import { CHOOSE, CRITERIA, found, KEYS, selected } from './crossing-table.js';
import { workingCopy } from './working-copy.js';
import { button, choice, criteriaOf, family, labelled, number, redraw, score, text } from './form-controls.js';
import { LABELS } from './labels.js';
import { changeManyNow } from './overwriting.js';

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

export function set(crossing, key, value) {
  const owner = DIAGNOSIS.includes(key) ? crossing.diagnosis : crossing;
  (CRITERIA.includes(key) ? crossing.scores : owner)[key] = value;
}

const setting = { key: 'family' };
const values = {};

function valueControl(key) {
  if (key === 'family') return family(values, CHOOSE);
  if (CRITERIA.includes(key)) return score(values, key, 'urban', CHOOSE);
  return DIAGNOSIS.includes(key)
    ? text(values, key, 'input', key === 'date' ? { type: 'date' } : {})
    : number(values, key);
}

async function apply() {
  const { key } = setting;
  const ticked = found().filter((crossing) => selected.has(crossing));
  // Without a tick it only fills gaps, so that one click cannot wipe out what was typed.
  const holder = (crossing) => ({ ...crossing, ...crossing.scores, ...crossing.diagnosis });
  const targets = ticked.length > 0 ? ticked : found().filter((crossing) => holder(crossing)[key] == null);
  const scored = targets.filter(({ family: kind = 'urban' }) =>
    CRITERIA.includes(key) ? criteriaOf(kind).includes(key) : key !== 'vehiclesPerDay' || kind !== 'pedestrian',
  );
  if (!(await changeManyNow(() => scored.forEach((crossing) => set(crossing, key, values[key]))))) return;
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
  workingCopy.addEventListener('replaced', drawBulk);
  document
    .getElementById('editor')
    .addEventListener('change', ({ target }) => target.matches('#bulk select, [data-no-edit]') && drawBulk());
}
