// A study's steps: submission, return, validation, opening, and the behaviour studies and measures after it.
import { element, language, onSubmit, say, t } from './app.js';
import { keepForm, keptForm } from './browser-store.js';
import { button, labelled, numbers, row, scoreFields, text } from './form-controls.js';
import { workingCopy, path } from './working-copy.js';
// A step needs the revision that the editor has loaded.
import './editor.js';
import { withLabelledFaults } from './labels.js';
import { ask } from './question.js';
import { takeStep, tryStep } from './saving.js';
import { alone } from './turns.js';

const DONE = {
  submission: t('The study is submitted.'),
  return: t('The study is returned to its authors.'),
  validation: t('The study is validated.'),
  opening: t('The opening is recorded.'),
};
const QUESTIONS = {
  return: [
    t('Return the study to its authors?'),
    t('It cannot be validated until they submit it again.'),
    t('Return it'),
  ],
  validation: [
    t('Validate this study?'),
    t('Your name will stand in its dossier. Only a new revision ends a validation.'),
    t('Validate it'),
  ],
};
const FORMS = '#steps, #remark, #answer, #observation, #measure';
let observation = keptForm('observed') ?? { scores: {} };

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
    Object.entries(keptForm(form.id) ?? {}).forEach(([name, value]) =>
      Object.assign(form.elements[name] ?? {}, { value }),
    );
    const number = form.elements.corrects?.value;
    const notice = () =>
      element(
        'p',
        { class: 'message warn' },
        `${t('This corrects number {} of the list above.', number)} `,
        button(t('Cancel the correction'), () => clear(form.id)),
      );
    form.querySelector('.correcting')?.replaceChildren(number ? notice() : '');
  }
  drawObservation();
}

function fillIn(id, fields, observed = { scores: {} }) {
  keepForm(id, fields);
  if (id === 'observation') {
    observation = observed;
    keepForm('observed', fields && observed);
  }
  restore();
}

/** What is typed next is a new record, and no correction. */
function clear(id) {
  const form = document.getElementById(id);
  form.reset();
  if (form.elements.corrects) form.elements.corrects.value = '';
  fillIn(id, undefined);
}

document.addEventListener('input', ({ target }) => {
  const form = target.closest(FORMS);
  if (!form) return;
  if (target.matches('#observation [name=crossing]')) drawObservation();
  keepForm(form.id, Object.fromEntries(new FormData(form)));
  if (form.id === 'observation') keepForm('observed', observation);
});

document.addEventListener('click', async ({ target }) => {
  const id = target.dataset.corrects;
  if (!id) return;
  if (keptForm(id) && !(await ask(t('Replace what is typed in the form?'), [], { yes: t('Overwrite') }))) return;
  const { crossing, ...record } = JSON.parse(document.getElementById('check-records').dataset.records)[id][
    target.value - 1
  ];
  const given = Object.fromEntries(Object.entries(record).filter(([, value]) => value !== null));
  fillIn(id, { ...given, crossing, corrects: target.value }, given);
  document.getElementById(id).elements.crossing.focus();
});

const corrects = ({ elements }) => (elements.corrects.value ? `?corrects=${elements.corrects.value}` : '');

/** Sends a form, and says so in the one that the refreshed page has in its place. */
async function send(form, method, step, body, done) {
  await alone(() => takeStep(method, step, body), form);
  clear(form.id);
  say(document.getElementById(form.id).querySelector('[role=status]'), 'good', done);
}

onSubmit(
  '#steps',
  withLabelledFaults(async (form, status, { value: step }) => {
    const comment = form.elements.comment?.value.trim() || undefined;
    const bodies = {
      return: { reason: comment },
      validation: { revision: workingCopy.revision, comment },
      opening: { date: form.elements.date?.value },
    };
    if (QUESTIONS[step]) {
      const [title, effect, yes] = QUESTIONS[step];
      await alone(() => tryStep('POST', `/${step}?dryRun=true`, bodies[step]));
      if (!(await ask(title, [element('p', {}, effect)], { yes }))) return;
    }
    await send(form, 'POST', `/${step}`, bodies[step], DONE[step]);
  }),
);

onSubmit(
  '#observation',
  withLabelledFaults(async (form) => {
    const id = form.elements.crossing.value;
    await send(
      form,
      'PUT',
      `/observations/${encodeURIComponent(id)}${corrects(form)}`,
      observation,
      t('The behaviour study of {} is recorded.', id),
    );
    document.getElementById('observation').elements.crossing.focus();
  }),
);

onSubmit(
  '#measure',
  withLabelledFaults((form) => {
    const measure = { ...Object.fromEntries(new FormData(form)), corrects: undefined };
    return send(form, 'POST', `/measures${corrects(form)}`, measure, t('The measure is recorded.'));
  }),
);

onSubmit(
  '#remark',
  withLabelledFaults((form) =>
    send(form, 'POST', '/remarks', Object.fromEntries(new FormData(form)), t('The remark is recorded.')),
  ),
);

onSubmit(
  '#answer',
  withLabelledFaults((form) =>
    send(
      form,
      'PUT',
      `/remarks/${form.elements.number.value}/answer`,
      { text: form.elements.text.value },
      t('The answer is recorded.'),
    ),
  ),
);

onSubmit('#one-sheet', ({ elements: { crossing } }) => {
  location.assign(`${path}/crossings/${encodeURIComponent(crossing.value)}/sheet.pdf?lang=${language}`);
});

document.addEventListener('refreshed', restore);
restore();
