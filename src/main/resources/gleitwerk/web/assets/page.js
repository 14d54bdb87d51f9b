// What the scripts share. They hold no logic of prices: the server renders, and they put the result in place.

import { morphChildren } from './turbo.js';

export function notify(text) {
  const notice = document.getElementById('notice');
  notice.textContent = text;
  notice.hidden = !text;
}

export async function request(url, options) {
  try {
    const response = await fetch(url, options);
    if (document.getElementById('notice').textContent === document.body.dataset.offline) notify('');
    return response;
  } catch (problem) {
    notify(document.body.dataset.offline);
    throw problem;
  }
}

export const send = (method, url, body) =>
  request(url, { method, headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(body) });

/** Runs the work at once; calls that come while it runs make it run once more. The work can ask whether any have. */
export function oneAtATime(work) {
  let running = null;
  let again = false;
  const loop = async () => {
    try {
      do {
        again = false;
        await work(() => again);
      } while (again);
    } finally {
      running = null;
    }
  };
  return () => {
    again = true;
    return (running ??= loop());
  };
}

export function parse(html) {
  const template = document.createElement('template');
  template.innerHTML = html;
  return template.content;
}

/** Makes the children of one node like those of another. Elements are matched by id, and what the user is typing stays. */
export function morph(old, fresh) {
  const isSameChart = (shown, wanted) => shown.dataset.chart && shown.dataset.chart === wanted.dataset.chart;
  morphChildren(old, fresh, { ignoreActiveValue: true, callbacks: { beforeNodeMorphed: (shown, wanted) => !isSameChart(shown, wanted) } });
  document.dispatchEvent(new Event('page:changed'));
}

// What the user has unfolded stays so, and a field that the server gives no value keeps theirs.
document.addEventListener('turbo:before-morph-attribute', (event) => {
  const { attributeName, mutationType } = event.detail;
  if (mutationType === 'remove' && ['open', 'value'].includes(attributeName)) event.preventDefault();
});
