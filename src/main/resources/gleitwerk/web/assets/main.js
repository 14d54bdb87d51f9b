import { drawCharts } from './charts.js';
import { startEditor } from './editor.js';
import { startImport } from './importing.js';
import { morph, oneAtATime, request } from './page.js';

const POLL_MS = 2000;
const trial = document.getElementById('trial');
const editor = document.getElementById('editor');

/** Asks for this page again and changes what differs, so that focus and scrolling stay. */
const refreshPage = oneAtATime(async (isOutdated) => {
  if (trial) {
    const filled = [...new FormData(trial)].filter(([, value]) => value !== '');
    history.replaceState(null, '', '?' + new URLSearchParams(filled));
  }
  const fresh = new DOMParser().parseFromString(await (await request(location.href)).text(), 'text/html');
  if (isOutdated()) return;
  if (Boolean(fresh.getElementById('trial')) !== Boolean(trial)) return location.reload();
  morph(document.getElementById('main'), fresh.getElementById('main'));
  drawCharts();
});

const refresh = editor ? startEditor(editor) : refreshPage;
startImport(refresh);
drawCharts();

if (trial) {
  document.addEventListener('input', (event) => event.target.form === trial && event.target.validity.valid && refresh());
  trial.addEventListener('submit', (event) => event.preventDefault());
}

// A file that changes on disk must not leave an old price on the screen.
setInterval(async () => {
  const shown = document.body.dataset.state;
  if (document.hidden || !shown) return;
  const { state } = await (await request('/api/state')).json();
  if (state !== shown) {
    document.body.dataset.state = state;
    refresh();
  }
}, POLL_MS);
