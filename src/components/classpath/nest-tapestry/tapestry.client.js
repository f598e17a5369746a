// The browser's side of forms and links. Nothing here needs inline handlers or eval.
(() => {
  'use strict';

  // A field can be called `submit` or `elements`, and then hides that member of its form.
  const { submit, requestSubmit } = HTMLFormElement.prototype;
  const listen = (target, type, handler) => EventTarget.prototype.addEventListener.call(target, type, handler);
  const formNamed = (name) => document.forms.namedItem(name);
  const fieldNamed = (formName, name) =>
    [...document.getElementsByName(name)].find((field) => field.form === formNamed(formName));

  /** Handlers run in the order that they were added, until one gives false. */
  function onFormEvent(formName, type, handler) {
    listen(formNamed(formName), type, (event) => {
      if (!event.defaultPrevented && handler(event) === false) event.preventDefault();
    });
  }

  function passes(text, { required, minimumLength, pattern, range }) {
    if (text.trim() === '') return !required;
    if (minimumLength) return text.length >= minimumLength;
    if (pattern) return new RegExp(...pattern).test(text);
    if (range) return Number(text) >= (range[0] ?? -Infinity) && Number(text) <= (range[1] ?? Infinity);
    return true;
  }

  function complain(field, message) {
    field.setCustomValidity(message);
    field.reportValidity();
    field.select();
    // Left in place, the message would keep the form from being submitted whatever else changes.
    for (const type of ['input', 'blur'])
      field.addEventListener(type, () => field.setCustomValidity(''), { once: true });
  }

  window.NestTapestry = {
    handleFormEvent(formName, type, functionName) {
      onFormEvent(formName, type, () => functionName.split('.').reduce((owner, key) => owner[key], window)());
    },

    validate(formName, fieldName, checks) {
      onFormEvent(formName, 'submit', ({ submitter }) => {
        const field = fieldNamed(formName, fieldName);
        if (!field || field.disabled || submitter?.formNoValidate) return true;
        const failed = checks.find((check) => !passes(field.value, check));
        if (failed) complain(field, failed.message);
        return !failed;
      });
    },

    submitOnChange(formName, fieldName) {
      listen(fieldNamed(formName, fieldName), 'change', () => submit.call(formNamed(formName)));
    },

    /** A browser may restore what the hidden field held. */
    submitByLinks(formName) {
      fieldNamed(formName, '_linkSubmit').value = '';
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

  // The name of the link is in the form only for the moment of sending, so the back button finds it empty.
  document.addEventListener('click', (event) => {
    const link = event.target.closest?.('a[href^="javascript://submit/"]');
    if (!link) return;
    const cancelled = event.defaultPrevented;
    event.preventDefault();
    if (cancelled) return;
    const [formName, linkName] = link.getAttribute('href').split('/').slice(-2).map(decodeURIComponent);
    const field = fieldNamed(formName, '_linkSubmit');
    field.value = linkName;
    requestSubmit.call(formNamed(formName));
    field.value = '';
  });
})();
