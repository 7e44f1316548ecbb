import { api, onSubmit, refresh, say } from './app.js';
import { isConfirmed } from './confirmation.js';
import { forget } from './kept-typing.js';

onSubmit('#ask', async (form, status) => {
  const { year, category, ...question } = Object.fromEntries(new FormData(form));
  const { id } = await api('POST', '/api/queries', {
    ...question,
    year: Number(year) || undefined,
    category: category || undefined,
  });
  form.elements.text.value = '';
  forget(form);
  await refresh();
  say(status, 'good', `The query ${id} is sent.`);
});

onSubmit('[data-query]', async (form, status, button) => {
  const { query, revision } = form.dataset;
  const unchanged = { 'If-Match': `"${revision}"` };
  if (button?.value !== 'withdraw') {
    await api('PUT', `/api/queries/${query}/answer`, { text: form.elements.text.value }, unchanged);
  } else if (
    isConfirmed({ form, status, button }, query, 'The state then owes no answer. To ask again, send a new query.')
  ) {
    await api('DELETE', `/api/queries/${query}`, undefined, unchanged);
  } else {
    return;
  }
  forget(form);
  await refresh();
});
