// The globals that the scripts of validators call. An application may replace them, or this file.

/** Shows the browser's own message at a field, or a dialog if the field cannot have one. */
window.validator_invalid_field = (field, message) => {
  field.focus?.();
  if (document.activeElement !== field || !field.willValidate) {
    alert(message);
    return false;
  }
  field.setCustomValidity(message);
  field.reportValidity();
  field.select?.();
  // Left in place, the message would block the form even after a script has filled the field.
  const shown = new AbortController();
  const withdraw = () => {
    field.setCustomValidity('');
    shown.abort();
  };
  for (const type of ['input', 'change', 'focusout', 'keydown', 'click'])
    window.addEventListener(type, withdraw, { capture: true, signal: shown.signal });
  return false;
};

window.regexpTestUrl = (text) => /(?:https?|ftp):\/\/\S/.test(text);
