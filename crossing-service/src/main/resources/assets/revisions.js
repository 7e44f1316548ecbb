// Compares any two revisions of the study, and puts any of them back into the editor.
import { api, onSubmit, say, t } from './app.js';
import { assign, path, studyState } from './working-copy.js';
import { withLabelledFaults } from './labels.js';
import { changeMany } from './overwriting.js';
import { changeList } from './question.js';
import { alone } from './turns.js';

async function compare(from, to, status) {
  const { changes } = await api('GET', `${path}/changes?${new URLSearchParams({ from, to })}`);
  say(status, '', t('Values that differ from revision {} to revision {}: {}.', from, to, changes.length));
  if (changes.length > 0) status.append(changeList(changes));
}

async function restore(revision, status) {
  const { study } = await api('GET', `${path}/history/${encodeURIComponent(revision)}`);
  if (await alone(() => changeMany(() => assign(study)))) {
    say(status, 'good', t('Revision {} is in the editor. Save it to make it the latest.', revision));
  }
}

onSubmit(
  '#revisions',
  withLabelledFaults(({ elements: { from, to } }, status, button) =>
    button?.value === 'restore'
      ? restore(from.value.trim(), status)
      : compare(from.value.trim(), to.value.trim() || studyState().revision, status),
  ),
);

/** For the validator, who has read the rest already. */
function showSinceReturned() {
  const region = document.getElementById('since-returned');
  if (region)
    compare(region.dataset.from, studyState().revision, region).catch(({ message }) => say(region, 'bad', message));
}

document.addEventListener('refreshed', showSinceReturned);
showSinceReturned();
