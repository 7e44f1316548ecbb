// Puts the editor together: loads the study, follows its edits and saves it.
import { element, onSubmit, Refusal, say, t } from './app.js';
import { draw, turnToFirstFault } from './crossing-table.js';
import { workingCopy, edited } from './working-copy.js';
import './fast-entry.js';
import { labelledFaults, withLabelledFaults } from './labels.js';
import { drawLine } from './line-fields.js';
import './optimise.js';
import { undo } from './overwriting.js';
import './pasting.js';
import { markAllFaults } from './preview.js';
import { discard, keepAsDraft, load, save } from './saving.js';
import { bringTreatmentsUpToDate } from './treatments.js';
import { alone } from './turns.js';

const editor = document.getElementById('editor');
const saving = document.getElementById('save');

document.addEventListener(
  'input',
  ({ target }) => target.closest('[data-edits]') && !target.closest('[data-no-edit]') && edited(),
);
workingCopy.addEventListener('replaced', () => {
  draw();
  drawLine();
});
workingCopy.addEventListener('edited', () => {
  saving?.classList.toggle('unsaved', workingCopy.dirty);
  saving?.querySelector('.message')?.remove();
  saving
    ?.querySelectorAll('[data-while-unsaved]')
    .forEach((part) => part.toggleAttribute('hidden', !workingCopy.dirty));
});

async function saveAndTell(status) {
  let saved;
  try {
    // Outdated treatments stop a validation, and need not stop a save.
    if (workingCopy.dirty)
      await bringTreatmentsUpToDate().catch((failure) => {
        if (!(failure instanceof Refusal)) throw failure;
      });
    saved = await save();
  } catch (refusal) {
    if (refusal.problem?.status !== 422) throw refusal;
    await markAllFaults();
    turnToFirstFault();
    await keepAsDraft();
    say(
      status,
      'warn',
      t('The study is not complete, so it is kept as work in progress.'),
      labelledFaults(refusal.problem.errors.slice(0, 3)),
    );
    return;
  }
  const verdict = document.getElementById('verdict')?.textContent.trim();
  if (!saved) say(status, '', t('There is no change to save.'));
  else if (verdict) {
    const merged = saved.mergedWith ? ` ${t('It includes what {} saved meanwhile.', saved.mergedWith)}` : '';
    say(status, 'good', `${t('Saved as revision {}.', saved.revision)} ${verdict}.${merged}`);
  }
}

onSubmit(
  '#save',
  withLabelledFaults((form, status, button) =>
    alone({ draft: keepAsDraft, discard, undo }[button?.value] ?? (() => saveAndTell(status))),
  ),
);

await alone(load).catch((refusal) => {
  const failure = `${t('The study could not be loaded.')} ${refusal.message} ${t('Reload the page to try again.')}`;
  editor.hidden = true;
  document.getElementById('restored').replaceChildren(element('p', { class: 'message bad' }, failure));
});
