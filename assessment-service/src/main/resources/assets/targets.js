import { Refusal, api, onSubmit, refresh, say } from './app.js';
import { inWords } from './form-errors.js';
import { table, tableOf } from './table-input.js';

const shown = () => document.getElementById('set').dataset;
const address = (id) => `/api/reference-sets/${encodeURIComponent(id)}`;

/** What is no number goes as it was typed, for the service to refuse. */
const rate = (text) => (text.trim() !== '' && Number.isFinite(Number(text)) ? Number(text) : text);

async function put(form, id, set, revision) {
  try {
    return await inWords(form, () => api('PUT', address(id), set, { 'If-Match': `"${revision}"` }));
  } catch (failure) {
    if (failure.problem?.status !== 412) throw failure;
    throw new Refusal({ detail: 'Not saved: someone else has changed this set. Reload the page to see how.' });
  }
}

/** Changes the set that is shown, unless someone else has changed it since. */
async function amend(form, status, change) {
  const { set: id, revision } = shown();
  const set = await api('GET', address(id));
  const done = (await change(set)) ?? 'Saved.';
  const { position } = await put(form, id, set, revision);
  await refresh({ set: id, minPosition: position });
  say(status, 'good', done);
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

onSubmit('#define', async (form) => {
  const id = form.querySelector('[name=id]').value;
  // A built-in set is at revision 0 too, so If-Match alone would not protect it.
  if ([...document.querySelectorAll('#set [data-id]')].some((link) => link.dataset.id === id)) {
    throw new Refusal({ detail: `There is already a set named ${id}.` });
  }
  const { position } = await put(form, id, definition(form), 0);
  location.assign(`/targets?${new URLSearchParams({ set: id, minPosition: position })}`);
});

onSubmit('#change', (form, status) => amend(form, status, (set) => void Object.assign(set, definition(form))));

onSubmit('.values', (form, status) =>
  amend(form, status, (set) => {
    for (const {
      value,
      dataset: { state, measure },
    } of form.querySelectorAll('input')) {
      const values = state ? (set.nrvs[state] ??= {}) : set.csts;
      if (value.trim() === '') delete values[measure];
      else values[measure] = rate(value);
    }
  }),
);

onSubmit('#adopt', (form, status) =>
  amend(form, status, async (set) => {
    const targets = await api('GET', `/api/targets/${set.id}?asOf=${shown().position}`);
    const open = ({ adopted, computed, partial }) => adopted == null && computed != null && !partial;
    const [nrvs, csts] = [targets.nrvs.filter(open), targets.csts.filter(open)];
    nrvs.forEach(({ state, measure, computed }) => ((set.nrvs[state] ??= {})[measure] = computed));
    csts.forEach(({ measure, computed }) => (set.csts[measure] = computed));
    const { act, actDate } = form.elements;
    if (act.value.trim() || actDate.value) set.adoption = { act: act.value.trim(), date: actDate.value || null };
    return `Adopted ${nrvs.length} national values and ${csts.length} common targets.`;
  }),
);

onSubmit('#timetables', (form, status) =>
  amend(form, status, (set) => {
    for (const { value, dataset } of form.querySelectorAll('input')) {
      const steps = value
        .split(';')
        .filter((step) => step.trim() !== '')
        .map((step) => step.split(':'));
      (set.timetables[dataset.state] ??= {})[dataset.measure] = Object.fromEntries(
        steps.map(([year, ...rest]) => [year.trim(), rate(rest.join(':'))]),
      );
    }
  }),
);

const journal = document.getElementById('journal');
const confirmation = journal.querySelector('[value=merge]');
// Only what has been shown can be adopted.
journal.addEventListener('input', () => (confirmation.hidden = true));

onSubmit('#journal', async (form, status, button) => {
  const { set, revision } = shown();
  const dryRun = button !== confirmation;
  const [act, actDate, decimal] = ['act', 'actDate', 'decimal'].map((name) => form.elements[name].value.trim());
  const query = new URLSearchParams({ dryRun, act, actDate, decimal, expect: dryRun ? '' : form.dataset.fingerprint });
  const list = document.getElementById('journal-changes');
  list.replaceChildren();
  const answer = await api('POST', `${address(set)}/values?${query}`, tableOf(form), { 'If-Match': `"${revision}"` });
  const notes = [
    ...answer.warnings,
    ...answer.leftOut.map(({ reason, examples }) => ({ message: `Left out, ${reason}: ${examples.join('; ')}` })),
  ];
  confirmation.hidden = !dryRun;
  form.dataset.fingerprint = answer.fingerprint;
  if (dryRun) {
    const rows = answer.changes.map(({ state, measure, before, after }) => [
      state ?? 'Common target',
      measure,
      before?.toExponential() ?? 'none',
      after.toExponential(),
    ]);
    if (rows.length > 0)
      list.append(table('Values that would change', ['State', 'Measure', 'Adopted now', 'From the table'], rows));
    say(
      status,
      'warn',
      `Nothing is stored yet. Values read: ${answer.values}. Values that would change: ${answer.changed}.`,
      notes,
    );
  } else {
    await refresh({ set, minPosition: answer.position });
    say(status, 'good', `Saved. Values that changed: ${answer.changed}.`);
  }
});
