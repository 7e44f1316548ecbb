// What is typed into a form[data-keep] stays in this browser until it is saved, so that leaving the page loses nothing.
import { element } from './app.js';

const keyOf = (form) => JSON.stringify([document.body.dataset.user, location.pathname, form.dataset.keep]);
const isBox = (control) => control.type === 'checkbox';
const nameOf = (control) => (isBox(control) ? `${control.name}=${control.value}` : control.name);
const propertyOf = (control) => (isBox(control) ? 'checked' : 'value');

const controls = (form) => [
  ...form.querySelectorAll('input[name]:not([type=file], [type=hidden]), select[name], textarea[name]'),
];

function isChanged(control) {
  if (control.options)
    return (
      control.selectedIndex !==
      Math.max(
        0,
        [...control.options].findIndex((o) => o.defaultSelected),
      )
    );
  return isBox(control) ? control.checked !== control.defaultChecked : control.value !== control.defaultValue;
}

/** A browser may have no room, or keep nothing. The form then works as any other. */
function stored(use) {
  try {
    return use(localStorage);
  } catch {
    return null;
  }
}

/** Only what was changed, so that somebody else's later change to another field still shows. */
function keep(form) {
  const typed = controls(form)
    .filter(isChanged)
    .map((control) => [nameOf(control), control[propertyOf(control)]]);
  stored((store) =>
    typed.length > 0 ? store.setItem(keyOf(form), JSON.stringify(typed)) : store.removeItem(keyOf(form)),
  );
}

/** For a form that has been saved. */
export function forget(form) {
  stored((store) => store.removeItem(keyOf(form)));
  form.querySelector('[data-restored]')?.remove();
}

/** What was typed into this page's forms that are no longer there: each one's values, and how to discard them. */
export function orphans() {
  const present = forms().map(keyOf);
  const ofThisPage = keyOf({ dataset: { keep: '' } }).slice(0, -2);
  return (stored(Object.keys) ?? [])
    .filter((key) => key.startsWith(ofThisPage) && !present.includes(key))
    .map((key) => ({
      typed: new Map(JSON.parse(localStorage.getItem(key))),
      discard: () => localStorage.removeItem(key),
    }));
}

/** Whether anything was put back. A field that is being typed into is left alone. */
function restore(form) {
  const typed = new Map(stored((store) => JSON.parse(store.getItem(keyOf(form)))));
  const kept = controls(form).filter((control) => typed.has(nameOf(control)) && !isChanged(control));
  kept.forEach((control) => (control[propertyOf(control)] = typed.get(nameOf(control))));
  return kept.some(isChanged);
}

const forms = () => [...document.querySelectorAll('form[data-keep]')];

for (const form of forms().filter(restore)) {
  const text = 'What you typed here before is back. It has not been saved.';
  form.prepend(
    element(
      'p',
      { class: 'message warn', 'data-restored': '' },
      text,
      element('button', { type: 'reset' }, 'Discard it'),
    ),
  );
  form.closest('details')?.setAttribute('open', '');
}
document.addEventListener('input', ({ target }) => target.form?.dataset.keep && keep(target.form));
document.addEventListener('reset', ({ target }) => target.dataset.keep && forget(target));
document.addEventListener('refreshed', () => forms().forEach(restore));
