// The Agency's forms for a reference set. Rates are typed and shown per billion, and sent as plain rates.
import { api, element, onSubmit, refresh, Refusal, say } from './app.js';
import { forget } from './kept-typing.js';
import { readNumber, writeNumber } from './number-input.js';
import { aboutSet, address, isSetConfirmed, put } from './set-change.js';
import { tableOf } from './table-input.js';
import { table } from './table-output.js';

/** Below this a number must be a plain rate, and from the other on it must have lost its decimal mark. */
const [LEAST, TOO_MUCH] = [1e-5, 1e6];

const shown = () => document.getElementById('set').dataset;
const onSet = (selector, action) => onSubmit(selector, (form, status, button) => action({ form, status, button }));
const count = ({ length }, thing) => `${length} ${thing}${length === 1 ? '' : 's'}`;
const perBillion = (rate) => (rate == null ? 'none' : writeNumber(Number((rate * 1e9).toPrecision(6))));

function readRate(text) {
  const value = readNumber(text);
  if (value === undefined) return undefined;
  if (value !== 0 && (value < LEAST || value >= TOO_MUCH)) {
    throw new Refusal({ detail: 'Give it per billion, as the Official Journal does, such as 6.06.' });
  }
  // Moving the exponent keeps the digits exact, which dividing would not.
  const [digits, exponent] = value.toExponential().split('e');
  return Number(`${digits}e${Number(exponent) - 9}`);
}

/** Takes each field that was changed, since the others show rounded values. Every fault is reported at once. */
function readChanged(form, take) {
  const errors = [];
  for (const input of [...form.querySelectorAll('input')].filter(({ value, defaultValue }) => value !== defaultValue)) {
    try {
      take(input.value, input.dataset);
    } catch (failure) {
      if (!(failure instanceof Refusal)) throw failure;
      errors.push({ control: input.name, message: failure.message });
    }
  }
  if (errors.length > 0) throw new Refusal({ errors });
}

async function saved({ form, status }, position, text) {
  forget(form);
  await refresh({ set: shown().set, minPosition: position });
  say(status, 'good', text);
}

/** Changes the set that is shown, unless someone else has changed it since. */
async function amend(submission, change) {
  const { set: id, revision } = shown();
  const set = await api('GET', address(id));
  const done = (await change(set)) ?? 'Saved.';
  if (await isSetConfirmed(submission, id, set)) await saved(submission, (await put(id, set, revision)).position, done);
}

function definition(form) {
  const fields = new FormData(form);
  const number = (name) => (fields.get(name) === '' ? null : Number(fields.get(name)));
  const numbers = ['baseFrom', 'baseTo', 'appliesFrom', 'appliesTo', 'poissonConfidence'].map((name) => [
    name,
    number(name),
  ]);
  return {
    ...Object.fromEntries(numbers),
    binding: fields.has('binding'),
    memberStates: fields.getAll('memberStates'),
    prevailingSource: fields.get('prevailingSource'),
    poissonBaseline: fields.get('poissonBaseline'),
    note: fields.get('note').trim() || null,
  };
}

onSet('#define', async (submission) => {
  const { form } = submission;
  const id = form.querySelector('[name=id]').value;
  // A built-in set is at revision 0 too, so If-Match alone would not protect it.
  if ([...document.querySelectorAll('#set [data-id]')].some((link) => link.dataset.id === id)) {
    throw new Refusal({ errors: [{ control: 'id', message: `There is already a set named ${id}.` }] });
  }
  if (!(await isSetConfirmed(submission, id, definition(form)))) return;
  const { position } = await put(id, definition(form), 0);
  forget(form);
  location.assign(`/targets?${new URLSearchParams({ set: id, minPosition: position })}`);
});

onSet('#change', (submission) => amend(submission, (set) => void Object.assign(set, definition(submission.form))));

onSet('.values', (submission) =>
  amend(submission, (set) =>
    readChanged(submission.form, (text, { state, measure }) => {
      (state ? (set.nrvs[state] ??= {}) : set.csts)[measure] = readRate(text);
    }),
  ),
);

function takeAct({ elements: { act, actDate } }, set) {
  if (act.value.trim() || actDate.value) set.adoption = { act: act.value.trim(), date: actDate.value || null };
}

onSet('#adopt', (submission) =>
  amend(submission, async (set) => {
    const targets = await api('GET', `/api/targets/${set.id}?asOf=${shown().position}`);
    const open = ({ adopted, computed, partial }) => adopted == null && computed != null && !partial;
    const [nrvs, csts] = [targets.nrvs.filter(open), targets.csts.filter(open)];
    nrvs.forEach(({ state, measure, computed }) => ((set.nrvs[state] ??= {})[measure] = computed));
    csts.forEach(({ measure, computed }) => (set.csts[measure] = computed));
    takeAct(submission.form, set);
    return `Adopted ${count(nrvs, 'national value')} and ${count(csts, 'common target')}.`;
  }),
);

function readStep(text) {
  const [, year, rate] = text.match(/^\s*(\d{4})\s*:(.*\S.*)$/) ?? [];
  if (!year) throw new Refusal({ detail: 'Give each year with its value, such as 2012: 90; 2015: 80.' });
  return [year, readRate(rate)];
}

onSet('#timetables', (submission) =>
  amend(submission, (set) =>
    readChanged(submission.form, (text, { state, measure }) => {
      const steps = text.split(';').filter((step) => step.trim() !== '');
      (set.timetables[state] ??= {})[measure] = Object.fromEntries(steps.map(readStep));
    }),
  ),
);

/** What a table of values was read as. */
function reading({ values, changed, changes, warnings, leftOut }) {
  const named = (selector) => document.querySelector(selector).closest('label, a').textContent.trim();
  const rows = changes.map(({ state, measure, before, after }) => [
    state ? named(`[name=memberStates][value=${state}]`) : 'Common target',
    named(`[data-number="${measure}"]`),
    perBillion(before),
    perBillion(after),
  ]);
  const summary = element('div');
  say(summary, warnings.length > 0 ? 'warn' : '', `Values read: ${values}. Values that would change: ${changed}.`, [
    ...warnings.map(({ field, ...warning }) => warning),
    ...leftOut.map(({ reason, examples }) => ({ message: `Left out, ${reason}: ${examples.join('; ')}` })),
  ]);
  const headings = ['State', 'Measure', 'Adopted now', 'From the table'];
  return rows.length > 0 ? [summary, table('Values that would change', headings, rows)] : [summary];
}

async function adoptTable(submission, file) {
  const { set: id, revision } = shown();
  const [act, actDate, decimal] = ['act', 'actDate', 'decimal'].map((name) =>
    submission.form.elements[name].value.trim(),
  );
  const post = (more) =>
    aboutSet(id, () =>
      api('POST', `${address(id)}/values?${new URLSearchParams({ act, actDate, decimal, ...more })}`, file, {
        'If-Match': `"${revision}"`,
      }),
    );
  const tried = await post({ dryRun: true });
  const set = await api('GET', address(id));
  tried.changes.forEach(
    ({ state, measure, after }) => ((state ? (set.nrvs[state] ??= {}) : set.csts)[measure] = after),
  );
  return (await isSetConfirmed(submission, id, set, ...reading(tried))) && post({ expect: tried.fingerprint });
}

async function adoptWholeSet(submission, file) {
  const { set: id, revision } = shown();
  const set = await new Response(file).json().catch(() => {
    throw new Refusal({ errors: [{ control: 'file', message: 'This file is not valid JSON.' }] });
  });
  takeAct(submission.form, set);
  const note = element('p', {}, `The file takes the place of the whole set ${id}.`);
  return (await isSetConfirmed(submission, id, set, note)) && put(id, set, revision);
}

onSet('#journal', async (submission) => {
  const file = tableOf(submission.form);
  const receipt = await (/\.json$/i.test(file.name) ? adoptWholeSet : adoptTable)(submission, file);
  if (!receipt) return;
  submission.form.reset();
  await saved(submission, receipt.position, 'The values are adopted. ');
  submission.status.firstChild.append(
    element('a', { href: `/to-do?minPosition=${receipt.position}` }, 'See what is next'),
  );
});
