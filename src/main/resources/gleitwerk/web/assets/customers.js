// Sends a customer list that is dropped or chosen, and keeps the progress of a run up to date.

import { refresh, setLeaving } from './live.js';
import { notify, request } from './page.js';

const POLL_MS = 300;
const byId = (id) => document.getElementById(id);

async function upload(file) {
  if (!file) return;
  byId('main').setAttribute('aria-busy', true);
  let response;
  setLeaving(true);
  try {
    const address = byId('customers').dataset.upload + '&' + new URLSearchParams({ name: file.name });
    response = await request(address, { method: 'POST', body: file });
    if (response.ok) location.assign((await response.json()).address);
    else notify(await response.text());
  } finally {
    setLeaving(Boolean(response?.ok));
    byId('main').removeAttribute('aria-busy');
  }
}

// On every other page, a dropped file is taken for index values.
document.addEventListener('drop', (event) => {
  if (!event.dataTransfer.files.length || document.querySelector('dialog[open]')) return;
  event.preventDefault();
  event.stopPropagation();
  document.body.classList.remove('dropping');
  upload(event.dataTransfer.files[0]);
}, true);

document.addEventListener('click', ({ target }) => target.closest('[data-choose-list]') && byId('list-file').click());
document.addEventListener('change', ({ target }) => {
  if (target.id !== 'list-file') return;
  upload(target.files[0]);
  target.value = '';
});

// The live form keeps its fields in the address, but starting a run posts them as they are at that moment.
document.addEventListener('submit', (event) => event.submitter?.id === 'start' && event.stopPropagation(), true);

// Cancelling removes the run, as another list does, and a poll that finds it gone leads to the page that says so.
document.addEventListener('submit', ({ target }) => target.id === 'progress' && setLeaving(true));

async function watch() {
  if (!byId('progress')) return;
  try {
    await refresh();
  } finally {
    setTimeout(watch, POLL_MS);
  }
}
setTimeout(watch, POLL_MS / 2);
