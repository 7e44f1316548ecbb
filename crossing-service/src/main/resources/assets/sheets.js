// Files into the draft, and the draft as a file. What a file gives is shown in the editor, and stored only by saving.
import { api, element, onSubmit, Refusal, say } from './app.js';
import { adopt, content, draft, mustBeSaved, studyState } from './draft.js';
import { readNumber } from './number-input.js';
import { withLabelledFaults, labelledFaults } from './labels.js';

const counted = ({ length }) => `${length} crossing${length === 1 ? '' : 's'}`;

/** The API judges a whole study first, so that the editor never drops what it does not understand. */
async function readStudy(file, status) {
  await api('POST', '/api/evaluations', file);
  const { scope, crossings, ...rest } = JSON.parse(await file.text(), (key, value) => value ?? undefined);
  adopt({ ...rest, scope: scope ?? {}, crossings }, true);
  say(status, 'good', `Read a study with ${counted(crossings)}. Look it over, then save.`);
}

async function readSheet(file, { sheet, line, fromKm, toKm, decimal, encoding }, status) {
  const stored = draft.revision > 0;
  const typed = JSON.parse(await content().text());
  const query = new URLSearchParams({
    study: stored ? studyState().id : '',
    line: line.value.trim(),
    fromKm: readNumber(fromKm.value, 'From km') ?? '',
    toKm: readNumber(toKm.value, 'To km') ?? '',
    decimal: decimal.value,
    encoding: encoding.value,
  });
  const { study, crossings, warnings, leftOut } = await api(
    'POST',
    `/api/crossing-imports${sheet?.value ?? ''}?${query}`,
    file,
  );
  const earlier = new Map(typed.crossings.map((crossing) => [crossing.id, crossing]));
  adopt(
    study ?? { ...typed, crossings: crossings.map((crossing) => ({ ...earlier.get(crossing.id), ...crossing })) },
    true,
  );
  const notes = [
    ...labelledFaults(warnings),
    ...leftOut.map(({ reason, count, examples }) => ({
      message: `Left out: ${reason} (${count}): ${examples.join(', ')}`,
    })),
  ];
  say(
    status,
    notes.length > 0 ? 'warn' : 'good',
    `The table now has ${counted(crossings)}. Look it over, then save.`,
    notes,
  );
}

onSubmit(
  '#sheet',
  withLabelledFaults(async (form, status) => {
    const [file] = form.elements.file.files;
    if (draft.revision > 0) mustBeSaved();
    // GeoJSON and Overpass's answers are JSON too, but have no list of crossings.
    const whole = /^\s*\{/.test(await file.slice(0, 200).text()) && /"crossings"\s*:/.test(await file.text());
    await (whole ? readStudy(file, status) : readSheet(file, form.elements, status));
  }),
);

onSubmit(
  '#download',
  withLabelledFaults(async () => {
    const request = { method: 'POST', body: content(), headers: { 'X-TrackRecord-Page': '1' } };
    const response = await fetch('/api/crossings/exports/crossings.xlsx', request).catch(() => null);
    if (!response?.ok) {
      throw new Refusal(
        (await response?.json().catch(() => null)) ?? { detail: 'TrackRecord could not be reached. Try again.' },
      );
    }
    element('a', {
      href: URL.createObjectURL(await response.blob()),
      download: `${studyState().id}-crossings.xlsx`,
    }).click();
  }),
);
