// A study's steps: submission, return, validation, opening, and the behaviour studies and measures after it.
import { element, onSubmit, say, t } from './app.js';
import { keep, kept } from './browser-store.js';
import { labelled, numbers, row, scoreFields, text } from './form-controls.js';
import { draft, mustBeSaved } from './draft.js';
// A step needs the revision that the editor has loaded.
import './editor.js';
import { withLabelledFaults } from './labels.js';
import { write } from './saving.js';

const DONE = {
  submission: t('The study is submitted.'),
  return: t('The study is returned to its authors.'),
  validation: t('The study is validated.'),
  opening: t('The opening is recorded.'),
};
const FORMS = '#steps, #observation, #measure';
let observation = kept('observed') ?? { scores: {} };

// Nothing is filled in from the forecast, which would hide a gap.
function drawObservation() {
  const family = document.querySelector('#observation [name=crossing]')?.selectedOptions[0]?.dataset.family;
  const fields = () => [
    row(
      labelled('date', text(observation, 'date', 'input', { type: 'date' })),
      labelled('office', text(observation, 'office'), 'wide'),
      ...numbers(observation, family === 'pedestrian' ? ['trainsPerDay'] : ['trainsPerDay', 'vehiclesPerDay']),
    ),
    row(...scoreFields(observation.scores, family, t('Choose…'))),
    element(
      'fieldset',
      {},
      element('legend', {}, t('Where it differs from the study')),
      row(...numbers(observation, ['trainSpeedKmh', 'collisions10y', 'barrierBreaks10y'])),
    ),
    element('button', { class: 'primary' }, t('Record the behaviour study')),
  ];
  document.getElementById('observed')?.replaceChildren(...(family ? fields() : []));
}

/** Puts back what was typed before a reload, or before the page was brought up to date. */
function restore() {
  for (const form of document.querySelectorAll(FORMS)) {
    Object.entries(kept(form.id) ?? {}).forEach(([name, value]) => Object.assign(form.elements[name] ?? {}, { value }));
  }
  drawObservation();
}

document.addEventListener('input', ({ target }) => {
  const form = target.closest(FORMS);
  if (!form) return;
  if (target.matches('#observation [name=crossing]')) {
    observation = { scores: {} };
    drawObservation();
  }
  keep(form.id, JSON.stringify(Object.fromEntries(new FormData(form))));
  keep('observed', JSON.stringify(observation));
});

/** Sends a form, and says so in the one that the refreshed page has in its place. */
async function send(form, method, step, body, done) {
  mustBeSaved();
  await write(method, step, body);
  keep(form.id, undefined);
  restore();
  say(document.getElementById(form.id).querySelector('[role=status]'), 'good', done);
}

onSubmit(
  '#steps',
  withLabelledFaults((form, status, { value: step }) => {
    const comment = form.elements.comment?.value.trim() || undefined;
    const bodies = {
      return: { reason: comment },
      validation: { revision: draft.revision, comment },
      opening: { date: form.elements.date?.value },
    };
    return send(form, 'POST', `/${step}`, bodies[step], DONE[step]);
  }),
);

onSubmit(
  '#observation',
  withLabelledFaults(async (form) => {
    const id = form.elements.crossing.value;
    await send(
      form,
      'PUT',
      `/observations/${encodeURIComponent(id)}`,
      observation,
      t('The behaviour study of {} is recorded.', id),
    );
    document.getElementById('observation').elements.crossing.focus();
  }),
);

onSubmit(
  '#measure',
  withLabelledFaults((form) =>
    send(form, 'POST', '/measures', Object.fromEntries(new FormData(form)), t('The measure is recorded.')),
  ),
);

draft.addEventListener('replaced', restore);
restore();
