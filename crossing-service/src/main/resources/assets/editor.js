// Puts the editor together: loads the study, follows its edits and saves it.
import { api, element, onSubmit, Refusal, say, t } from './app.js';
import { draw, turnToFirstFault } from './crossing-table.js';
import { adopt, content, draft, edited, json } from './draft.js';
import './fast-entry.js';
import { numbers, redraw, row } from './form-controls.js';
import { labelledFaults, withLabelledFaults } from './labels.js';
import { drawLine } from './line-fields.js';
import './optimise.js';
import { markAllFaults } from './preview.js';
import { discard, keepOnServer, load, write } from './saving.js';

const PRICES = ['keep', 'close', 'bridge', 'mendProfile', 'clearView', 'slowApproach', 'slowTrains', 'slowedSpeedKmh'];
const editor = document.getElementById('editor');
const saving = document.getElementById('save');
let discarding = false;

document.addEventListener(
  'input',
  ({ target }) => target.closest('[data-edits]') && !target.closest('[data-no-edit]') && edited(),
);
draft.addEventListener('replaced', () => {
  draw();
  drawLine();
  redraw(document.getElementById('price-fields'), row(...numbers(draft.line.prices, PRICES)));
});
draft.addEventListener('edited', () => {
  discarding = false;
  saving?.classList.toggle('unsaved', draft.dirty);
  saving?.querySelector('.message')?.remove();
  saving?.querySelectorAll('[data-while-unsaved]').forEach((part) => part.toggleAttribute('hidden', !draft.dirty));
});

async function save(status) {
  try {
    await write('PUT', '', content());
  } catch (refusal) {
    if (refusal.problem?.status !== 422) throw refusal;
    await markAllFaults();
    turnToFirstFault();
    await keepOnServer(true);
    say(
      status,
      'warn',
      t('The study is not complete, so it is kept as work in progress.'),
      labelledFaults(refusal.problem.errors.slice(0, 3)),
    );
    return;
  }
  const verdict = document.getElementById('verdict')?.textContent.trim();
  if (verdict) say(status, 'good', `${t('Saved as revision {}.', draft.revision)} ${verdict}.`);
}

onSubmit(
  '#save',
  withLabelledFaults(async (form, status, button) => {
    if (button?.value === 'draft') {
      await keepOnServer(true);
    } else if (button?.value !== 'discard') {
      await save(status);
    } else if (discarding) {
      await discard();
    } else {
      discarding = true;
      say(status, 'warn', t('Press the button again to lose all that is not in the saved study.'));
    }
  }),
);

onSubmit(
  '#treatments',
  withLabelledFaults(async (form, status) => {
    const sent = json();
    const { study, skipped } = await api('POST', '/api/treatments', content(sent));
    if (sent !== json()) throw new Refusal({ detail: t('The study was changed meanwhile. Try again.') });
    adopt(study, true);
    const offered = t('Crossings that have been offered the treatments: {}.', draft.crossings.length - skipped.length);
    const rest = t('These cannot be rated yet, so offer again once they can: {}.', skipped.slice(0, 20).join(', '));
    say(status, skipped.length > 0 ? 'warn' : 'good', skipped.length > 0 ? `${offered} ${rest}` : offered);
  }),
);

await load().catch((refusal) =>
  editor.replaceChildren(
    element('p', { class: 'message bad' }, `${t('The study could not be loaded.')} ${refusal.message}`),
  ),
);
