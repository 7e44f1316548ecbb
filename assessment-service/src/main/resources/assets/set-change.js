// A change to a reference set is shown with its consequences, and stored only when that has been confirmed.
import { api, element, Refusal, rewording, say } from './app.js';
import { consequences } from './consequences.js';

const CONTROLS = { 'adoption.act': 'act', 'adoption.date': 'actDate' };
const previewed = new WeakMap();

export const address = (id) => `/api/reference-sets/${encodeURIComponent(id)}`;

/** Makes a call about a set, whose faults then name the form's controls. */
export async function aboutSet(id, call) {
  const reword = ({ field = '', message, ...place }) => {
    const name = field.replace(`sets.${id}.`, '').replace(/^(timetables\..*)\.[^.]*$/, '$1');
    return { ...place, control: CONTROLS[name] ?? name, message: message.replace('an appliesTo', 'a last assessment') };
  };
  try {
    return await rewording(reword, call);
  } catch (failure) {
    if (failure.problem?.status !== 412) throw failure;
    throw new Refusal({ detail: 'Not saved: someone else has changed this set. Reload the page to see how.' });
  }
}

export const put = (id, set, revision) =>
  aboutSet(id, () => api('PUT', address(id), set, { 'If-Match': `"${revision}"` }));

/**
 * Whether the user has just confirmed this very set, with consequences that are still the same. If not, it shows them,
 * after any details, with the button that confirms.
 */
export async function isConfirmed({ form, status, button }, id, set, ...details) {
  form.querySelector('.preview')?.remove();
  const effects = await aboutSet(id, () => consequences({ sets: { [id]: set } }));
  const now = JSON.stringify([id, set, effects.textContent]);
  const confirming = button?.value === 'confirm';
  if (confirming && previewed.get(form) === now) return true;
  previewed.set(form, now);
  say(
    status,
    confirming ? 'warn' : '',
    `Nothing is stored yet.${confirming ? ' The record has changed, so look again.' : ''}`,
  );
  status.firstChild.dataset.objection = '';
  const confirmation = element(
    'p',
    {},
    element('button', { class: 'primary', value: 'confirm' }, 'Confirm this change'),
  );
  const preview = element('div', { class: 'preview', tabindex: -1 }, effects, ...details, confirmation);
  form.append(preview);
  preview.focus();
  return false;
}

document.addEventListener('input', ({ target }) => target.form?.querySelector('.preview')?.remove());
