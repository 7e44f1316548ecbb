import { api, onSubmit, refresh, Refusal, say } from './app.js';
import { isConfirmed } from './confirmation.js';
import { forget } from './kept-typing.js';

const UNSAVED = 'The commentary has changes that are not saved. Save it first.';

function address(part) {
  const { route, set } = document.getElementById('preparation').dataset;
  return `${route}/${part}?${new URLSearchParams({ set })}`;
}

function checkCommentary() {
  if ([...document.querySelectorAll('#commentary textarea')].some(({ value, defaultValue }) => value !== defaultValue))
    throw new Refusal({ detail: UNSAVED });
}

onSubmit('#commentary', async (form, status) => {
  const { overall, ...shown } = Object.fromEntries(new FormData(form));
  // A result that is no deterioration now has no field, and keeps its text.
  const { results } = await api('GET', address('commentary'));
  const { revision } = await api(
    'PUT',
    address('commentary'),
    { overall, results: { ...results, ...shown } },
    { 'If-Match': `"${form.dataset.revision}"` },
  );
  form.dataset.revision = revision;
  form
    .querySelectorAll('textarea')
    .forEach((field) => (field.defaultValue = field.name === 'overall' ? overall : shown[field.name]));
  forget(form);
  say(status, 'good', 'The commentary is saved, for the next draft or edition.');
});

onSubmit('#draft', async (form, status, button) => {
  checkCommentary();
  const body = Object.fromEntries(new FormData(form));
  const { awaited } = await api('POST', `${address('drafts')}&dryRun=true`, body);
  if (!isConfirmed({ form, status, button }, body, `This asks ${awaited.length} states for their comments.`)) return;
  const { number } = await api('POST', address('drafts'), body);
  forget(form);
  await refresh();
  say(status, 'good', `Draft ${number} is with the states.`);
});

onSubmit('#issue', async (form) => {
  checkCommentary();
  const { year, set, position, versions } = form.dataset;
  const query = new URLSearchParams({ set, expect: position });
  const body = Object.fromEntries(new FormData(form));
  await api('POST', `/api/editions/${year}?${query}`, body, { 'If-Match': `"${versions}"` });
  forget(form);
  location.assign(`/editions/${year}?${new URLSearchParams({ set })}`);
});
