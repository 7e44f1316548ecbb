import { api, onSubmit, rewording, say } from './app.js';
import { forget } from './kept-typing.js';

onSubmit('#mail', async (form, status) => {
  const addresses = form.elements.addresses.value.split(/[\s,;]+/).filter(Boolean);
  const atTheField = (fault) => ({
    ...fault,
    control: 'addresses',
    message: fault.code === 'bad-form' ? `“${fault.values.text}” is not a mail address` : fault.message,
  });
  const { revision } = await rewording(atTheField, () =>
    api('PUT', '/api/mail-addresses', { addresses }, { 'If-Match': `"${form.dataset.revision}"` }),
  );
  form.dataset.revision = revision;
  forget(form);
  say(status, 'good', 'The addresses are saved.');
});
