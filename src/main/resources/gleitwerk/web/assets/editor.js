import { refreshWith } from './live.js';
import { morph, notify, oneAtATime, parse, send } from './page.js';

/** Starts the configurator, and gives the function that brings its preview up to date. */
function startEditor(editor) {
  const text = document.getElementById('text');
  const dialog = document.getElementById('review-dialog');
  const id = () => editor.dataset.savedId || document.getElementById('contract-id').value.trim();
  let savedText = text.value;
  let edits = [];

  const refresh = oneAtATime(async (isOutdated) => {
    const sent = text.value;
    const response = await send('POST', '/editor', { id: id(), text: sent, edits: edits.splice(0), on: document.getElementById('on').value });
    if (!response.ok) return notify(await response.text());
    const answer = await response.json();
    // What was typed into the JSON in the meantime wins.
    if (text.value === sent && answer.text !== sent) text.value = answer.text;
    if (!isOutdated()) morph(document.getElementById('live'), parse(answer.html));
  });

  function edit(change) {
    notify('');
    edits = edits.filter((waiting) => !(waiting.op === 'set' && waiting.path === change.path));
    edits.push(change);
    return refresh();
  }

  /** After a button has gone, the keyboard goes on at the first field that wants something. */
  const moveOn = (name) =>
    (editor.querySelector(`[data-key$="/${CSS.escape(name ?? '')}"] .wanted input`) ?? editor.querySelector('.wanted input') ?? document.getElementById('paste'))?.focus();

  editor.addEventListener('input', ({ target }) => {
    if (target.dataset.path) edit({ op: 'set', path: target.dataset.path, value: target.value });
    else if (['text', 'on', 'contract-id'].includes(target.id)) refresh();
  });

  editor.addEventListener('submit', async (event) => {
    const form = event.target;
    if (!form.dataset.op) return;
    event.preventDefault();
    const change = { op: form.dataset.op, ...Object.fromEntries(new FormData(form)) };
    form.reset();
    await edit(change);
    if (change.op === 'addPrice') moveOn();
  });

  editor.addEventListener('click', async ({ target }) => {
    const button = target.closest('button');
    if (!button) return;
    const { op, value, target: path, view } = button.dataset;
    if (op) {
      await edit({ op, value, path });
      if (!button.isConnected) moveOn(value);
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
    if (!id()) return document.getElementById('contract-id').reportValidity();
    await refresh();
    const response = await send('POST', '/editor/review', { id: id(), text: text.value });
    if (!response.ok) return notify(await response.text());
    document.getElementById('review-body').replaceChildren(parse(await response.text()));
    dialog.showModal();
  }

  async function save() {
    const address = '/contracts/' + encodeURIComponent(id());
    const response = await send('PUT', '/api' + address, { text: text.value, version: editor.dataset.version });
    if (response.ok) {
      savedText = text.value;
      const day = document.getElementById('on').value;
      return location.assign(address + (day ? '?on=' + day : ''));
    }
    const fault = document.getElementById('save-fault');
    fault.textContent = response.status === 409 ? fault.dataset.conflict : (await response.json()).faults[0].message;
    fault.hidden = false;
  }

  addEventListener('beforeunload', (event) => text.value !== savedText && event.preventDefault());
  return refresh;
}

refreshWith(startEditor(document.getElementById('editor')));
