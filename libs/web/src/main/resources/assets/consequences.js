// Which classes and cases a change would alter. The assessment service works that out, and draws it.
import { api, element } from './app.js';
import { isConfirmed } from './confirmation.js';

/** @param whatIf the body of POST /api/what-if */
export async function consequences(whatIf) {
  const html = await api('POST', '/consequences', whatIf);
  return new DOMParser().parseFromString(html, 'text/html').body.firstElementChild;
}

/** Reporting goes on while the assessment service is away, but nobody may take that for no effect. */
export const consequencesIfKnown = (whatIf) =>
  consequences(whatIf).catch(({ message }) =>
    element(
      'p',
      { class: 'message', 'data-changes': '' },
      `The effect on classes and cases cannot be shown. ${message}`,
    ),
  );

/** Whether a write may go ahead. It is asked about if it changes a class or a case, or if there is a question to put. */
export async function mayWrite(submission, whatIf, question) {
  const effects = await consequencesIfKnown(whatIf);
  if (!question && !effects.hasAttribute('data-changes')) return true;
  return isConfirmed(
    submission,
    whatIf,
    typeof question === 'string' ? element('p', {}, question) : (question ?? ''),
    effects,
  );
}
