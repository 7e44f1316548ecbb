// What this user has typed for this study, kept in the browser so that it outlives a reload.
import { studyState } from './working-copy.js';

const key = (name) => JSON.stringify([document.getElementById('editor').dataset.user, studyState().id, name]);

/** Keeps a text, or drops it if it is undefined. False if the browser has no room, or keeps nothing. */
export function keep(name, text, store = 'localStorage') {
  try {
    window[store].removeItem(key(name));
    if (text !== undefined) window[store].setItem(key(name), text);
    return true;
  } catch {
    return false;
  }
}

/** The texts whose names start so, by name, from every tab. */
export function keptByAnyTab(start) {
  try {
    const entries = Object.entries(localStorage).filter(([name]) => name.startsWith(key(start).slice(0, -2)));
    return new Map(entries.map(([name, text]) => [JSON.parse(name)[2], text]));
  } catch {
    return new Map();
  }
}

/** A tab keeps its own copy of a form, so that another tab's typing does not replace it. */
export function keepForm(name, value) {
  ['sessionStorage', 'localStorage'].forEach((store) => keep(name, JSON.stringify(value), store));
}

export function keptForm(name) {
  try {
    return JSON.parse(sessionStorage.getItem(key(name)) ?? localStorage.getItem(key(name)));
  } catch {
    return null;
  }
}
