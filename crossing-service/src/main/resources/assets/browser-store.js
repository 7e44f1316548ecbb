// What this user has typed for this study, kept in the browser so that it outlives a reload.
import { studyState } from './draft.js';

const key = (name) => JSON.stringify([document.getElementById('editor').dataset.user, studyState().id, name]);

/** Keeps a text, or drops it if it is undefined. False if the browser has no room, or keeps nothing. */
export function keep(name, text) {
  try {
    localStorage.removeItem(key(name));
    if (text !== undefined) localStorage.setItem(key(name), text);
    return true;
  } catch {
    return false;
  }
}

export function kept(name) {
  try {
    return JSON.parse(localStorage.getItem(key(name)));
  } catch {
    return null;
  }
}
