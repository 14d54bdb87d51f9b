import { morph, notify, oneAtATime, parse, request } from './page.js';

/** Lets a file be dropped on any page or chosen, or values be typed; shows what they would change, and stores them on request. */
export function startImport(afterImport) {
  const dialog = document.getElementById('import');
  const form = dialog.querySelector('form');
  const body = document.getElementById('import-body');
  const actions = document.getElementById('import-actions');
  const options = document.getElementById('import-options');
  const chooser = document.getElementById('upload');
  let source;

  function sendFile(file, parameters) {
    parameters.set('name', file.name);
    for (const field of document.querySelectorAll('[data-draft-series]')) parameters.append('draft', field.value);
    return request('/import?' + parameters, { method: 'POST', body: file });
  }

  function sendTyped(typed, parameters) {
    const fields = new URLSearchParams(typed);
    for (const [name, value] of parameters) if (value) fields.append(name, value);
    return request('/values', { method: 'POST', body: fields });
  }

  async function upload(dryRun, isOutdated) {
    const parameters = new URLSearchParams(new FormData(form));
    parameters.set('dryRun', dryRun);
    dialog.setAttribute('aria-busy', true);
    // What is stored must be what was shown, and only once.
    document.getElementById('import-confirm')?.setAttribute('disabled', '');
    try {
      const response = await source.send(parameters);
      const text = await response.text();
      if (!response.ok) {
        dialog.close();
        notify(text);
      } else if (!isOutdated()) {
        show(parse(text));
      }
    } finally {
      dialog.removeAttribute('aria-busy');
    }
  }

  function show(answer) {
    morph(actions, answer.getElementById('import-buttons'));
    morph(body, answer.getElementById('import-answer'));
    filter();
    // A file's fault is mostly mended by one of the options.
    if (source.kind === 'file' && body.querySelector('.problem.bad')) options.open = true;
    options.hidden = Boolean(document.getElementById('imported'));
  }

  const preview = oneAtATime((isOutdated) => upload(true, isOutdated));

  function filter() {
    const words = document.getElementById('offer-filter')?.value.toLowerCase() ?? '';
    for (const offer of body.querySelectorAll('.offers label')) offer.hidden = !offer.textContent.toLowerCase().includes(words);
  }

  function open(chosen) {
    source = chosen;
    form.reset();
    body.replaceChildren();
    actions.replaceChildren();
    options.open = options.hidden = false;
    for (const part of form.querySelectorAll('[data-for]')) part.hidden = part.dataset.for !== source.kind;
    if (!dialog.open) dialog.showModal();
    preview();
  }

  function openFile(file) {
    if (!file) return;
    document.getElementById('import-name').textContent = file.name;
    open({ kind: 'file', send: (parameters) => sendFile(file, parameters) });
  }

  document.addEventListener('submit', (event) => {
    if (!event.target.hasAttribute('data-values')) return;
    event.preventDefault();
    const typed = new FormData(event.target);
    open({ kind: 'typed', form: event.target, send: (parameters) => sendTyped(typed, parameters) });
  });
  chooser.addEventListener('change', () => {
    openFile(chooser.files[0]);
    chooser.value = '';
  });
  form.addEventListener('submit', (event) => event.preventDefault());
  form.addEventListener('input', ({ target }) => (target.id === 'offer-filter' ? filter() : preview()));
  document.addEventListener('click', async ({ target }) => {
    if (target.closest('[data-import]')) chooser.click();
    if (target.id === 'import-close') dialog.close();
    if (target.id === 'import-confirm') {
      await upload(false, () => false);
      if (document.getElementById('imported')) source.form?.reset();
      document.getElementById('import-close')?.focus();
      afterImport();
    }
  });

  document.addEventListener('dragover', (event) => {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    document.body.classList.add('dropping');
  });
  document.addEventListener('dragleave', (event) => event.relatedTarget || document.body.classList.remove('dropping'));
  document.addEventListener('drop', (event) => {
    document.body.classList.remove('dropping');
    // A page claims a drop for itself in the capture phase.
    if (event.defaultPrevented || !event.dataTransfer.files.length) return;
    event.preventDefault();
    openFile(event.dataTransfer.files[0]);
  });
}
