import { morph, notify, oneAtATime, parse, request } from './page.js';

/** Lets a file be dropped on any page, or chosen; shows what it would add, and imports it on request. */
export function startImport(afterImport) {
  const dialog = document.getElementById('import');
  const form = dialog.querySelector('form');
  const body = document.getElementById('import-body');
  const chooser = document.getElementById('upload');
  let file;

  async function upload(dryRun, isOutdated) {
    const parameters = new URLSearchParams(new FormData(form));
    parameters.set('name', file.name);
    parameters.set('dryRun', dryRun);
    for (const field of document.querySelectorAll('[data-draft-series]')) parameters.append('draft', field.value);
    dialog.setAttribute('aria-busy', true);
    try {
      const response = await request('/import?' + parameters, { method: 'POST', body: file });
      if (!response.ok) {
        dialog.close();
        notify(await response.text());
      } else if (!isOutdated()) {
        morph(body, parse(await response.text()));
        filter();
      }
    } finally {
      dialog.removeAttribute('aria-busy');
    }
  }

  const preview = oneAtATime((isOutdated) => upload(true, isOutdated));

  function filter() {
    const words = document.getElementById('offer-filter')?.value.toLowerCase() ?? '';
    for (const offer of body.querySelectorAll('.offers label')) offer.hidden = !offer.textContent.toLowerCase().includes(words);
  }

  function open(chosen) {
    if (!chosen) return;
    file = chosen;
    form.reset();
    body.replaceChildren();
    document.getElementById('import-name').textContent = file.name;
    if (!dialog.open) dialog.showModal();
    preview();
  }

  chooser.addEventListener('change', () => {
    open(chooser.files[0]);
    chooser.value = '';
  });
  form.addEventListener('submit', (event) => event.preventDefault());
  form.addEventListener('input', ({ target }) => (target.id === 'offer-filter' ? filter() : preview()));
  document.addEventListener('click', async ({ target }) => {
    if (target.closest('[data-import]')) chooser.click();
    if (target.id === 'import-close') dialog.close();
    if (target.id === 'import-confirm') {
      await upload(false, () => false);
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
    if (!event.dataTransfer.files.length) return;
    event.preventDefault();
    open(event.dataTransfer.files[0]);
  });
}
