// Keeps a text field in the shape of its mask, however the text gets there: typed, pasted or filled in.
(() => {
  'use strict';

  const SLOTS = { '#': /\d/, l: /[a-z]/i, L: /[a-z]/i, a: /[a-z\d]/i, A: /[a-z\d]/i, _: /./ };
  const ANY_SLOT = /[#lLaA_]/g;
  /** A slot with the fixed text before it, or the fixed text at the end. */
  const STEP = /([^#lLaA_]*)([#lLaA_]|$)/g;

  /** The characters of `text` that fit, with the fixed text of the mask between them. */
  function conform(text, mask) {
    let shaped = '';
    let next = 0;
    for (const [, fixed, slot] of mask.matchAll(STEP)) {
      let typed = 0;
      while (typed < fixed.length && text[next + typed] === fixed[typed]) typed++;
      next += typed;
      if (!slot) return shaped + fixed;
      while (next < text.length && !SLOTS[slot].test(text[next])) next++;
      if (next === text.length) return shaped + fixed.slice(0, typed);
      const character = text[next++];
      shaped += fixed + (slot === 'L' || slot === 'A' ? character.toUpperCase() : character);
    }
    return shaped;
  }

  function reshape(field, mask) {
    const caret = conform(field.value.slice(0, field.selectionStart), mask).length;
    const shaped = conform(field.value, mask);
    if (shaped === field.value) return;
    field.value = shaped;
    field.setSelectionRange(caret, caret);
  }

  window.NestTapestryMaskEdit = (formName, name, mask) => {
    const form = document.forms.namedItem(formName);
    const field = [...document.getElementsByName(name)].find((one) => one.form === form);
    field.placeholder = mask.replace(ANY_SLOT, '_');
    if (!/[lLaA_]/.test(mask)) field.inputMode = 'numeric';
    // It would cut pasted text short before its spaces and dashes are taken out.
    field.removeAttribute('maxlength');
    field.addEventListener('compositionend', () => reshape(field, mask));
    field.addEventListener('input', ({ isComposing, inputType = '' }) => {
      // Fixed text at the end would come back as fast as it is deleted.
      const shortened = inputType.startsWith('delete') && field.selectionStart === field.value.length;
      if (!isComposing && !shortened) reshape(field, mask);
    });
  };
})();
