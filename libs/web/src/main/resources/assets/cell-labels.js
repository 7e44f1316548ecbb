// A phone shows each row of a wide table as a block (see app.css), so each cell needs its column's heading.

export function labelCells(root) {
  for (const table of root.querySelectorAll('.scroll > table:not(.keeps-columns)')) {
    const headings = [...table.tHead.rows[0].cells].map((heading) => heading.textContent.replace(/\s+/g, ' ').trim());
    for (const row of table.querySelectorAll(':scope > :is(tbody, tfoot) > tr')) {
      let column = 0;
      for (const cell of row.cells) {
        const filled = cell.childElementCount > 0 || cell.textContent.trim() !== '';
        if (column > 0 && filled && !cell.dataset.label) cell.dataset.label = headings[column];
        column += cell.colSpan;
      }
    }
  }
}

const holdsCells = (node) => node instanceof Element && (node.matches('td') || node.querySelector('td'));

labelCells(document);
new MutationObserver((changes) => {
  if (changes.some(({ addedNodes }) => [...addedNodes].some(holdsCells))) labelCells(document);
}).observe(document.body, { childList: true, subtree: true });
