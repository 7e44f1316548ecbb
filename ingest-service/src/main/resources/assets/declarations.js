import { api, onSubmit, refresh, say } from './app.js';
import { mayWrite } from './consequences.js';

const keyOf = (form, { from, to }) => `accident-declarations/${form.dataset.state}/${from}-${to}`;
const rowOf = (from, to) => document.querySelector(`[data-from="${from}"][data-to="${to}"]`)?.dataset;

function write(form, years, method, query, body) {
  const revision = rowOf(years.from, years.to)?.revision ?? 0;
  return api(method, `/api/${keyOf(form, years)}${query}`, body, { 'If-Match': `"${revision}"` });
}

async function declare(submission, { from, to, note }) {
  const { form, status } = submission;
  const { warnings } = await write(form, { from, to }, 'PUT', '?dryRun=true', { note });
  const question = [
    `You declare that, for ${from}–${to}, the worst accident of each category is on record.`,
    ...warnings.map(({ message }) => `${message}.`),
  ].join(' ');
  const declarations = [{ state: form.dataset.state, from: Number(from), to: Number(to) }];
  if (!(await mayWrite(submission, { declarations }, question))) return;
  await write(form, { from, to }, 'PUT', '', { note, complete: rowOf(from, to)?.complete === '' });
  form.reset();
  await refresh();
  say(status, 'good', `The declaration for ${from}–${to} is on record.`);
}

onSubmit('#declare', (form, status, button) =>
  declare({ form, status, button }, Object.fromEntries(new FormData(form))),
);

onSubmit('#declared', async (form, status, button) => {
  const [action, from, to] = button.value.split(/[ -]/);
  if (action === 'restore') {
    await declare({ form, status, button }, rowOf(from, to));
  } else if (
    await mayWrite(
      { form, status, button },
      { withdrawals: [keyOf(form, { from, to })] },
      `This withdraws the declaration for ${from}–${to}.`,
    )
  ) {
    await write(form, { from, to }, 'DELETE', '');
    await refresh();
    say(status, 'good', 'The declaration is withdrawn.');
  }
});
