// Lets the sender say what the headings of a state's own sheets mean.
import { api, element } from './app.js';
import { names } from './figure-form.js';

const COLUMNS = [
  ['state', 'State'],
  ['year', 'Year'],
  ['indicator', 'Name of the figure'],
  ['value', 'Value'],
  ['unit', 'Unit'],
  ['date', 'Date of the accident'],
  ['id', 'Id of the accident'],
  ['type', 'Type of the accident'],
];
const UNITS = [
  ['km', 'km'],
  ['thousand', 'thousands of km'],
  ['million', 'millions of km'],
  ['billion', 'billions of km'],
];
const FIGURES = [...names].flatMap(([figure, name]) =>
  figure.endsWith('Km')
    ? UNITS.map(([unit, words]) => [`${figure} ${unit}`, `${name}, in ${words}`])
    : [[figure, name]],
);

function choice({ text, meaning = '', unit, title }) {
  const chosen = unit ? `${meaning} ${unit}` : meaning;
  const offered = new Map([
    ['', meaning ? 'Forget it' : 'Ask me each time'],
    ['ignore', title ? 'It does not change what the figures mean' : 'Not needed: leave it out'],
    ...(title ? [] : [...COLUMNS, ...FIGURES]),
  ]);
  // The API also takes a distance with no unit.
  if (!offered.has(chosen)) offered.set(chosen, names.get(meaning));
  const select = element(
    'select',
    { 'data-heading': text },
    ...[...offered].map(([value, words]) => element('option', { value }, words)),
  );
  select.value = chosen;
  return element('label', {}, `“${text}”`, select);
}

/** The choices for what a file's faults show to be unknown, and for what the state has said before. */
export async function headingChoices(state, faults) {
  if (!state) return '';
  const { headings, revision } = await api('GET', `/api/headings/${state}`);
  const unknown = new Map(
    faults
      .filter(
        ({ code, values }) =>
          ['unknown-heading', 'unread-title'].includes(code) && /^(?=.*\p{L}).{1,300}$/u.test(values.text),
      )
      .map(({ code, values: { text } }) => [text, { text, title: code === 'unread-title' }]),
  );
  headings.forEach(({ text }) => unknown.delete(text));
  if (unknown.size + headings.length === 0) return '';
  return element(
    'details',
    { 'data-headings': revision, ...(unknown.size > 0 ? { open: '' } : {}) },
    element(
      'summary',
      {},
      unknown.size > 0 ? 'Say what these headings mean' : `Remembered headings (${headings.length})`,
    ),
    element('div', { class: 'fields' }, ...[...unknown.values(), ...headings].map(choice)),
    element('p', {}, element('button', { name: 'remember' }, 'Remember these for this state, and read the file again')),
  );
}

export function rememberHeadings(state, region) {
  const headings = [...region.querySelectorAll('[data-heading]')]
    .filter(({ value }) => value)
    .map(({ dataset, value }) => {
      const [meaning, unit] = value.split(' ');
      return { text: dataset.heading, meaning, unit };
    });
  const revision = region.querySelector('[data-headings]').dataset.headings;
  return api('PUT', `/api/headings/${state}`, { headings }, { 'If-Match': `"${revision}"` });
}
