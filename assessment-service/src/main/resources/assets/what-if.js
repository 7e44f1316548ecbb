import { api, onSubmit, rewording, say } from './app.js';

const words = (result) =>
  (result?.classification ?? 'not assessed').replace('-', ' ') + (result?.provisional.length ? ' (provisional)' : '');
const numbers = (inputs) =>
  Object.fromEntries([...inputs].filter(({ value }) => value !== '').map(({ name, value }) => [name, Number(value)]));

onSubmit('#what-if', async (form, status) => {
  const { state, source, query } = form.dataset;
  const year = form.elements.year.selectedOptions[0];
  const next = 'next' in year.dataset;
  const typed = form.querySelectorAll('[type=number]');
  const figures = numbers(typed);
  if (Object.keys(figures).length < (next ? typed.length : 1)) {
    say(status, 'warn', next ? 'That year has no report yet, so give all three figures.' : 'Give at least one figure.');
    return;
  }
  if (next) Object.assign(figures, numbers(form.querySelectorAll('[type=hidden]')));
  const reports = [{ state, year: Number(year.value), source, figures }];
  const { items } = await rewording(
    ({ field, message }) => ({ control: field?.split('.').at(-1), message }),
    () => api('POST', `/api/what-if?${query}`, { reports }),
  );
  const changes = items
    .filter(({ reclassified }) => reclassified)
    .map(({ year, before, after }) => ({ message: `${year} would be ${words(after)}. It is ${words(before)} now.` }));
  say(
    status,
    changes.length ? 'warn' : 'good',
    changes.length ? 'With these figures:' : 'No class would change.',
    changes,
  );
});
