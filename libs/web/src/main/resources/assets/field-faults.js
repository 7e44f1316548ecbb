// Shows what is wrong or odd in a field beside that field, until the field is changed.

let made = 0;

const captionOf = (element) => (element?.querySelector('legend') ?? element?.firstChild)?.textContent.trim();

function controlOf(form, name) {
  const found = name && form.elements.namedItem(name);
  return found instanceof RadioNodeList ? found[0] : found;
}

/** A group of boxes goes by its legend. */
const holderOf = (control) => (control.type === 'checkbox' && control.closest('fieldset')) || control.closest('label');

function note(control, tone, text) {
  const beside = document.createElement('span');
  beside.id = `fault-${made++}`;
  beside.className = `fault ${tone}`;
  beside.textContent = text.charAt(0).toUpperCase() + text.slice(1);
  // It describes the field. Inside the label it would otherwise become part of the field's name.
  beside.setAttribute('aria-hidden', 'true');
  (holderOf(control) ?? control.parentElement).append(beside);
  control.setAttribute('aria-describedby', `${control.getAttribute('aria-describedby') ?? ''} ${beside.id}`.trim());
  control.dataset.faulted = '';
  if (tone === 'bad') control.setAttribute('aria-invalid', 'true');
}

function clear(control) {
  control
    .getAttribute('aria-describedby')
    .split(' ')
    .forEach((id) => document.getElementById(id)?.remove());
  ['aria-describedby', 'aria-invalid', 'data-faulted'].forEach((name) => control.removeAttribute(name));
}

export const clearFaults = (form) => form.querySelectorAll('[data-faulted]').forEach(clear);

/**
 * Puts each fault beside the control that it names by `control` or `field`. Gives the faults back for a list, those
 * with the control's label in place of the API's name.
 */
export function markFaults(form, tone, faults) {
  return faults.map((fault) => {
    const control = controlOf(form, fault.control ?? fault.field);
    if (!control || fault.row) return fault;
    const label = control.getAttribute('aria-label') ?? captionOf(holderOf(control));
    note(control, tone, fault.message.startsWith(`${label}: `) ? fault.message.slice(label.length + 2) : fault.message);
    return { field: label, control: control.name, message: fault.message };
  });
}

// A browser would show its own checks one at a time, in a bubble that soon goes.
document.addEventListener(
  'invalid',
  (event) => {
    const control = event.target;
    event.preventDefault();
    if ('faulted' in control.dataset) clear(control);
    note(control, 'bad', control.validity.patternMismatch && control.title ? control.title : control.validationMessage);
    control.form?.querySelector(':is(input, select, textarea):invalid').focus();
  },
  true,
);

document.addEventListener('input', ({ target }) => {
  const { form } = target;
  if (!form) return;
  const control = controlOf(form, target.name) || target;
  if ('faulted' in control.dataset) clear(control);
  for (const panel of form.querySelectorAll('[data-objection]')) {
    const items = [...panel.querySelectorAll('[data-control]')];
    items.filter((item) => item.dataset.control === control.name).forEach((item) => item.remove());
    if (!panel.querySelector('[data-control]')) panel.remove();
  }
});
