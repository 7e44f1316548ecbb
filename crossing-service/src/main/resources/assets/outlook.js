// Whether the plan in the editor is worth its cost, and how often it holds when traffic strays from the forecast.
import { api, onSubmit, Refusal, say, t } from './app.js';
import { content, workingCopy } from './working-copy.js';
import { numbers, readOnly, redraw, row } from './form-controls.js';
import { euros, figure, ratio, risk, shareOfTrials, withLabelledFaults } from './labels.js';

const MOST_FRAGILE = 8;
const outlook = document.getElementById('outlook');
const stated = (group) => Object.values(workingCopy.line[group] ?? {}).some((value) => value != null);

async function worth() {
  const { riskAvoided, presentBenefit, netPresentValue, benefitCostRatio } = await api(
    'POST',
    '/api/appraisals',
    content(),
  );
  return [
    t('The plan avoids {} weighted deaths a year, worth {} today.', risk(riskAvoided), euros(presentBenefit)),
    t('Its net present value is {}.', euros(netPresentValue)),
    ...(benefitCostRatio == null
      ? []
      : [t('Each euro of cost buys {} of benefit.', t('€{}', ratio(benefitCostRatio)))]),
  ];
}

async function holds() {
  const { trials, probabilityCompliant, probabilityOverLimit, fragile } = await api(
    'POST',
    '/api/uncertainties',
    content(),
  );
  const named = fragile
    .slice(0, MOST_FRAGILE)
    .map(({ id, probabilityUnacceptable }) => `${id} (${shareOfTrials(probabilityUnacceptable)})`);
  return [
    t(
      'The plan complies in {} of {} trials. The line passes its allowance in {}.',
      shareOfTrials(probabilityCompliant),
      figure(trials, {}),
      shareOfTrials(probabilityOverLimit),
    ),
    ...(named.length === 0 ? [] : [t('Most often unacceptable: {}.', named.join(', '))]),
  ];
}

onSubmit(
  '#outlook',
  withLabelledFaults(async (form, status) => {
    const lines = [...(stated('appraisal') ? await worth() : []), ...(stated('uncertainty') ? await holds() : [])];
    if (lines.length === 0)
      throw new Refusal({ detail: t('State the first three assumptions, or the spread of road traffic.') });
    say(
      status,
      '',
      t('Under these assumptions:'),
      lines.map((message) => ({ message })),
    );
  }),
);

function draw() {
  const { appraisal, uncertainty } = workingCopy.line;
  if (!appraisal) return;
  const trials = numbers(uncertainty, ['trafficSpread', 'trials', 'seed']);
  [trials[1].lastChild.placeholder, trials[2].lastChild.placeholder] = [figure(10_000), 1];
  redraw(
    document.getElementById('outlook-fields'),
    row(...numbers(appraisal, ['valueOfFatality', 'discountRate', 'years']), ...trials),
  );
  if (!readOnly && !workingCopy.dirty && (stated('appraisal') || stated('uncertainty'))) outlook.requestSubmit();
}

workingCopy.addEventListener('replaced', draw);
workingCopy.addEventListener('edited', () => outlook.querySelector('[role=status]').replaceChildren());
draw();
