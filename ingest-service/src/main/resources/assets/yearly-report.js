import { onSubmit, refresh, Refusal, say } from './app.js';
import { readFigures, send, showFigures, worded } from './figure-form.js';

const CONFLICT =
  'Someone else changed this report after you opened it, so nothing was stored. Reload the page to see their figures.';

const report = document.getElementById('report');
showFigures(
  report,
  Object.fromEntries([...report.querySelectorAll('[data-figure]')].map((field) => [field.name, field.defaultValue])),
);

let doubted;

/** Figures far from the record are shown beside it once. Saving the same figures again stores them. */
async function isChecked(form, status, figures) {
  const { farFromRecord } = await send(form, CONFLICT, 'POST', form.dataset.path.replace('?', '/checks?'), figures);
  const typed = JSON.stringify(figures);
  if (farFromRecord.length === 0 || doubted === typed) return true;
  doubted = typed;
  say(status, 'warn', 'Nothing is stored yet. If these figures are right, save again.', worded(farFromRecord));
  return false;
}

onSubmit('#report', async (form, status, button) => {
  const withdrawing = button?.value === 'withdraw';
  const figures = withdrawing ? undefined : readFigures(form);
  if (figures && Object.values(figures).every((value) => value === undefined)) {
    throw new Refusal({ detail: 'A report needs at least one figure.' });
  }
  if (figures && !(await isChecked(form, status, figures))) return;
  const { revision, changed } = await send(form, CONFLICT, withdrawing ? 'DELETE' : 'PUT', form.dataset.path, figures, {
    'If-Match': `"${form.dataset.revision}"`,
  });
  form.dataset.revision = revision;
  if (figures) showFigures(form, figures);
  await refresh();
  const saved = changed ? `Saved as revision ${revision}.` : 'These figures were already on record.';
  say(status, 'good', withdrawing ? 'The report is withdrawn. To restore it, save it again.' : saved);
});
