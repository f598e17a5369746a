// Asks the question of a DirectButton. It listens while the click is captured, and so comes before htmx and Turbo.
(() => {
  'use strict';

  // Each fragment with such a button runs the file again.
  if (window.NestTapestryConfirms) return;
  window.NestTapestryConfirms = true;

  const ask = (event) => {
    const button = event.target.closest?.('[data-tapestry-confirm]');
    if (!button || window.confirm(button.dataset.tapestryConfirm)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  window.addEventListener('click', ask, true);
})();
