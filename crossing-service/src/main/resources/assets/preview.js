// Asks the API what can be rated after each edit, and puts each fault beside its field.
import { api, element } from './app.js';
import { content, workingCopy, json } from './working-copy.js';

const PAUSE_MILLIS = 250;

/** For each control or cell on the page, what brings it up to date. */
const watchers = new Map();
let ratings = new WeakMap();
let faults = new WeakMap();
let showMissing = false;
let timer;
let asked = 0;
let notes = 0;

/** The API's preview of a crossing, if there is one yet. */
export const ratingOf = (crossing) => ratings.get(crossing);

export function watch(part, update) {
  watchers.set(part, update);
  queueMicrotask(update);
  return part;
}

/** `own` gives what is wrong with the text that is typed there, which goes before the API's word. */
export function watchField(control, owner, key, own = () => undefined) {
  const note = element('span', { class: 'fault', id: `fault-${notes++}`, 'aria-hidden': 'true' });
  return watch(control, () => {
    note.textContent = own() ?? faults.get(owner)?.get(key) ?? '';
    control.setAttribute('aria-invalid', note.textContent !== '');
    control.setAttribute('aria-describedby', note.textContent ? note.id : '');
    if (note.textContent) control.after(note);
    else note.remove();
  });
}

function record(root, { field, code, message }) {
  // A new form is not yet wrong for being empty.
  if (!showMissing && code.startsWith('required')) return;
  const [, route, target] = field.match(/^(.*?)(?:\.divertTo(?:\.(.*))?)?$/s);
  const steps = route.split(/[.[\]]+/).filter(Boolean);
  let key = route === field ? steps.pop() : 'divertTo';
  let owner = steps.reduce((at, step) => at?.[step], root);
  if (key === 'divertTo') [owner, key] = [owner?.divertTo.find(({ to }) => !target || to.id === target), 'share'];
  if (typeof owner !== 'object' || owner === null) return;
  faults.set(owner, (faults.get(owner) ?? new Map()).set(key, message));
}

async function update() {
  const turn = ++asked;
  const crossings = [...workingCopy.crossings];
  const answer = await api('POST', '/api/previews', content(json())).catch(() => null);
  if (turn !== asked) return;
  [ratings, faults] = [new WeakMap(), new WeakMap()];
  answer?.lacks
    .filter(({ field }) => !field.startsWith('crossings'))
    .forEach((fault) => record(workingCopy.line, fault));
  answer?.crossings.forEach((rating, i) => {
    ratings.set(crossings[i], rating);
    rating.lacks.forEach((fault) => record(crossings[i], fault));
  });
  watchers.forEach((refresh, part) => (part.isConnected ? refresh() : watchers.delete(part)));
}

/** After a refusal, empty fields are marked too. */
export function markAllFaults() {
  showMissing = true;
  return update();
}

workingCopy.addEventListener('edited', () => {
  clearTimeout(timer);
  timer = setTimeout(update, PAUSE_MILLIS);
});
