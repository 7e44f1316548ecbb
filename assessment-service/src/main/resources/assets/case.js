import { api, element, onSubmit, refresh, Refusal, say } from './app.js';
import { isConfirmed } from './confirmation.js';
import { orphans } from './kept-typing.js';

const CLOSING = 'This closes the case. It reopens only if a correction calls for an action that is not due now.';

/** A case that closes takes its forms away, but not what was typed into them. */
function showUnsent() {
  const cards = orphans().map(({ typed, discard }) => {
    const button = element('button', { type: 'button' }, 'Discard it');
    const card = element(
      'div',
      { class: 'message warn' },
      'The case no longer takes this statement, so it was not sent:',
      element('p', { class: 'text' }, typed.get('text')),
      button,
    );
    button.addEventListener('click', () => {
      discard();
      card.remove();
    });
    return card;
  });
  document.getElementById('unsent').replaceChildren(...cards);
}

onSubmit('[data-statement]', async (form, status, button) => {
  const { id, revision } = document.getElementById('file').dataset;
  const outcome = document.getElementById('filed');
  const statement = { text: form.elements.text.value };
  outcome.replaceChildren();
  if (form.dataset.statement === 'closure' && !isConfirmed({ form, status, button }, statement, CLOSING)) return;
  try {
    await api('PUT', `/api/cases/${id}/${form.dataset.statement}`, statement, { 'If-Match': `"${revision}"` });
    form.reset();
    say(outcome, 'good', 'Your statement is on file.');
  } catch (failure) {
    if (!(failure instanceof Refusal) || failure.problem.status !== 412) throw failure;
    say(outcome, 'warn', 'Not sent: the case changed while you were writing. Read its history above, then send again.');
  }
  form.removeAttribute('aria-busy');
  await refresh();
  outcome.focus();
});

document.addEventListener('refreshed', showUnsent);
showUnsent();
