// The grid of results is one Tab stop. Inside it the keys of a spreadsheet move from cell to cell.
const PAGE = 10;

document.addEventListener('focusin', ({ target }) => {
  const stop = target.closest('[role=grid]')?.querySelector('[tabindex="0"]');
  if (!stop || !target.matches('a')) return;
  stop.tabIndex = -1;
  target.tabIndex = 0;
});

document.addEventListener('keydown', (event) => {
  const cell = event.target.closest('[role=grid] tbody :is(th, td)');
  if (!cell || event.altKey) return;
  const { rows } = cell.closest('tbody');
  const [row, column] = [cell.parentElement.sectionRowIndex, cell.cellIndex];
  const move = {
    ArrowLeft: [row, column - 1],
    ArrowRight: [row, column + 1],
    ArrowUp: [row - 1, column],
    ArrowDown: [row + 1, column],
    PageUp: [Math.max(0, row - PAGE), column],
    PageDown: [Math.min(rows.length - 1, row + PAGE), column],
    Home: [event.ctrlKey ? 0 : row, 0],
    End: [event.ctrlKey ? rows.length - 1 : row, rows[0].cells.length - 1],
  }[event.key];
  if (!move) return;
  event.preventDefault();
  rows[move[0]]?.cells[move[1]]?.querySelector('a').focus();
});
