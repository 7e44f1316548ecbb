// The dialog that asks before anything is overwritten, and how it shows a study's values.
import { element, t, withSubject } from './app.js';
import { LABELS, optionName, place, terms } from './labels.js';
import { shown } from './typed-values.js';

const MOST_CHANGES = 500;
const dialog = document.getElementById('question');

/** Gives the name of the button that was pressed, or '' if the user cancelled. `answers` has their titles by name. */
export function ask(title, parts, answers) {
  const buttons = Object.entries(answers).map(([value, text]) => element('button', { value }, text));
  const cancel = element('button', { value: '', formnovalidate: '' }, t('Cancel'));
  const heading = element('h2', { id: 'question-title', tabindex: -1, autofocus: '' }, title);
  const form = element('form', { method: 'dialog' }, heading, ...parts);
  form.append(element('div', { class: 'fields' }, ...buttons, cancel));
  dialog.replaceChildren(form);
  dialog.returnValue = '';
  dialog.showModal();
  return new Promise((answer) =>
    dialog.addEventListener(
      'close',
      () => {
        dialog.replaceChildren();
        answer(dialog.returnValue);
      },
      { once: true },
    ),
  );
}

/** A value of the field that ends so, in the page's words. */
export function valueText(field, value) {
  const key = field.split('.').at(-1);
  if (value === null) return t('nothing');
  if (typeof value === 'boolean') return value ? t('Yes') : t('No');
  if (typeof value === 'number') return shown(key, value);
  if (Array.isArray(value)) return value.map((item) => valueText(key, item)).join(' / ');
  if (typeof value === 'object') {
    const part = ([name, inner]) =>
      withSubject(
        LABELS.get(name) ?? name,
        key === 'divertTo' ? t('{}%', shown('share', inner)) : valueText(name, inner),
      );
    return `(${Object.entries(value)
      .filter(([name]) => name !== 'offered')
      .map(part)
      .join(', ')})`;
  }
  if (key === 'plan' || key === 'pins') return optionName({ id: value });
  const kind = terms('criterion').has(key)
    ? 'level'
    : { family: 'family', type: 'optionType', presentUse: 'use', equipment: 'equipment' }[key];
  return (kind && terms(kind).get(value)) ?? value;
}

export const scrolling = (title, ...parts) =>
  element('div', { class: 'changes', role: 'group', 'aria-label': title, tabindex: 0 }, ...parts);

export function changeList(changes) {
  const line = ({ field, from, to }) =>
    element(
      'li',
      {},
      withSubject(place(field), `${valueText(field, from)} → `),
      element('strong', {}, valueText(field, to)),
    );
  const more = changes.length > MOST_CHANGES ? element('li', {}, t('And {} more.', changes.length - MOST_CHANGES)) : '';
  return scrolling(t('Changes'), element('ul', {}, ...changes.slice(0, MOST_CHANGES).map(line), more));
}
