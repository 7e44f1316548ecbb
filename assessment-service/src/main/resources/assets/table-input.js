import { Refusal } from './app.js';

/** The table that a form's tableInput holds. */
export function tableOf(form) {
  const [file] = form.elements.file.files;
  const pasted = form.elements.pasted.value;
  if (Boolean(file) === Boolean(pasted.trim())) {
    throw new Refusal({
      detail: file ? 'Paste a table or choose a file, but not both.' : 'Paste a table, or choose a file.',
    });
  }
  return file ?? new Blob([pasted]);
}
