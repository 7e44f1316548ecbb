// The form of a new accident on the register's page, and that of one on record on its own page.
import { api, onSubmit, refresh, Refusal, say } from './app.js';
import { consequencesIfKnown, mayWrite } from './consequences.js';
import { names, readFigures } from './figure-form.js';
import { changeTable, count, importForm } from './import-form.js';
import { forget } from './kept-typing.js';

onSubmit('#accident', async (form, status, button) => {
  const { state, id = form.elements.reference.value } = form.dataset;
  const onRecord = 'id' in form.dataset;
  const write = (method, query, body) =>
    api(method, `/api/accidents/${state}/${encodeURIComponent(id)}${query}`, body, {
      'If-Match': `"${onRecord ? document.getElementById('standing').dataset.revision : 0}"`,
    }).catch((failure) => {
      if (onRecord || failure.problem?.code !== 'stale-revision') throw failure;
      throw new Refusal({
        errors: [
          {
            control: 'reference',
            message: 'This reference has been used. Choose another, or open that accident to correct it.',
          },
        ],
      });
    });
  if (button?.value === 'withdraw') {
    const question = 'This withdraws the accident. It can be restored here.';
    if (!(await mayWrite({ form, status, button }, { withdrawals: [`accidents/${state}/${id}`] }, question))) return;
    await write('DELETE', '');
    await refresh();
    say(status, 'good', `Accident ${id} is withdrawn.`);
    return;
  }
  const { figures, faults } = readFigures(form);
  if (faults.length > 0) throw new Refusal({ errors: faults });
  const accident = {
    date: form.elements.date.value,
    type: form.elements.type.value || undefined,
    description: form.elements.description.value.trim() || undefined,
    ...figures,
  };
  await write('PUT', '?dryRun=true', accident);
  if (!(await mayWrite({ form, status, button }, { accidents: [{ state, id, ...accident }] }))) return;
  const { warnings } = await write('PUT', '', accident);
  if (onRecord) forget(form);
  else form.reset();
  await refresh();
  say(status, warnings.length > 0 ? 'warn' : 'good', `Accident ${id} is on record.`, warnings);
});

importForm('#accident-import', '/api/accident-imports', 'accident', async ({ accidents, changed, changes }) => ({
  effects:
    changed > 0
      ? await consequencesIfKnown({
          accidents: changes.map(({ state, id, date, casualties }) => ({ state, id, date, ...casualties })),
        })
      : '',
  results: `/states/${changes[0]?.state}?`,
  summary: `Read ${count(accidents, 'accident')}, of which ${changed} would change the record. Nothing is stored yet.`,
  table: changeTable(
    ['Reference', 'Date', 'Type', 'Casualties', 'On record'],
    Infinity,
    changes,
    ({ id, date, type, casualties, replaces }) => [
      id,
      date,
      document.querySelector(`#accident option[value="${type}"]`)?.textContent ?? 'None',
      Object.entries(casualties)
        .filter(([, number]) => number > 0)
        .map(([figure, number]) => `${names.get(figure)}: ${number}`)
        .join(', '),
      replaces ? 'Replaced' : 'New',
    ],
  ),
}));
