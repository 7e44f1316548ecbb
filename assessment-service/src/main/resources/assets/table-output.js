import { element } from './app.js';

/** Shows rows of cells under their headings. */
export function table(label, headings, rows) {
  const line = (tag, cells) => element('tr', {}, ...cells.map((cell) => element(tag, {}, cell)));
  return element(
    'div',
    { class: 'scroll', role: 'region', 'aria-label': label, tabindex: '0' },
    element(
      'table',
      {},
      element('thead', {}, line('th', headings)),
      element('tbody', {}, ...rows.map((row) => line('td', row))),
    ),
  );
}
