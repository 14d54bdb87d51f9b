import { refreshWith } from './live.js';
import { morph, notify, oneAtATime, parse, send } from './page.js';

const byId = (id) => document.getElementById(id);

/** Starts the configurator, and gives the function that brings its preview up to date. */
function startEditor(editor) {
  const text = byId('text');
  let savedText = text.value;
  let edits = [];
  let refused = '';

  const draft = () => ({
    id: editor.dataset.savedId,
    version: editor.dataset.version,
    newId: byId('new-id')?.value,
    text: text.value,
    on: byId('on').value,
    searches: Object.fromEntries([...editor.querySelectorAll('[data-search]')].map((field) => [field.dataset.search, field.value])),
  });

  const refresh = oneAtATime(async (isOutdated) => {
    const sent = draft();
    const response = await send('POST', '/editor', { ...sent, edits: edits.splice(0) });
    if (!response.ok) return notify(await response.text());
    const answer = await response.json();
    if (answer.refused) notify((refused = answer.refused));
    // What was typed into the JSON in the meantime wins.
    if (text.value === sent.text && answer.text !== sent.text) text.value = answer.text;
    if (!isOutdated()) morph(byId('live'), parse(answer.html));
  });

  function edit(change) {
    notify((refused = ''));
    const last = edits.at(-1);
    if (change.op === 'set' && last?.op === 'set' && last.path === change.path) edits.pop();
    edits.push(change);
    return refresh();
  }

  /** After a button has done its work, the keyboard goes on at the first field that wants something. */
  function moveOn(path = '') {
    const wanted = '.wanted :is(input, select)';
    (byId('card-' + path.split('/').slice(0, 2).join('-'))?.querySelector(wanted) ?? editor.querySelector(wanted) ?? byId('paste'))?.focus();
  }

  const valueOf = (field) => field.value ?? [...field.querySelectorAll(':checked')].map((box) => box.value).join(' ');

  function changed({ target }) {
    const field = target.closest('[data-path]');
    if (field) edit({ op: 'set', path: field.dataset.path, value: valueOf(field) });
    else if (target.matches('#text, #on, #new-id, [data-search]')) refresh();
  }

  // Whatever drives a select, it reports a change, but not always an input.
  editor.addEventListener('input', (event) => event.target.matches('select') || changed(event));
  editor.addEventListener('change', (event) => event.target.matches('select') && changed(event));

  editor.addEventListener('submit', async (event) => {
    const form = event.target;
    if (!form.dataset.op) return;
    event.preventDefault();
    await edit({ op: form.dataset.op, ...Object.fromEntries(new FormData(form)) });
    if (refused) return;
    form.reset();
    form.closest('details')?.removeAttribute('open');
    if (form.dataset.op === 'addPrice') moveOn();
  });

  editor.addEventListener('click', async ({ target }) => {
    const button = target.closest('button');
    if (!button) return;
    const { op, value, year, target: path, view } = button.dataset;
    if (op) {
      await edit({ op, value, year, path });
      if (document.activeElement === document.body || document.activeElement === button) moveOn(path);
    } else if (view) {
      editor.classList.toggle('as-json', view === 'json');
      for (const tab of editor.querySelectorAll('[data-view]')) tab.setAttribute('aria-pressed', tab === button);
    } else if (button.id === 'review') {
      await review();
    } else if (button.id === 'save') {
      await save();
    }
  });

  async function review() {
    await refresh();
    const response = await send('POST', '/editor/review', draft());
    if (!response.ok) return notify(await response.text());
    byId('review-body').replaceChildren(parse(await response.text()));
    byId('review-dialog').showModal();
  }

  async function save() {
    const response = await send('POST', '/editor/save', draft());
    if (response.ok) {
      savedText = text.value;
      return location.assign((await response.json()).address);
    }
    byId('save-fault').textContent = await response.text();
    byId('save-fault').hidden = false;
  }

  addEventListener('beforeunload', (event) => text.value !== savedText && event.preventDefault());
  return refresh;
}

refreshWith(startEditor(byId('editor')));
