// A change that weighs is shown first, and stored only when that very change has been confirmed.
import { element, say, t } from './app.js';

const previewed = new WeakMap();

/**
 * Whether the user has just confirmed this request, with a preview that is still the same. If not, it shows the preview
 * with the button that confirms. That button has the value of the one that was pressed.
 */
export function isConfirmed({ form, status, button }, request, ...parts) {
  const preview = element('div', { class: 'preview', tabindex: -1, 'data-confirmation': '' }, ...parts);
  const now = JSON.stringify([request, preview.textContent]);
  const confirming = button?.hasAttribute('data-confirms');
  form.querySelector('[data-confirmation]')?.remove();
  if (confirming && previewed.get(form) === now) return true;
  previewed.set(form, now);
  say(
    status,
    confirming ? 'warn' : '',
    confirming ? t('Nothing is stored yet. The record has changed, so look again.') : t('Nothing is stored yet.'),
  );
  status.firstChild.dataset.objection = '';
  const attributes = {
    class: 'primary',
    value: button?.value ?? '',
    'data-confirms': '',
    ...(button?.formNoValidate && { formnovalidate: '' }),
  };
  preview.append(element('p', {}, element('button', attributes, t('Confirm this change'))));
  form.append(preview);
  preview.focus();
  return false;
}

document.addEventListener('input', ({ target }) => target.form?.querySelector('[data-confirmation]')?.remove());
