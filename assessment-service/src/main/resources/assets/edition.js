import { api, onSubmit, Refusal } from './app.js';
import { forget } from './kept-typing.js';

onSubmit('#issue', async (form) => {
  const { year, set, position, versions } = form.dataset;
  const query = new URLSearchParams({ set, expect: position });
  const body = Object.fromEntries(new FormData(form));
  try {
    await api('POST', `/api/editions/${year}?${query}`, body, { 'If-Match': `"${versions}"` });
  } catch (failure) {
    if (failure.problem?.status !== 412) throw failure;
    throw new Refusal({
      detail: 'Not issued: the results or the edition changed after you opened this page. Reload it.',
    });
  }
  forget(form);
  location.assign(`/editions/${year}?${new URLSearchParams({ set })}`);
});
