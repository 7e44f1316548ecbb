// The figures of a form.
import { readNumber, writeNumber } from './number-input.js';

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
