// The figures of a form, and the API's answers about them in the form's own words.
import { api, Refusal } from './app.js';
import { inWords, readNumber, writeNumber } from './number-input.js';

export const names = new Map(
  [...document.querySelectorAll('#figure-names option')].map((o) => [o.value, o.textContent]),
);

export const figureFields = (form) => [...form.querySelectorAll('[data-figure]')];

/** The figures that can be read, and a fault for each that cannot. An empty field is left out. */
export function readFigures(form) {
  const [figures, faults] = [{}, []];
  for (const { name, value } of figureFields(form).filter((field) => field.value.trim() !== '')) {
    try {
      figures[name] = readNumber(value);
    } catch ({ message }) {
      faults.push({ control: name, message });
    }
  }
  return { figures, faults };
}

export function showFigures(form, figures) {
  figureFields(form).forEach((field) => {
    field.value = writeNumber(figures[field.name]);
  });
}

export function worded(faults) {
  return faults.map(({ field, row, column, message }) => {
    const text = inWords(message, names);
    const name = names.get(field);
    return { row, column, control: field, message: name && !text.includes(name) ? `${name}: ${text}` : text };
  });
}

/** Calls the API, whose faults come back in the form's words. A conflict is told with the given text. */
export async function send(conflict, ...request) {
  try {
    return await api(...request);
  } catch (refusal) {
    const { status, detail, errors = [] } = refusal.problem;
    if (status === 412) throw new Refusal({ detail: conflict });

    throw new Refusal({ detail: inWords(detail, names), errors: worded(errors) });
  }
}
