import { api, element, onSubmit, refresh, Refusal, say, sayWhyNot } from './app.js';
import { mayWrite } from './consequences.js';
import { figureFields, names, readFigures, showFigures } from './figure-form.js';
import { changeTable, count, list } from './import-form.js';
import { forget } from './kept-typing.js';
import { writeNumber } from './number-input.js';

/** The figures and their warnings. What cannot be read and what the service refuses are refused together. */
async function check(form) {
  const { figures, faults } = readFigures(form);
  if (Object.keys(figures).length === 0) {
    throw new Refusal({ detail: 'A report needs at least one figure.', errors: faults });
  }
  const { warnings } = await api('POST', form.dataset.path.replace('?', '/checks?'), figures).catch(({ problem }) => {
    throw new Refusal({ ...problem, errors: [...faults, ...(problem.errors ?? [])] });
  });
  if (faults.length > 0) throw new Refusal({ errors: faults });
  return { figures, warnings };
}

async function write(form, method, figures) {
  const receipt = await api(method, form.dataset.path, figures, {
    'If-Match': `"${form.dataset.revision}"`,
  });
  form.dataset.revision = receipt.revision;
  if (figures) {
    showFigures(form, figures);
    figureFields(form).forEach((input) => (input.defaultValue = input.value));
    forget(form);
  }
  await refresh();
  return receipt;
}

let warnedOf;

onSubmit('#report', async (form, status, button) => {
  const { state, year, source } = form.dataset;
  if (button?.value === 'withdraw') {
    const withdrawals = [`reports/${state}/${year}/${source}`];
    if (
      !(await mayWrite(
        { form, status, button },
        { withdrawals },
        'This withdraws the report. It can be restored here.',
      ))
    )
      return;
    await write(form, 'DELETE');
    say(status, 'good', 'The report is withdrawn. Its figures stay in the form, so that it can be restored.');
    return;
  }
  const { figures, warnings } = await check(form);
  const edited = figureFields(form).some(({ value, defaultValue }) => value !== defaultValue);
  if (edited && warnings.length > 0 && warnedOf !== JSON.stringify(figures)) {
    warnedOf = JSON.stringify(figures);
    sayWhyNot(form, status, 'warn', 'Nothing is stored yet. If these figures are right, save again.', warnings);
    return;
  }
  const all = Object.fromEntries(figureFields(form).map(({ name }) => [name, figures[name] ?? null]));
  if (!(await mayWrite({ form, status, button }, { reports: [{ state, year: Number(year), source, figures: all }] })))
    return;
  const { revision, changed } = await write(form, 'PUT', figures);
  say(status, 'good', changed ? `Saved as revision ${revision}.` : 'These figures were already on record.');
});

onSubmit('#count', async (form, status, button) => {
  const report = document.getElementById('report');
  const { state, source } = report.dataset;
  const year = Number(report.dataset.year);
  const send = (query) =>
    api(
      'POST',
      `/api/reports/${state}/${year}/from-accidents${query}`,
      {},
      { 'If-Match': `"${report.dataset.revision}"` },
    );
  const { accidents, figures, differences, warnings } = await send('?dryRun=true');
  const question = element(
    'div',
    {},
    element(
      'p',
      {},
      `You declare that ${year} had ${count(accidents, 'significant accident')}, and that none is missing from the register.`,
    ),
    differences.length === 0
      ? ''
      : changeTable(['Figure', 'On record', 'From the accidents'], 1, differences, ({ figure, reported, counted }) => [
          names.get(figure),
          writeNumber(reported) || 'missing',
          writeNumber(counted),
        ]),
    list(
      'Warnings',
      warnings.map(({ message }) => message),
    ),
  );
  const whatIf = { reports: [{ state, year, source, figures }], declarations: [{ state, from: year, to: year }] };
  if (!(await mayWrite({ form, status, button }, whatIf, question))) return;
  const stored = await send('');
  report.dataset.revision = stored.revision;
  // Only what was counted is replaced, so traffic that is typed and not yet saved stays.
  for (const { figure, counted } of stored.differences) {
    report.elements[figure].value = report.elements[figure].defaultValue = writeNumber(counted);
  }
  await refresh();
  say(status, 'good', `Saved as revision ${stored.revision}. The traffic figures are as they were.`);
});
