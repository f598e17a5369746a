document.addEventListener('click', (event) => {
  const prefix = 'javascript://popup/';
  const link = event.target.closest?.(`[href^="${prefix}"]`);
  if (!link || event.defaultPrevented) return;
  event.preventDefault();
  const popup = new URLSearchParams(atob(link.getAttribute('href').slice(prefix.length)));
  const url = new URL(popup.get('url'), document.baseURI);
  // Such a URL would run as a script of this site.
  if (url.protocol !== 'javascript:') window.open(url, popup.get('windowName'), popup.get('features'))?.focus();
});
