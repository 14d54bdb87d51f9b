// A form with data-live asks the server for its page again at every change, and only what differs is replaced.
// Sent by GET, its fields become the address. Sent by POST, a pressed button goes along, and a redirect is followed.
// A form with data-in-place does the same, but only when it is submitted.

import { morph, notify, oneAtATime, request } from './page.js';

let changed = null;
let pressed = null;
let refreshing = null;
let leaving = false;

function ask(form, button) {
  if (form?.getAttribute('method') === 'post') {
    const action = button?.getAttribute('formaction') ?? form.getAttribute('action');
    return request(action, { method: 'POST', body: new URLSearchParams(new FormData(form, button)) });
  }
  if (form) {
    const filled = [...new FormData(form, button)].filter(([, value]) => value !== '');
    history.replaceState(null, '', '?' + new URLSearchParams(filled));
  }
  return request(location.href);
}

const update = oneAtATime(async (isOutdated) => {
  const button = pressed;
  const form = button?.form ?? (changed?.isConnected ? changed : null);
  const main = document.getElementById('main');
  pressed = null;
  if (button) main.setAttribute('aria-busy', true);
  try {
    const response = await ask(form, button);
    if (response.redirected) return leaving || location.assign(response.url);
    const text = await response.text();
    if (!response.headers.get('Content-Type').startsWith('text/html')) return notify(text);
    if (isOutdated() && !button) return;
    const fresh = new DOMParser().parseFromString(text, 'text/html');
    // Another kind of page, such as that of a fault, has other styles and scripts.
    if (fresh.head.querySelectorAll('link, script').length !== document.head.querySelectorAll('link, script').length) return location.reload();
    document.body.dataset.state = fresh.body.dataset.state;
    morph(main, fresh.getElementById('main'));
  } finally {
    main.removeAttribute('aria-busy');
  }
});

/** Brings the page up to date with the files. */
export const refresh = () => (refreshing ?? update)();

/** For a page that holds a state of its own, and so has its own way to come up to date. */
export function refreshWith(work) {
  refreshing = work;
}

/** While the user is on the way to another page, an answer about this one must not lead them elsewhere. */
export function setLeaving(isLeaving) {
  leaving = isLeaving;
}

// The browser's Back can bring the page again as it was left.
addEventListener('pageshow', () => setLeaving(false));

document.addEventListener('input', ({ target }) => {
  if (!target.form?.hasAttribute('data-live') || target.validity.badInput) return;
  changed = target.form;
  notify('');
  update();
});

document.addEventListener('submit', (event) => {
  const form = event.target;
  if (!form.hasAttribute('data-live') && !form.hasAttribute('data-in-place')) return;
  event.preventDefault();
  if (form.hasAttribute('data-live')) changed = form;
  pressed = event.submitter;
  notify('');
  update();
});
