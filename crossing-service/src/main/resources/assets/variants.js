// The cheapest plan for each pair of train speed and trains a day, in one grid. A click adopts a variant.
import { api, element, onSubmit, Refusal, say, t } from './app.js';
import { choicesOf, content, workingCopy, follow, json } from './working-copy.js';
import { euros, figure, labelledFaults, LABELS, optionName, percent, withLabelledFaults } from './labels.js';
import { readNumber } from './number-input.js';
import { changeMany } from './overwriting.js';
import { save, savingEndsAStep } from './saving.js';
import { bringTreatmentsUpToDate } from './treatments.js';
import { alone } from './turns.js';

const MOST_VALUES = 10;
const MOST_NAMED = 6;
const region = document.getElementById('variant-grid');
let variants = [];

/** Speeds and trains are whole numbers here, so a comma sets two apart as a space does. */
function listIn(form, name) {
  const values = form.elements[name].value
    .split(/[;,\s]+/)
    .filter(Boolean)
    .map((text) => readNumber(text, undefined, name));
  if (values.length > MOST_VALUES) throw new Refusal({ detail: t('Give up to 10 values in each field.') });
  return values.length > 0 ? [...new Set(values)] : [''];
}

const speedOf = ({ trainSpeedKmh }) => (trainSpeedKmh == null ? '–' : `${figure(trainSpeedKmh)}\u00a0km/h`);
const trainsOf = ({ trainsPerDay }) => (trainsPerDay == null ? '–' : t('{} trains a day', figure(trainsPerDay)));
const nameOf = (variant) => `${speedOf(variant)}, ${trainsOf(variant)}`;

function changes({ changed, plan }) {
  if (changed.length === 0) return element('div', { class: 'muted' }, t('No treatment changes'));
  const chosen = new Map([...choicesOf(plan)].map(([{ id }, option]) => [id, optionName(option)]));
  const items = element('ul', {}, ...changed.map((id) => element('li', {}, `${id} → ${chosen.get(id)}`)));
  return element(
    'details',
    changed.length > MOST_NAMED ? {} : { open: '' },
    element('summary', {}, t('Treatments that change: {}', changed.length)),
    items,
  );
}

function cell(variant, lineLimit) {
  const { plan, feasible, optimal, cost, lineRisk, obstacles } = variant;
  if (!plan) {
    const none =
      feasible === false
        ? t('No plan complies.')
        : t('The search found no plan, but has not proved that there is none.');
    return element(
      'td',
      {},
      element('strong', {}, none),
      element('div', { class: 'muted' }, obstacles[0]?.message ?? ''),
    );
  }
  const title = t('Adopt {}, at {}', nameOf(variant), euros(cost));
  return element(
    'td',
    {},
    element('button', { value: variants.push(variant) - 1, 'aria-label': title, title }, euros(cost)),
    element(
      'div',
      { class: 'muted' },
      t('{} of the allowance', percent(lineRisk / lineLimit)),
      optimal ? '' : `. ${t('A better plan may exist.')}`,
    ),
    changes(variant),
  );
}

/** A speed at a time, so that the grid shows its progress. */
async function compare(form, status) {
  const [speeds, trains] = [listIn(form, 'trainSpeedKmh'), listIn(form, 'trainsPerDay')];
  if (!(await alone(bringTreatmentsUpToDate))) {
    throw new Refusal({ detail: t('A search with outdated treatments would mislead. Bring them up to date first.') });
  }
  const study = json();
  const progress = element('progress', { max: speeds.length, value: 0, 'aria-label': t('Speeds worked out') });
  const table = element('table', { class: 'variants' }, element('thead'), element('tbody'));
  variants = [];
  region.replaceChildren(progress, table);
  try {
    for (const speed of speeds) {
      const query = new URLSearchParams({ trainSpeedKmh: speed, trainsPerDay: trains.join() });
      const { items, lineLimit, warnings } = await api('POST', `/api/variants?${query}`, content(study));
      if (study !== json()) throw new Refusal({ detail: t('The study was changed meanwhile. Try again.') });
      const headings = [LABELS.get('trainSpeedKmh'), ...items.map(trainsOf)];
      table.tHead.replaceChildren(element('tr', {}, ...headings.map((text) => element('th', { scope: 'col' }, text))));
      const cells = items.map((variant) => cell(variant, lineLimit));
      cells.forEach((made, i) => (made.dataset.trains = headings[i + 1]));
      table.tBodies[0].append(element('tr', {}, element('th', { scope: 'row' }, speedOf(items[0])), ...cells));
      progress.value += 1;
      say(status, warnings.length > 0 ? 'warn' : '', t('Click a cost to adopt its variant.'), labelledFaults(warnings));
    }
  } finally {
    progress.remove();
  }
}

/** The grid has shown what changes, and it can be undone. Where saving would end a step, that is left to the user. */
async function adopt(variant, status) {
  const change = () => {
    workingCopy.line.trainSpeedKmh = variant.trainSpeedKmh ?? undefined;
    workingCopy.line.trainsPerDay = variant.trainsPerDay ?? undefined;
    follow(choicesOf(variant.plan));
  };
  await changeMany(change, { asks: false });
  if (savingEndsAStep()) {
    say(
      status,
      'warn',
      t('The variant with {} is in the table. Saving it makes the study a draft again.', nameOf(variant)),
    );
    return;
  }
  await save();
  say(status, 'good', t('The variant with {} is saved as revision {}.', nameOf(variant), workingCopy.revision));
}

onSubmit(
  '#variants',
  withLabelledFaults((form, status, { value }) =>
    value === 'compare' ? compare(form, status) : alone(() => adopt(variants[value], status)),
  ),
);

// The grid holds only for the study that was searched.
workingCopy.addEventListener('edited', () => workingCopy.dirty && region?.replaceChildren());
