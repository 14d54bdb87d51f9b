// What the scripts share. They hold no logic of prices: the server renders, and they put the result in place.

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

export const faultText = async (response) =>
  (await response.json()).faults.map((fault) => [fault.message, fault.hint].filter(Boolean).join('. ')).join('\n');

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

const keyOf = (node) => node.nodeName + ':' + (node.dataset?.key ?? node.id ?? '');

/** Makes the children of one node like those of another, keeping each that stays, and what the user is typing. */
export function morph(old, fresh) {
  const spare = new Map();
  for (const node of old.childNodes) spare.set(keyOf(node), [...(spare.get(keyOf(node)) ?? []), node]);
  const wanted = [...fresh.childNodes].map((node) => {
    const kept = spare.get(keyOf(node))?.shift();
    if (kept) update(kept, node);
    return kept ?? node;
  });
  for (const node of [...spare.values()].flat()) node.remove();
  // Moving the node that holds the focus would lose it, so the others move around that one.
  let next = null;
  for (const node of wanted.reverse()) {
    const inPlace = node.parentNode === old && (node.nextSibling === next || node.contains(document.activeElement));
    if (!inPlace) old.insertBefore(node, next);
    next = node;
  }
}

function update(old, fresh) {
  if (old.nodeType !== Node.ELEMENT_NODE) {
    if (old.nodeValue !== fresh.nodeValue) old.nodeValue = fresh.nodeValue;
    return;
  }
  if (old.dataset.chart && old.dataset.chart === fresh.dataset.chart) return;
  const ownState = old.nodeName === 'DETAILS' ? ['open'] : [];
  for (const name of old.getAttributeNames()) {
    if (!fresh.hasAttribute(name) && !ownState.includes(name)) old.removeAttribute(name);
  }
  for (const { name, value } of fresh.attributes) {
    const typing = name === 'value' && old === document.activeElement;
    if (old.getAttribute(name) !== value && !typing) old.setAttribute(name, value);
  }
  if (old.nodeName === 'INPUT' && old !== document.activeElement && fresh.hasAttribute('value')) old.value = fresh.value;
  if (old.type === 'checkbox') old.checked = fresh.checked;
  morph(old, fresh);
}
