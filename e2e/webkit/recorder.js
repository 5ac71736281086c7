// Runs in the page before the app. WebDriver offers no console and no request interception.
window.recorded = { problems: [], serverCanvases: [] };
const { problems } = window.recorded;

for (const level of ['warn', 'error']) {
  console[level] = (...parts) => problems.push(parts.join(' '));
}
addEventListener('error', ({ message }) => problems.push(message));
addEventListener('unhandledrejection', ({ reason }) => problems.push(String(reason)));
addEventListener('securitypolicyviolation', ({ violatedDirective, blockedURI }) =>
  problems.push(`${violatedDirective} blocked ${blockedURI}`),
);

// The first change comes when parsing ends, before the app's deferred scripts run.
document.addEventListener(
  'readystatechange',
  () => window.recorded.serverCanvases.push(...document.querySelectorAll('canvas')),
  { once: true },
);

// Answers the remote example with one of the playground's own scenes.
const realFetch = window.fetch;
window.fetch = (resource, options) =>
  realFetch(String(resource).endsWith('/vehicles.riv') ? '/scenes/rating.riv' : resource, options);
