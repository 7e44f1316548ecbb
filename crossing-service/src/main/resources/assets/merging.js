// Compares and merges studies, each given as JSON text. The API does the work, and the user settles what both sides changed.
import { api, element, Refusal, t, withSubject } from './app.js';
import { content, path } from './working-copy.js';
import { place } from './labels.js';
import { ask, scrolling, valueText } from './question.js';

export const contentAt = async (revision) =>
  revision === 0 ? '{}' : JSON.stringify((await api('GET', `${path}/history/${revision}`)).study);

export const changesBetween = async (from, to) =>
  (await api('POST', '/api/crossings/comparisons', content(`{"from":${from},"to":${to}}`))).changes;

async function settle(conflicts, other) {
  const choices = {};
  const radios = [];
  const fieldset = ({ field, mine, theirs, canKeepBoth }, i) => {
    const option = (value, text) => {
      const radio = element('input', { type: 'radio', name: `conflict-${i}`, value, required: '' });
      radio.addEventListener('change', () => (choices[field] = value));
      radios.push(radio);
      return element('label', { class: 'check' }, radio, text);
    };
    return element(
      'fieldset',
      {},
      element('legend', {}, place(field)),
      option('mine', withSubject(t('Yours'), valueText(field, mine))),
      option('theirs', withSubject(other, valueText(field, theirs))),
      canKeepBoth ? option('both', t('These are two crossings: keep both')) : '',
    );
  };
  const all = (side, title) => {
    const button = element('button', { type: 'button' }, withSubject(t('Choose everywhere'), title));
    button.addEventListener('click', () =>
      radios.filter(({ value }) => value === side).forEach((radio) => radio.click()),
    );
    return button;
  };
  const parts = [
    element('p', {}, t('These values were changed on both sides. Every other change is kept.')),
    conflicts.length > 1 ? element('div', { class: 'fields' }, all('mine', t('Yours')), all('theirs', other)) : '',
    scrolling(t('Changes'), ...conflicts.map(fieldset)),
  ];
  if (!(await ask(t('Which values are right?'), parts, { use: t('Use these values') }))) {
    throw new Refusal({ detail: t('Nothing was chosen, so nothing was changed. Your work is still kept.') });
  }
  return choices;
}

/** Both edits of the base in one study. `other` says where `theirs` comes from. */
export async function merged(base, mine, theirs, other) {
  if (base === theirs) return mine;
  const choices = {};
  for (;;) {
    const request = `{"base":${base},"mine":${mine},"theirs":${theirs},"choices":${JSON.stringify(choices)}}`;
    const { study, conflicts } = await api('POST', '/api/crossings/merges', content(request));
    if (conflicts.length === 0) return JSON.stringify(study);
    Object.assign(choices, await settle(conflicts, other));
  }
}
