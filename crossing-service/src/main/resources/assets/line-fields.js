// The fields of the line as a whole, and its alternative plans.
import { element, t } from './app.js';
import {
  button,
  choice,
  equipment,
  labelled,
  numbers,
  readOnly,
  redraw,
  row,
  text,
  vocabulary,
  yesOrNo,
} from './form-controls.js';
import { workingCopy, edited, follow, planned } from './working-copy.js';
import { figure, terms } from './labels.js';
import { changeManyNow } from './overwriting.js';

const part = document.getElementById('line-fields');

function alternatives() {
  const name = element('input', { maxlength: 200, 'data-no-edit': '' });
  const change = (title, action, how) => button(title, () => changeManyNow(action, how));
  return element(
    'fieldset',
    {},
    element('legend', {}, t('Other plans, to compare with')),
    ...[...workingCopy.alternatives].map(([title, choices]) =>
      row(
        element('strong', {}, title),
        change(t('Make it the plan'), () => follow(choices)),
        change(t('Remove'), () => workingCopy.alternatives.delete(title), { agree: t('Remove') }),
      ),
    ),
    row(
      labelled(t('Keep the present plan as'), name),
      change(t('Keep a copy'), () =>
        workingCopy.alternatives.set(name.value.trim() || t('Plan {}', workingCopy.alternatives.size + 1), planned()),
      ),
    ),
  );
}

function equipAll() {
  const stays = workingCopy.line.equipment ?? [];
  workingCopy.line.equipment = vocabulary.equipment.filter(
    (item) => item !== 'traffic-island-not-feasible' || stays.includes(item),
  );
  edited();
  drawLine();
}

export function drawLine() {
  const { line } = workingCopy;
  const scope = line.scope;
  const [limit] = numbers(line, ['lineLimitPerKm']);
  limit.lastChild.placeholder = figure(0.00033);
  redraw(
    part,
    row(
      labelled('name', text(line, 'name', 'input', { maxlength: 200 }), 'wide'),
      ...numbers(line, ['lengthKm']),
      limit,
    ),
    row(
      ...numbers(line, ['tracks', 'trainsPerDay', 'trainSpeedKmh', 'forecastYear']),
      labelled(
        'basis',
        choice(line, 'basis', [
          [line.basis === 'forecast' ? 'forecast' : undefined, t('The forecast for ten years after reopening')],
          ['observed', t('Counts, which cannot be validated')],
        ]),
      ),
    ),
    row(
      labelled('presentUse', choice(scope, 'presentUse', terms('use'), t('Choose…'))),
      labelled('tramTrain', yesOrNo(scope, 'tramTrain', t('Choose…'))),
      ...(scope.presentUse === 'freight' || scope.freightSpeedKmh || scope.freightTrainsPerDay
        ? numbers(scope, ['freightSpeedKmh', 'freightTrainsPerDay'])
        : []),
      labelled('validatingBody', text(line, 'validatingBody', 'input', { maxlength: 200 }), 'wide'),
    ),
    equipment(
      line,
      t('Equipment that every kept crossing will have'),
      readOnly ? '' : button(t('All that the guide requires'), equipAll),
    ),
    row(
      labelled('whyNotCloseAll', text(line, 'whyNotCloseAll', 'textarea'), 'wide'),
      labelled('note', text(line, 'note', 'textarea'), 'wide'),
    ),
    row(
      ...['informationCampaign', 'checksCommitment'].map((key) => labelled(key, text(line, key, 'textarea'), 'wide')),
    ),
    readOnly ? '' : alternatives(),
  );
}

part.addEventListener('change', ({ target }) => target.matches('select') && drawLine());
