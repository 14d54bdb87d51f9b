// The page of the rules unfolds the rule that a link leads to. The editor's script is loaded only where it is needed.

function reveal() {
  const rule = document.getElementById(decodeURIComponent(location.hash.slice(1)));
  rule?.closest('details')?.setAttribute('open', '');
  rule?.scrollIntoView({ block: 'center' });
}

addEventListener('hashchange', reveal);
reveal();
if (document.getElementById('rule-form')) import('./rule-editor.js');
