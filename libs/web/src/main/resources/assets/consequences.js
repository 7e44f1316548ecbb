// Which classes and cases a change would alter. The assessment service works that out, and draws it.
import { api } from './app.js';

/** @param whatIf the body of POST /api/what-if */
export async function consequences(whatIf) {
  const html = await api('POST', '/consequences', whatIf);
  return new DOMParser().parseFromString(html, 'text/html').body.firstElementChild;
}
