// One button finds the best plans for the study as it stands in the editor, and a plan is taken from the answer.
import { api, element, onSubmit, say, t } from './app.js';
import { choicesOf, content, workingCopy, follow, json } from './working-copy.js';
import { numbers, redraw } from './form-controls.js';
import { describe, frontier } from './frontier-chart.js';
import { euros, percent, shareOfTrials, withLabelledFaults } from './labels.js';
import { readNumber } from './number-input.js';
import { changeMany } from './overwriting.js';
import { markAllFaults } from './preview.js';
import { save, savingEndsAStep } from './saving.js';
import { bringTreatmentsUpToDate } from './treatments.js';
import { alone } from './turns.js';

const MOST_OBSTACLES = 8;
const CARD_PADDING = 36;
const form = document.getElementById('optimise');
const offer = document.getElementById('best');
const region = document.getElementById('frontier');
let best;
let chart;
let drawnAt;
let clicked;
let taken;
let taking = false;
let planTaken;

function proof({ optimal, costBound }) {
  return [
    optimal ? t('This is proved to be the best.') : t('A better plan may exist.'),
    optimal || costBound == null ? '' : t('None costs less than {}.', euros(costBound)),
  ].join(' ');
}

/** What the margin costs and buys. */
function margin({ margin: found, lineLimit }) {
  if (found?.extraCost == null) return [];
  const { trafficMargin, extraCost, costWithout, lineRiskAtMargin, probabilityCompliant, probabilityCompliantWithout } =
    found;
  return [
    t('The margin adds {} to the {} of the best plan without one.', euros(extraCost), euros(costWithout)),
    t(
      'With {} more road traffic, the plan uses {} of the allowance.',
      percent(trafficMargin),
      percent(lineRiskAtMargin / lineLimit),
    ),
    probabilityCompliant == null
      ? t('Give a spread of road traffic to see how much likelier it is to hold.')
      : t(
          'It complies in {} of the trials, against {} without the margin.',
          shareOfTrials(probabilityCompliant),
          shareOfTrials(probabilityCompliantWithout),
        ),
  ].map((message) => ({ message }));
}

/** What it costs that some crossings must stay open. */
function conditions({ stayingOpen, plan }) {
  if (!stayingOpen) return [];
  const { crossings, extraCost, costWithout } = stayingOpen;
  const each = ({ id, extraCost: extra }) => t('Keeping {} open adds {} to the cheapest plan.', id, euros(extra));
  const sentences = crossings.filter((one) => one.extraCost != null).map(each);
  if (!plan && costWithout != null)
    sentences.push(t('If no crossing had to stay open, a plan would comply at {}.', euros(costWithout)));
  else if (extraCost == null) sentences.push(t('What it costs to keep crossings open could not be established.'));
  else if (crossings.length > 1) sentences.push(t('Together these conditions add {}.', euros(extraCost)));
  return sentences.map((message) => ({ message }));
}

function forget() {
  [offer, region].forEach((part) => part.replaceChildren());
}

async function search(status) {
  const budget = readNumber(form.elements.budget.value, t('Budget'));
  if (!(await alone(bringTreatmentsUpToDate))) {
    say(status, 'warn', t('A search with outdated treatments would mislead. Bring them up to date first.'));
    return;
  }
  const study = json();
  forget();
  say(status, '', t('Searching. A long line can take 20 seconds.'));
  best = await api('POST', `/api/optimisations?frontier=true&budget=${budget ?? ''}`, content(study)).catch(
    async (refusal) => {
      if (refusal.problem.status === 422) await markAllFaults();
      throw refusal;
    },
  );
  if (study !== json()) {
    say(status, 'warn', t('The study was changed meanwhile. Try again.'));
    return;
  }
  if (!best.plan) {
    const none = workingCopy.line.trafficMargin ? t('No plan complies with this margin.') : t('No plan complies.');
    say(
      status,
      'bad',
      best.feasible === false ? none : t('The search found no plan, but has not proved that there is none.'),
      [...best.obstacles.slice(0, MOST_OBSTACLES), ...conditions(best)],
    );
    return;
  }
  const price = describe(best, best.lineLimit);
  const [found, takeIt] =
    budget === undefined
      ? [t('The cheapest compliant plan found costs {}.', price), t('Take the cheapest compliant plan')]
      : [t('The safest plan found within the budget costs {}.', price), t('Take the safest plan within the budget')];
  say(status, 'good', `${found} ${proof(best)}`, [...margin(best), ...conditions(best)]);
  taken = undefined;
  offer.replaceChildren(element('button', { value: 'take' }, takeIt));
  region.append(
    element(
      'p',
      { class: 'muted' },
      best.frontierComplete
        ? t('The chart shows every plan that no other beats in both cost and risk.')
        : t('The chart shows a selection of the best plans at each cost.'),
    ),
  );
  draw();
}

/** At the width that it has, since a chart that is only scaled down cannot be read. */
function draw() {
  chart?.parts.forEach((part) => part.remove());
  drawnAt = form.clientWidth;
  chart = frontier(best.frontier?.length ? best.frontier : [best], best.lineLimit, drawnAt - CARD_PADDING, (point) => {
    clicked = point;
    form.requestSubmit();
  });
  chart.mark(taken);
  region.prepend(...chart.parts);
}

/** Saving ends a submission or a validation, so there a stray click must not do it. */
async function take(point, status) {
  taking = true;
  try {
    const plan = () => JSON.stringify(JSON.parse(json()).plan);
    // Moving from one plan of the optimiser's to another overwrites nobody's choices.
    if (!(await changeMany(() => follow(choicesOf(point.plan)), { asks: plan() !== planTaken }))) return;
    planTaken = plan();
    const saves = !savingEndsAStep();
    if (saves) await save();
    taken = best.frontier?.find(({ cost }) => cost === point.cost);
    chart.mark(taken);
    const price = describe(point, best.lineLimit);
    say(
      status,
      saves ? 'good' : 'warn',
      saves
        ? t('The plan at {}, is saved as revision {}.', price, workingCopy.revision)
        : t('The plan at {}, is in the table. Saving it makes the study a draft again.', price),
    );
  } finally {
    taking = false;
  }
}

onSubmit(
  '#optimise',
  withLabelledFaults((_, status, button) => {
    const point = button ? best : clicked;
    return button?.value === 'search' ? search(status) : alone(() => take(point, status));
  }),
);

workingCopy.addEventListener(
  'replaced',
  () => form && redraw(document.getElementById('margin-field'), ...numbers(workingCopy.line, ['trafficMargin'])),
);

addEventListener('resize', () => {
  if (region?.hasChildNodes() && form.clientWidth > 0 && form.clientWidth !== drawnAt) draw();
});

// The answer holds only for the study that was searched.
workingCopy.addEventListener('edited', () => {
  if (taking || !workingCopy.dirty || !region?.hasChildNodes()) return;
  forget();
  form.querySelector('[role=status]').replaceChildren();
});
