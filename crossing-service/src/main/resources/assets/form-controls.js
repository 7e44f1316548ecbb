// Fields that write straight into one property of an object. An empty field leaves that property undefined.
import { api, element, t, withSubject } from './app.js';
import { LABELS, terms } from './labels.js';
import { watchField } from './preview.js';
import { numberIn, numberOrText, shown } from './typed-values.js';

export const readOnly = document.getElementById('editor').hasAttribute('data-read-only');
export const vocabulary = await api('GET', '/api/crossings/vocabulary');

const LEVELS = terms('level');
const [FAMILIES, EQUIPMENT] = [terms('family'), terms('equipment')];

function bound(control, value, store) {
  control.value = value;
  control[control.matches('select, [type=checkbox]') ? 'disabled' : 'readOnly'] = readOnly;
  control.addEventListener('input', () => store(control.value));
  return control;
}

export const labelled = (key, control, kind = '') => element('label', { class: kind }, LABELS.get(key) ?? key, control);
export const row = (...fields) => element('div', { class: 'fields' }, ...fields);

export function button(title, action, attributes = {}) {
  const made = element('button', { type: 'button', ...attributes }, title);
  made.addEventListener('click', action);
  return made;
}

export const text = (owner, key, tag = 'input', attributes = {}) =>
  bound(watchField(element(tag, attributes), owner, key), owner[key] ?? '', (typed) => {
    owner[key] = typed.trim() || undefined;
  });

export function number(owner, key) {
  const input = element('input', {
    inputmode: key === 'km' ? 'text' : 'decimal',
    class: 'number',
    size: 9,
    autocomplete: 'off',
  });
  const unread = () => {
    try {
      if (typeof owner[key] === 'string') numberIn(key, owner[key]);
      return undefined;
    } catch (refusal) {
      return refusal.message;
    }
  };
  return bound(watchField(input, owner, key, unread), shown(key, owner[key]), (typed) => {
    owner[key] = numberOrText(key, typed);
  });
}

export const numbers = (owner, keys) => keys.map((key) => labelled(key, number(owner, key)));

/** The choices are pairs of any value and its text. With a `blank` text, none may be chosen. */
export function choice(owner, key, choices, blank) {
  const all = [...(blank === undefined ? [] : [[undefined, blank]]), ...choices];
  const given = owner[key] ?? undefined;
  if (given !== undefined && !all.some(([value]) => value === given)) all.push([given, String(given.id ?? given)]);
  const select = element('select', {}, ...all.map(([, title], i) => element('option', { value: i }, title)));
  return bound(
    watchField(select, owner, key),
    all.findIndex(([value]) => value === given),
    (i) => {
      owner[key] = all[i][0];
    },
  );
}

export const family = (owner, blank) => choice(owner, 'family', FAMILIES, blank);

export const yesOrNo = (owner, key, blank) =>
  choice(
    owner,
    key,
    [
      [false, t('No')],
      [true, t('Yes')],
    ],
    blank,
  );

export function tick(checked, store) {
  const box = element('input', { type: 'checkbox' });
  box.checked = checked;
  return bound(box, 'on', () => store(box.checked));
}

/** A box for a field that is true, or else left out. */
export const flagBox = (owner, key) =>
  tick(owner[key] === true, (on) => {
    owner[key] = on || undefined;
  });

export const levelsOf = (kind, criterion) =>
  vocabulary.levels.filter((level) => level.family === kind && level.criterion === criterion);
export const criteriaOf = (kind) => [
  ...new Set(vocabulary.levels.filter((level) => level.family === kind).map((level) => level.criterion)),
];
export const levelName = ({ level, score: points }) => withSubject(points, LEVELS.get(level));

/** A score in the words of the family's table. One that is not in the table stays on offer as it was given. */
export function score(scores, criterion, kind, blank) {
  const given = scores[criterion];
  const choices = levelsOf(kind, criterion).map((level) => [
    level.score === given ? given : level.level,
    levelName(level),
  ]);
  if (given != null && !choices.some(([value]) => value === given)) {
    choices.push([given, typeof given === 'number' ? withSubject(given, t('as given')) : (LEVELS.get(given) ?? given)]);
  }
  return choice(scores, criterion, choices, blank);
}

export const scoreFields = (scores, kind, blank) =>
  criteriaOf(kind).map((criterion) => labelled(criterion, score(scores, criterion, kind, blank)));

export function equipment(owner, title, ...more) {
  const box = (item) =>
    element(
      'label',
      { class: 'check' },
      tick(owner.equipment?.includes?.(item) ?? false, (fitted) => {
        owner.equipment = [...(owner.equipment ?? []).filter((other) => other !== item), ...(fitted ? [item] : [])];
      }),
      EQUIPMENT.get(item),
    );
  return element('fieldset', {}, element('legend', {}, title), row(...vocabulary.equipment.map(box), ...more));
}

/** Draws a part again, and keeps the focus on the control that is now in the same place. */
export function redraw(part, ...children) {
  const controls = () => [...part.querySelectorAll('input, select, textarea, button')];
  const place = controls().indexOf(document.activeElement);
  part.replaceChildren(...children);
  if (place >= 0) (controls()[place] ?? controls().at(-1))?.focus();
}
