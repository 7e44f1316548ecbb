// The dialog of one crossing: its options with their costs, and the fields that the table has no room for.
import { element, t } from './app.js';
import {
  button,
  choice,
  equipment,
  family,
  labelled,
  numbers,
  readOnly,
  redraw,
  row,
  scoreFields,
  text,
  flagBox,
  yesOrNo,
} from './form-controls.js';
import { workingCopy, edited } from './working-copy.js';
import { LABELS, optionName, risk, terms } from './labels.js';
import { changeManyNow } from './overwriting.js';
import { ratingOf, watch } from './preview.js';

const MOST_OPTIONS = 20;
const SHORT_NAMES = { keep: 'keep', close: 'close', 'grade-separate': 'bridge' };
const dialog = document.getElementById('details');
let draw;

function change(title, action) {
  return readOnly
    ? ''
    : button(title, () => {
        action();
        edited();
        draw();
      });
}

const remove = (list, item) => list.splice(list.indexOf(item), 1);

function diversions(option, crossing) {
  const others = workingCopy.crossings.filter((other) => other !== crossing);
  const next = others[Math.min(workingCopy.crossings.indexOf(crossing), others.length - 1)];
  return [
    ...option.divertTo.map((diversion) =>
      row(
        labelled(
          t('Traffic goes to'),
          choice(
            diversion,
            'to',
            others.map((other) => [other, other.id]),
          ),
        ),
        ...numbers(diversion, ['share']),
        change(t('Remove the diversion'), () => remove(option.divertTo, diversion)),
      ),
    ),
    row(
      next
        ? change(t('Add a diversion'), () =>
            option.divertTo.push({ to: next, share: option.divertTo.length === 0 ? 1 : undefined }),
          )
        : '',
    ),
    labelled(
      t('Where the vehicles go that are not diverted, such as an existing bridge'),
      text(option, 'justification', 'textarea'),
      'block',
    ),
  ];
}

function works(option, crossing) {
  return [
    row(
      labelled('family', family(option, t('Unchanged'))),
      ...scoreFields(option.scores, option.family ?? crossing.family, t('Unchanged')),
      ...numbers(option, ['trainSpeedKmh']),
    ),
    option.family && option.family !== crossing.family
      ? labelled(
          t('Why its family changes, and where any vehicles go'),
          text(option, 'justification', 'textarea'),
          'block',
        )
      : '',
    equipment(option, t('Equipment that it adds')),
  ];
}

/** What the option does to the risk if nothing else is done. */
function effect(option, crossing) {
  const line = element('p', { class: 'effect' });
  return watch(line, () => {
    const rating = ratingOf(crossing);
    const own = rating?.options.find(({ id }) => id === option.id);
    line.textContent = !own
      ? ''
      : [
          t('Risk here: {} → {}.', risk(rating.asItIs.risk), risk(own.risk)),
          own.acceptable ? '' : t('That is not acceptable.'),
          own.riskMoved === 0 ? '' : t('The diverted traffic adds {} elsewhere.', risk(own.riskMoved)),
        ].join(' ');
  });
}

function site(crossing) {
  const unknown = t('Not known');
  const flag = (key) => element('label', { class: 'check' }, flagBox(crossing, key), LABELS.get(key));
  const ofPrivate = ['hasAgreement', 'cutsLandOff'].filter(
    (key) => crossing.family === 'private' || crossing[key] != null,
  );
  return [
    row(
      labelled('name', text(crossing, 'name')),
      labelled('roadName', text(crossing, 'roadName')),
      ...numbers(crossing, ['latitude', 'longitude']),
    ),
    row(...['commune', 'crossingClass', 'presentEquipment'].map((key) => labelled(key, text(crossing, key)))),
    row(
      ...numbers(crossing, ['collisions10y', 'barrierBreaks10y']),
      flag('unused'),
      ...ofPrivate.map((key) => labelled(key, yesOrNo(crossing, key, unknown))),
    ),
    element(
      'fieldset',
      {},
      element('legend', {}, t('SETRA diagnosis')),
      row(
        ...['by', 'date', 'reference'].map((key) =>
          labelled(key, text(crossing.diagnosis, key, 'input', key === 'date' ? { type: 'date' } : {})),
        ),
      ),
    ),
  ];
}

function optionFields(option, crossing) {
  const particulars = { keep: works, close: diversions }[option.type];
  return element(
    'fieldset',
    { class: 'option' },
    element('legend', {}, optionName(option) || 'Option'),
    effect(option, crossing),
    row(
      labelled('id', text(option, 'id', 'input', { size: 12, maxlength: 64 })),
      labelled('name', text(option, 'name')),
      labelled('type', choice(option, 'type', terms('optionType'))),
      ...numbers(option, ['cost', 'yearlyCost']),
      change(t('Remove the option'), () => {
        remove(crossing.options, option);
        ['planned', 'pinned'].filter((key) => crossing[key] === option).forEach((key) => delete crossing[key]);
      }),
    ),
    ...(particulars?.(option, crossing) ?? []),
  );
}

function addOption(crossing, type) {
  let id = SHORT_NAMES[type];
  for (let n = 2; crossing.options.some((other) => other.id === id); n += 1) id = `${SHORT_NAMES[type]}-${n}`;
  crossing.options.push({ id, type, scores: {}, divertTo: [] });
}

/** Diversions to it stay, and are faults until they go elsewhere: their traffic has not gone away. */
function removeCrossing(crossing) {
  const senders = workingCopy.crossings.filter(({ options }) =>
    options.some(({ divertTo }) => divertTo.some(({ to }) => to === crossing)),
  );
  const note =
    senders.length === 0
      ? ''
      : t(
          'Options of {} divert traffic to it. Send that traffic elsewhere before you save.',
          senders.map(({ id }) => id).join(', '),
        );
  dialog.addEventListener(
    'close',
    () => changeManyNow(() => remove(workingCopy.crossings, crossing), { note, agree: t('Remove') }),
    { once: true },
  );
  dialog.close();
}

export function openDialog(crossing, whenClosed) {
  draw = () =>
    redraw(
      dialog,
      element('h2', { id: 'details-title' }, t('Crossing {}', crossing.id ?? '')),
      element('h3', {}, t('Options')),
      element(
        'p',
        { class: 'muted' },
        t('A plan takes one of these. With none, the crossing is kept as it is, at no cost.'),
      ),
      ...crossing.options.map((option) => optionFields(option, crossing)),
      row(
        ...(crossing.options.length >= MOST_OPTIONS
          ? []
          : Object.keys(SHORT_NAMES).map((type) =>
              change(t('Add: {}', terms('optionType').get(type).toLowerCase()), () => addOption(crossing, type)),
            )),
      ),
      element('h3', {}, t('Details')),
      ...site(crossing),
      element(
        'fieldset',
        {},
        element('legend', {}, t('Where it differs from the line')),
        row(...numbers(crossing, ['tracks', 'trainsPerDay', 'trainSpeedKmh'])),
      ),
      equipment(crossing, t("Equipment, beyond the line's")),
      labelled('note', text(crossing, 'note', 'textarea'), 'block'),
      row(
        button(t('Done'), () => dialog.close(), { class: 'primary' }),
        readOnly ? '' : button(t('Remove the crossing'), () => removeCrossing(crossing)),
      ),
    );
  draw();
  dialog.addEventListener(
    'close',
    () => {
      dialog.replaceChildren();
      whenClosed();
    },
    { once: true },
  );
  dialog.showModal();
}

dialog.addEventListener('change', ({ target }) => target.matches('select') && draw());
