// What every page's script needs. Text from users only ever goes into text nodes, never into markup.

import { labelCells } from './cell-labels.js';
import { clearFaults, markFaults } from './field-faults.js';

export const language = document.documentElement.lang;

/** The French of the scripts' texts, by their English. */
const FRENCH = new Map(
  language === 'fr' ? Object.entries(await (await fetch(new URL('fr.json', import.meta.url))).json()) : [],
);

/** A text in the page's language. Each {} in it takes the next value. */
export function t(english, ...values) {
  let next = 0;
  return (FRENCH.get(english) ?? english).replace(/\{(\d?)\}/g, (_, place) => values[place ? place - 1 : next++]);
}

/** A problem document from the API. */
export class Refusal extends Error {
  constructor(problem) {
    super(problem.detail);
    this.problem = problem;
  }
}

/** Makes a call. If it is refused, each of its faults is passed through a function first. */
export async function rewording(reword, call) {
  try {
    return await call();
  } catch (failure) {
    if (!(failure instanceof Refusal)) throw failure;
    throw new Refusal({ ...failure.problem, errors: failure.problem.errors?.map(reword) });
  }
}

/** Calls the API as the signed-in user. The body is JSON, or a File. Throws a Refusal unless the answer is a success. */
export async function api(method, path, body, headers = {}) {
  const raw = body === undefined || body instanceof Blob;
  let response;
  try {
    response = await fetch(path, {
      method,
      body: raw ? body : JSON.stringify(body),
      headers: { 'X-TrackRecord-Page': '1', ...(raw ? {} : { 'Content-Type': 'application/json' }), ...headers },
    });
  } catch {
    throw new Refusal({ detail: t('TrackRecord could not be reached. Try again.') });
  }
  // Signing in again happens in another tab, so that this one keeps what was typed.
  document.getElementById('sign-in-ended').hidden = response.status !== 401;
  if (response.status === 401) {
    throw new Refusal({ status: 401, detail: t('Your sign-in has ended, so nothing was changed.') });
  }
  if (response.ok && response.headers.get('Content-Type')?.startsWith('text/html')) return response.text();
  const answer = await response.json().catch(() => null);
  if (!response.ok) {
    throw new Refusal(answer ?? { detail: t('The server answered {}.', response.status) });
  }
  return answer;
}

/** Makes an element. Children that are strings become text. */
export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  Object.entries(attributes).forEach(([name, value]) => made.setAttribute(name, value));
  made.append(...children);
  return made;
}

/** Shows a message (good, warn or bad) in a live region, with the API's faults or warnings under it. */
export function say(region, tone, text, faults = []) {
  const message = element('div', { class: `message ${tone}` }, text);
  if (faults.length > 0) {
    message.append(
      element(
        'ul',
        {},
        ...faults.map((fault) =>
          element('li', fault.control ? { 'data-control': fault.control } : {}, describe(fault)),
        ),
      ),
    );
  }
  region.replaceChildren(message);
}

/** Says why a form was not saved, with each fault beside its field too. It all goes as the fields are changed. */
export function sayWhyNot(form, status, tone, text, faults) {
  say(status, tone, text, markFaults(form, tone, faults));
  status.firstChild.dataset.objection = '';
}

export const withSubject = (subject, detail) => `${subject}${language === 'fr' ? '\u00a0' : ''}: ${detail}`;

function describe({ field, row, column, message }) {
  const cell = column ? t('Row {}, column {}', row, column) : t('Row {}', row);
  const place = row ? cell : field;
  return place && !message.includes(place) ? withSubject(place, message) : message;
}

/** The submissions that await their answer, by form. One that comes meanwhile is kept as `next`. */
const underWay = new WeakMap();

/** Counts whatever may have changed what a form would send. */
let edits = 0;
for (const type of ['input', 'change', 'click']) {
  document.addEventListener(type, ({ target }) => target.closest?.('button')?.type === 'submit' || edits++, true);
}

/**
 * Runs an action when a form that matches the selector is submitted, also one that a refresh brings in later. The action
 * gets the form, its [role=status] region and the button that was pressed. A refusal is shown in that region, and beside
 * the fields that it names. A form is sent `inert`, or a click before its script has loaded would only reload the page.
 */
export function onSubmit(selector, action) {
  document.querySelectorAll(selector).forEach((form) => form.removeAttribute('inert'));
  document.addEventListener('submit', async (event) => {
    const form = event.target;
    if (!form.matches(selector)) return;
    event.preventDefault();
    const asked = { edits, button: event.submitter };
    const running = underWay.get(form);
    if (running) {
      // A double click asks for nothing new, and must not confirm what its first click is about to ask.
      if (asked.edits !== running.edits || asked.button !== running.button) running.next = asked;
      return;
    }
    underWay.set(form, asked);
    const status = form.querySelector('[role=status]');
    clearFaults(form);
    form.setAttribute('aria-busy', 'true');
    status.replaceChildren();
    try {
      await action(form, status, event.submitter);
    } catch (failure) {
      if (!(failure instanceof Refusal)) throw failure;
      const faults = failure.problem.errors ?? [];
      sayWhyNot(
        form,
        status,
        'bad',
        faults.length > 0 ? t('This was refused, and nothing was changed.') : failure.message,
        faults,
      );
      form.querySelector('[data-faulted]')?.focus();
    } finally {
      form.removeAttribute('aria-busy');
      underWay.delete(form);
      const button = asked.next?.button;
      if (asked.next && form.isConnected) form.requestSubmit(button?.form === form ? button : null);
    }
  });
}

/** Fetches this page again, with any further query parameters, and swaps in its [data-refresh] elements by their ids. */
export async function refresh(parameters = {}) {
  const url = new URL(location.href);
  Object.entries(parameters).forEach(([name, value]) => url.searchParams.set(name, value));
  const response = await fetch(url).catch(() => null);
  if (!response?.ok) {
    throw new Refusal({ detail: t('The page could not be brought up to date. Reload it.') });
  }
  const fresh = new DOMParser().parseFromString(await response.text(), 'text/html');
  fresh.querySelectorAll('form[inert]').forEach((form) => form.removeAttribute('inert'));
  labelCells(fresh);
  const focused = document.activeElement?.id;
  for (const old of document.querySelectorAll('[data-refresh]')) {
    const next = fresh.getElementById(old.id);
    if (next && !next.isEqualNode(old)) old.replaceWith(next);
  }
  document.dispatchEvent(new Event('refreshed'));
  if (focused && document.activeElement === document.body) document.getElementById(focused)?.focus();
}

document.getElementById('sign-out')?.addEventListener('click', async () => {
  await api('POST', '/sign-out');
  location.assign('/signed-out');
});

// Paper cannot be unfolded.
addEventListener('beforeprint', () => {
  const folded = [...document.querySelectorAll('details:not([open], :has(form))')];
  folded.forEach((part) => (part.open = true));
  addEventListener('afterprint', () => folded.forEach((part) => (part.open = false)), { once: true });
});
