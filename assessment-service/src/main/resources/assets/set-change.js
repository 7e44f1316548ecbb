// A change to a reference set is shown with its consequences, and stored only when that has been confirmed.
import { api, rewording } from './app.js';
import { isConfirmed } from './confirmation.js';
import { consequences } from './consequences.js';

const CONTROLS = { 'adoption.act': 'act', 'adoption.date': 'actDate' };

export const address = (id) => `/api/reference-sets/${encodeURIComponent(id)}`;

/** Makes a call about a set, whose faults then name the form's controls. */
export function aboutSet(id, call) {
  const toControl = ({ field = '', ...fault }) => {
    const name = field.replace(`sets.${id}.`, '').replace(/^(timetables\..*)\.[^.]*$/, '$1');
    return { ...fault, control: CONTROLS[name] ?? name };
  };
  return rewording(toControl, call);
}

export const put = (id, set, revision) =>
  aboutSet(id, () => api('PUT', address(id), set, { 'If-Match': `"${revision}"` }));

/** Whether the user has confirmed this very set, with its consequences and any details. */
export async function isSetConfirmed(submission, id, set, ...details) {
  const effects = await aboutSet(id, () => consequences({ sets: { [id]: set } }));
  return isConfirmed(submission, [id, set], effects, ...details);
}
