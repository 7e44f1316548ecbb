// Whatever loads, sends or replaces the study takes its turn, so that no request is dropped and none meets a half-done one.
let last = Promise.resolve();

export function inTurn(work) {
  last = last.then(work, work);
  return last;
}

/** Nothing can be typed meanwhile, since the work may replace what is in the editor. It must not call this again. */
export const alone = (work, ...forms) =>
  inTurn(async () => {
    const parts = [...document.querySelectorAll('[data-edits]'), ...forms];
    const controls = () => [...document.querySelectorAll('main :is(input, select, textarea, button)')];
    const place = controls().indexOf(document.activeElement);
    parts.forEach((part) => (part.inert = true));
    try {
      return await work();
    } finally {
      parts.forEach((part) => (part.inert = false));
      if (document.activeElement === document.body) controls()[place]?.focus({ preventScroll: true });
    }
  });
