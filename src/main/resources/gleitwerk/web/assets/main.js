import { drawCharts } from './charts.js';
import { startImport } from './importing.js';
import { refresh } from './live.js';
import { request } from './page.js';

const POLL_MS = 2000;

startImport(refresh);
drawCharts();
document.addEventListener('page:changed', drawCharts);

// A file that changes on disk must not leave an old price on the screen.
setInterval(async () => {
  if (document.hidden) return;
  const { state } = await (await request('/api/state')).json();
  if (state !== document.body.dataset.state) {
    document.body.dataset.state = state;
    refresh();
  }
}, POLL_MS);
