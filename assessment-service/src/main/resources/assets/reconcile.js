import { api, element, onSubmit, say } from './app.js';
import './kept-typing.js';
import { tableOf } from './table-input.js';
import { table } from './table-output.js';

const BASELINES = {
  window: "The window's earlier years",
  'previous-year': 'The year before',
  'base-years': 'The base years',
};

const words = (name) => name[0].toUpperCase() + name.slice(1).replaceAll('-', ' ');
const percent = (share) => `${Number((share * 100).toFixed(3))} %`;

function difference({ year, state, category, set, theirs, ours, decidedAtStep, why, agreesUnder, result }) {
  const name = `${state}, ${words(category).toLowerCase()}, ${year}`;
  const address = `/assessments/${year}/${state}/${category}?${new URLSearchParams({ set })}`;
  return [
    result ? element('a', { href: address }, name) : name,
    words(theirs),
    words(ours),
    decidedAtStep ? `Step ${decidedAtStep}. ${why}` : why,
    agreesUnder.length > 0 ? `Yes: ${agreesUnder.length} of the readings` : 'No',
  ];
}

onSubmit('#reconcile', async (form, status) => {
  const outcome = document.getElementById('outcome');
  outcome.replaceChildren();
  const query = new URLSearchParams({ set: form.elements.set.value });
  const { agree, differ, differences, readings, warnings } = await api(
    'POST',
    `/api/reconciliations?${query}`,
    tableOf(form),
  );
  say(
    status,
    differ > 0 ? 'warn' : 'good',
    `Verdicts that agree: ${agree}. Verdicts that differ: ${differ}.`,
    warnings,
  );
  if (differ > 0) {
    const headings = ['Result', 'Theirs', 'Ours', 'What decided ours', 'Would another reading agree?'];
    outcome.append(element('h2', {}, 'Differences'), table('Differences', headings, differences.map(difference)));
  }
  const rows = readings.map((reading) => [
    BASELINES[reading.poissonBaseline],
    percent(reading.poissonConfidence),
    `${reading.agree} of ${agree + differ}`,
    [reading.agree === readings[0].agree && 'Agrees best', reading.inUse && 'In use'].filter(Boolean).join('. '),
  ]);
  outcome.append(
    element('h2', {}, 'Which reading of step 4 agrees best'),
    table('Readings of step 4', ['Accidents are compared with', 'Confidence', 'Agree', 'Remark'], rows),
  );
});
