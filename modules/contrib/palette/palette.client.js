// Moves options between the two lists of a Palette, by its buttons, a double click or the keyboard.
(() => {
  'use strict';

  const KEYS = {
    available: { Enter: 'select', ArrowRight: 'select' },
    selected: {
      Enter: 'deselect',
      ArrowLeft: 'deselect',
      Delete: 'deselect',
      'Alt+ArrowUp': 'up',
      'Alt+ArrowDown': 'down',
    },
  };

  const marked = (list) => [...list.options].filter((option) => option.selected);
  const rankOf = (option) => Number(option.dataset.rank);

  /** Moves the marked options. The next one is marked in their place, so that the keyboard can go on from there. */
  function transfer(from, to, atEnd) {
    const [options, first] = [marked(from), from.selectedIndex];
    to.selectedIndex = -1;
    for (const option of options) {
      to.add(option, atEnd ? null : [...to.options].find((other) => rankOf(other) > rankOf(option)));
    }
    from.selectedIndex = Math.min(first, from.length - 1);
  }

  const transferring = (from, to, atEnd) => ({
    possible: () => from.selectedIndex >= 0,
    perform: () => transfer(from, to, atEnd),
  });

  /** Each marked option changes places with its neighbour, unless that is marked too and cannot move. */
  function shifting(list, upwards) {
    const neighbourOf = (option) => (upwards ? option.previousElementSibling : option.nextElementSibling);
    const canMove = (option) => neighbourOf(option)?.selected === false;
    return {
      possible: () => marked(list).some(canMove),
      perform() {
        for (const option of upwards ? marked(list) : marked(list).reverse()) {
          if (canMove(option)) option[upwards ? 'after' : 'before'](neighbourOf(option));
        }
      },
    };
  }

  /** A button is not really disabled, since that would take the focus away from it. */
  function show(button, possible) {
    const image = button.querySelector('img');
    image.dataset.enabledSrc ??= image.src;
    image.src = (!possible && image.dataset.disabledSrc) || image.dataset.enabledSrc;
    button.setAttribute('aria-disabled', !possible);
  }

  window.NestTapestryPalette = (key) => {
    const table = document.querySelector(`[data-palette="${key}"]`);
    if (!table) return;
    const [available, selected] = table.querySelectorAll('select[data-side]');
    const buttons = [...table.querySelectorAll('button[data-action]')];
    const ordered = buttons.some((button) => button.dataset.action === 'up');
    const actions = {
      select: transferring(available, selected, ordered),
      deselect: transferring(selected, available, false),
      ...(ordered && { up: shifting(selected, true), down: shifting(selected, false) }),
    };
    const refresh = () => buttons.forEach((button) => show(button, actions[button.dataset.action].possible()));
    const act = (name) => {
      if (!actions[name].possible()) return;
      actions[name].perform();
      selected.dispatchEvent(new Event('change', { bubbles: true }));
    };

    for (const button of buttons) button.addEventListener('click', () => act(button.dataset.action));
    for (const list of [available, selected]) {
      const keys = KEYS[list.dataset.side];
      list.addEventListener('change', refresh);
      list.addEventListener('dblclick', () => act(keys.Enter));
      list.addEventListener('keydown', (event) => {
        const name = keys[(event.altKey ? 'Alt+' : '') + event.key];
        if (!actions[name]) return;
        event.preventDefault();
        act(name);
      });
    }

    // A field can be called `addEventListener`, and then hides that member of its form.
    const listenToForm = EventTarget.prototype.addEventListener.bind(selected.form);
    // Unlike `submit`, this event also fires when a script submits the form.
    listenToForm('formdata', ({ formData }) => {
      formData.delete(selected.name);
      for (const { value } of selected.options) formData.append(selected.name, value);
    });
    const original = [available, selected].map((list) => [list, [...list.options]]);
    listenToForm('reset', () => {
      for (const [list, options] of original) list.append(...options);
      available.selectedIndex = selected.selectedIndex = -1;
      refresh();
    });

    for (const option of selected.options) option.selected = option.defaultSelected = false;
    refresh();
  };
})();
