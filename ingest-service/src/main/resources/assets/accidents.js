import { api, onSubmit, refresh, Refusal, say } from './app.js';
import { names, readFigures, send, showFigures, worded } from './figure-form.js';
import './kept-typing.js';
import { changeTable, count, importForm } from './import-form.js';

const CHANGED = 'Someone else changed this accident, so nothing was stored. Reload the page.';
const TAKEN = 'This reference has been used. Choose another, or press Correct beside that accident.';

/** The revision of each accident that this page has loaded into the form, or withdrawn. */
const known = new Map();
const path = (form, id) => `/api/accidents/${form.dataset.state}/${encodeURIComponent(id)}`;

onSubmit('#accident', async (form, status) => {
  const { reference, date, description } = form.elements;
  const id = reference.value;
  const { figures, faults } = readFigures(form);
  if (faults.length > 0) throw new Refusal({ errors: faults });
  const accident = { date: date.value, description: description.value.trim() || undefined, ...figures };
  const { warnings } = await send(known.has(id) ? CHANGED : TAKEN, 'PUT', path(form, id), accident, {
    'If-Match': `"${known.get(id) ?? 0}"`,
  });
  known.delete(id);
  form.reset();
  await refresh();
  say(status, warnings.length > 0 ? 'warn' : 'good', `Accident ${id} is on record.`, worded(warnings));
});

onSubmit('#accident-list', async (list, status, button) => {
  const { id, revision } = button.closest('tr').dataset;
  const form = document.getElementById('accident');
  const accident = await api('GET', path(list, id));
  known.set(id, accident.revision);
  form.elements.reference.value = id;
  form.elements.date.value = accident.date;
  form.elements.description.value = accident.description ?? '';
  showFigures(form, accident);
  form.closest('details').open = true;
  form.elements.date.focus();
  if (button.value === 'withdraw') {
    known.set(id, (await send(CHANGED, 'DELETE', path(list, id), undefined, { 'If-Match': `"${revision}"` })).revision);
    await refresh();
    say(status, 'good', `Accident ${id} is withdrawn. To restore it, file it again below.`);
  }
});

importForm('#accident-import', '/api/accident-imports', 'accident', ({ accidents, changed, changes, declaration }) => ({
  summary: `Read ${count(accidents, 'accident')}, of which ${changed} would change the record. Nothing is stored yet.`,
  declaration,
  table: changeTable(
    ['Reference', 'Date', 'Casualties', 'On record'],
    Infinity,
    changes,
    ({ id, date, casualties, replaces }) => [
      id,
      date,
      Object.entries(casualties)
        .filter(([, number]) => number > 0)
        .map(([figure, number]) => `${names.get(figure)}: ${number}`)
        .join(', '),
      replaces ? 'Replaced' : 'New',
    ],
  ),
}));
