// The browser's side of forms and links. Nothing here needs inline handlers or eval.
(() => {
  'use strict';

  // htmx and Turbo run the file again with each page that they put in.
  if (window.NestTapestry) return;

  // A field can be called `submit` or `elements`, and then hides that member of its form.
  const { submit, requestSubmit } = HTMLFormElement.prototype;
  const listen = (target, type, handler) => EventTarget.prototype.addEventListener.call(target, type, handler);
  const formNamed = (name) => document.forms.namedItem(name);
  const fieldNamed = (formName, name) =>
    [...document.getElementsByName(name)].find((field) => field.form === formNamed(formName));

  const globalNamed = (name) => name.split('.').reduce((owner, key) => owner[key], window);

  /** How Tapestry's pages write a Cancel button. A strict Content-Security-Policy keeps the browser from running it. */
  const CANCELLING =
    /^\s*(?:javascript:\s*)?(?:this\.|document\.)?[\w$]+\.onsubmit\s*=\s*null\s*;?\s*(?:return true;?\s*)?$/;
  const skipsChecks = (button) => button?.formNoValidate || CANCELLING.test(button?.getAttribute('onclick'));

  /** Whether the submit event under way came from a button that wants no validation. */
  let unchecked = false;
  let clickedLink = null;

  /**
   * Scripts call, wrap and clear properties such as `form.onsubmit`, so handlers go there and are no listeners. What
   * the page itself has put there comes first, and the first handler that gives false ends the event.
   */
  function handle(target, type, handlers) {
    const all = [target[`on${type}`], ...handlers].filter((handler) => typeof handler === 'function');
    target[`on${type}`] = (event) => {
      unchecked = skipsChecks((event ?? window.event)?.submitter ?? clickedLink);
      try {
        return !event?.defaultPrevented && all.every((handler) => handler.call(target, event) !== false);
      } finally {
        unchecked = false;
      }
    };
  }

  /** Unicode lists the digits of each script from 0 to 9. */
  function asciiDigit(digit) {
    let before = 0;
    while (/\p{Nd}/u.test(String.fromCodePoint(digit.codePointAt(0) - before - 1))) before++;
    return before % 10;
  }

  function passes(typed, { required, minimumLength, pattern, range, anyDigits }) {
    const text = anyDigits ? typed.replace(/\p{Nd}/gu, asciiDigit) : typed;
    if (text.trim() === '') return !required;
    if (minimumLength) return text.length >= minimumLength;
    if (pattern) return new RegExp(...pattern).test(text);
    if (range) return Number(text) >= (range[0] ?? -Infinity) && Number(text) <= (range[1] ?? Infinity);
    return true;
  }

  /** The name of the link is in the form only for the moment of sending, so the back button finds it empty. */
  function submitLink(form, linkName) {
    const field = [...document.getElementsByName('_linkSubmit')].find((one) => one.form === form);
    field.value = linkName;
    requestSubmit.call(form);
    field.value = '';
  }

  window.NestTapestry = {
    handleFormEvent(formName, type, functionNames) {
      const calling = (name) =>
        function (event) {
          return globalNamed(name).call(this, event);
        };
      handle(formNamed(formName), type, functionNames.map(calling));
    },

    validate(formName, fieldName, checks) {
      const field = fieldNamed(formName, fieldName);
      if (!field || field.disabled || unchecked) return true;
      const failed = checks.find((check) => !passes(field.value, check));
      return !failed || window.validator_invalid_field(field, failed.message);
    },

    submitOnChange(formName, fieldName) {
      handle(fieldNamed(formName, fieldName), 'change', [() => submit.call(formNamed(formName))]);
    },

    submitByLinks(formName) {
      // A browser may restore what the hidden field held.
      fieldNamed(formName, '_linkSubmit').value = '';
      window.submitLink ??= submitLink;
    },

    rollover(imageName, focusUrl, blurUrl) {
      const image = document.images.namedItem(imageName);
      const link = image.closest('a') ?? image;
      for (const [url, ...types] of [
        [focusUrl, 'mouseenter', 'focus'],
        [blurUrl, 'mouseleave', 'blur'],
      ]) {
        new Image().src = url;
        for (const type of types) listen(link, type, () => (image.src = url));
      }
    },
  };

  document.addEventListener('click', (event) => {
    const link = event.target.closest?.('a[href^="javascript://submit/"]');
    if (!link) return;
    const cancelled = event.defaultPrevented;
    event.preventDefault();
    if (cancelled) return;
    const [formName, linkName] = link.getAttribute('href').split('/').slice(-2).map(decodeURIComponent);
    clickedLink = link;
    (window.submitLink ?? submitLink)(formNamed(formName), linkName);
    clickedLink = null;
  });
})();
