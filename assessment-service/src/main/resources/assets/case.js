import { Refusal, api, onSubmit, refresh, say } from './app.js';
import './kept-typing.js';

onSubmit('[data-statement]', async (form) => {
  const { id, revision } = document.getElementById('file').dataset;
  const outcome = document.getElementById('filed');
  const statement = { text: form.elements.text.value };
  outcome.replaceChildren();
  try {
    await api('PUT', `/api/cases/${id}/${form.dataset.statement}`, statement, { 'If-Match': `"${revision}"` });
    form.reset();
    say(outcome, 'good', 'Your statement is on file.');
  } catch (failure) {
    if (!(failure instanceof Refusal) || failure.problem.status !== 412) throw failure;
    say(outcome, 'warn', 'Not sent: the case changed while you were writing. Read its history above, then send again.');
  }
  form.removeAttribute('aria-busy');
  await refresh();
  outcome.focus();
});
