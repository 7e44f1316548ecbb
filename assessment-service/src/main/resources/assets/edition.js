import { api, onSubmit } from './app.js';
import { forget } from './kept-typing.js';

onSubmit('#issue', async (form) => {
  const { year, set, position, versions } = form.dataset;
  const query = new URLSearchParams({ set, expect: position });
  const body = Object.fromEntries(new FormData(form));
  await api('POST', `/api/editions/${year}?${query}`, body, { 'If-Match': `"${versions}"` });
  forget(form);
  location.assign(`/editions/${year}?${new URLSearchParams({ set })}`);
});
