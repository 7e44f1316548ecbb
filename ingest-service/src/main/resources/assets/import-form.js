// A file is shown as a dry run, and then confirmed.
import { api, element, onSubmit, refresh, Refusal, say } from './app.js';
import { headingChoices, rememberHeadings } from './headings.js';

const MOST_ROWS = 500;

export const count = (n, thing) => `${n} ${thing}${n === 1 ? '' : 's'}`;

export const list = (title, items) =>
  items.length === 0
    ? ''
    : element(
        'details',
        items.length > 8 ? {} : { open: '' },
        element('summary', {}, `${title} (${items.length})`),
        element('ul', {}, ...items.map((item) => element('li', {}, item))),
      );

/** The columns from `firstNumber` on hold numbers. */
export function changeTable(headings, firstNumber, changes, cellsOf) {
  const row = (tag, texts) =>
    element('tr', {}, ...texts.map((text, i) => element(tag, i >= firstNumber ? { class: 'number' } : {}, text)));
  return element(
    'div',
    { class: 'scroll', role: 'region', 'aria-label': 'What would change', tabindex: 0 },
    element(
      'table',
      {},
      element('caption', {}, changes.length > MOST_ROWS ? `The first ${MOST_ROWS} changes` : 'What would change'),
      element('thead', {}, row('th', headings)),
      element('tbody', {}, ...changes.slice(0, MOST_ROWS).map((change) => row('td', cellsOf(change)))),
    ),
  );
}

const sentences = (faults) => faults.map(({ row, message }) => (row ? `Row ${row}: ${message}` : message));

function preview(
  { leftOut, warnings, toConfirm, changed, fingerprint },
  { recognised = '', table, effects = '' },
  headings,
) {
  const tick = (text) =>
    element('label', { class: 'check' }, element('input', { type: 'checkbox', 'data-tick': '' }), text);
  const doubts = element(
    'div',
    { class: 'message warn' },
    'Check this before you confirm. It could change what the figures mean:',
    element('ul', {}, ...sentences(toConfirm).map((text) => element('li', {}, text))),
  );
  const confirmation = [
    table,
    effects,
    toConfirm.length > 0 ? tick('I have checked the file, and it is read correctly.') : '',

    element('p', {}, element('button', { class: 'primary', value: fingerprint }, 'Confirm these changes')),
  ];
  return [
    toConfirm.length > 0 ? doubts : '',
    headings,
    recognised,
    list(
      'Left out',
      leftOut.map(({ reason, count: n, examples }) => `${reason} (${n}): ${examples.join(', ')}`),
    ),
    list('Warnings', sentences(warnings.slice(toConfirm.length))),
    ...(changed === 0 ? [] : confirmation),
  ];
}

/**
 * Makes a form import its file through a route. `describe` gives the parts of a preview that are the route's own:
 * its `summary`, its `table` of changes, and any list of what was `recognised`, the `effects` on the results, and the
 * address of those `results`.
 */
export function importForm(selector, route, thing, describe) {
  const importing = document.querySelector(selector);
  const region = importing?.querySelector('[data-preview]');
  let results;
  onSubmit(selector, async (form, status, button) => {
    const { state } = form.dataset;
    if (button?.name === 'remember') await rememberHeadings(state, region);
    const confirmation = button?.value ? button : null;
    const unticked = confirmation && region.querySelector('[data-tick]:not(:checked)');
    if (unticked) {
      say(status, 'warn', 'Nothing is stored yet. Tick the box above the button first.');
      unticked.focus();
      return;
    }
    const query = new URLSearchParams([
      ['state', state],
      ...[...form.querySelectorAll('select[name]')].map(({ name, value }) => [name, value]),
      confirmation ? ['expect', confirmation.value] : ['dryRun', true],
    ]);
    const [file] = form.elements.file.files;
    form.inert = true;
    region.replaceChildren();
    try {
      const answer = await api('POST', `${route}?${query}`, file);
      if (confirmation) {
        form.reset();
        await refresh();
        say(status, 'good', `Stored: ${count(answer.changed, thing)} changed. `);
        status.firstChild.append(element('a', { href: `${results}minPosition=${answer.position}` }, 'See the results'));
      } else {
        const own = await describe(answer);
        ({ results } = own);
        say(status, '', own.summary);
        region.replaceChildren(...preview(answer, own, await headingChoices(state, answer.toConfirm)));
      }
    } catch (failure) {
      if (failure instanceof Refusal && failure.problem.status === 422)
        region.replaceChildren(await headingChoices(state, failure.problem.errors ?? []));
      throw failure;
    } finally {
      form.inert = false;
      form.elements.file.focus();
    }
  });
  importing?.addEventListener('change', ({ target }) => {
    if (region.contains(target)) return;
    if (importing.elements.file.files.length > 0) importing.requestSubmit();
    else region.replaceChildren();
  });
  // A browser reports no change when a mended file of the same name is chosen again.
  importing?.elements.file.addEventListener('click', ({ target }) => {
    target.value = '';
    region.replaceChildren();
  });
}
