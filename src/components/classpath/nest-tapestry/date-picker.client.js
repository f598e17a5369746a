// The calendar of a DatePicker: a modal dialog with a grid of days that the arrow keys move in.
(() => {
  'use strict';

  const STYLE = `
    .tapestry-calendar { position: fixed; margin: 0; padding: 10px; border: 1px solid #8886; border-radius: 8px;
      box-shadow: 0 8px 24px #0003; font: 14px system-ui, sans-serif; }
    .tapestry-calendar::backdrop { background: none; }
    .tapestry-calendar header, .tapestry-calendar footer { display: flex; align-items: center; justify-content: space-between; }
    .tapestry-calendar table { width: auto; margin: 6px 0; border-collapse: collapse; }
    .tapestry-calendar :is(td, th) { padding: 1px; border: 0; text-align: center; }
    .tapestry-calendar th { font-size: 12px; font-weight: 400; opacity: 0.7; }
    .tapestry-calendar button { min-width: 32px; height: 30px; margin: 0; padding: 0 6px; border: 0; border-radius: 6px;
      background: none; color: inherit; font: inherit; cursor: pointer; }
    .tapestry-calendar button:hover { background: #8883; }
    .tapestry-calendar button[aria-current] { font-weight: 700; text-decoration: underline; }
    .tapestry-calendar td button[tabindex='0'] { background: #2456c4; color: #fff; }`;

  // A constructed sheet needs no permission from a Content-Security-Policy.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(STYLE);
  document.adoptedStyleSheets.push(sheet);

  const DAY = 86_400_000;
  const TOKENS = /'((?:[^']|'')*)'|([A-Za-z])\2*|[^A-Za-z']+/g;

  const addDays = (date, days) => new Date(date.getFullYear(), date.getMonth(), date.getDate() + days);
  const today = () => addDays(new Date(), 0);
  const daysIntoWeek = (date, { firstDay }) => (date.getDay() - firstDay + 7) % 7;

  function addMonths(date, months) {
    const last = new Date(date.getFullYear(), date.getMonth() + months + 1, 0);
    return new Date(last.getFullYear(), last.getMonth(), Math.min(date.getDate(), last.getDate()));
  }

  /** A week belongs to the year that has enough of its days. */
  function weekNumber(weekStart, { daysInFirstWeek }) {
    const deciding = addDays(weekStart, 7 - daysInFirstWeek);
    return Math.floor(Math.round((deciding - new Date(deciding.getFullYear(), 0, 1)) / DAY) / 7) + 1;
  }

  function formatDate(date, options) {
    return options.pattern.replace(TOKENS, (token, quoted, letter) => {
      const padded = (number) => String(number).padStart(token.length, '0');
      if (quoted !== undefined) return quoted === '' ? "'" : quoted.replaceAll("''", "'");
      if (letter === 'y') return padded(token.length === 2 ? date.getFullYear() % 100 : date.getFullYear());
      if (letter === 'd') return padded(date.getDate());
      if (letter === 'E') return (token.length > 3 ? options.weekdays : options.shortWeekdays)[date.getDay()];
      if (letter === 'M' && token.length < 3) return padded(date.getMonth() + 1);
      if (letter === 'M') return (token.length > 3 ? options.months : options.shortMonths)[date.getMonth()];
      // The time is midnight.
      if (letter === 'a') return options.halves[0];
      return letter ? padded({ h: 12, k: 24 }[letter] ?? 0) : token;
    });
  }

  /** Only finds where to open the calendar; the server decides what the text means. */
  function parseDate(text, { pattern, months, shortMonths }) {
    const fields = [...pattern.matchAll(TOKENS)].filter(([token, , letter]) => letter && !/^(E|a|MMM)/.test(token));
    const widths = /[A-Za-z]{8}/.test(pattern) ? fields.map(([token]) => `(\\d{${token.length}})`).join('') : null;
    const numbers = (widths ? new RegExp(widths).exec(text)?.slice(1) : text.match(/\d+/g)) ?? [];
    const parts = Object.fromEntries(fields.map(([, , letter], index) => [letter, Number(numbers[index])]));
    const named = (names) => names.findLastIndex((name) => text.toLowerCase().includes(name.toLowerCase()));
    const month = parts.M ? parts.M - 1 : named(months) >= 0 ? named(months) : named(shortMonths);
    const date = new Date(parts.y < 100 ? parts.y + 2000 : parts.y, month, parts.d);
    return month < 0 || Number.isNaN(date.getTime()) ? undefined : date;
  }

  function element(tag, attributes, ...children) {
    const made = document.createElement(tag);
    for (const [name, value] of Object.entries(attributes)) if (value !== undefined) made.setAttribute(name, value);
    made.append(...children);
    return made;
  }

  function button(text, attributes, onClick) {
    const made = element('button', { type: 'button', ...attributes }, text);
    made.addEventListener('click', onClick);
    return made;
  }

  class Calendar {
    constructor(field, options) {
      Object.assign(this, { field, options });
      const { labels } = options;
      this.title = element('b', { 'aria-live': 'polite' });
      this.grid = element('table', { role: 'grid' });
      const turn = (text, label, months) =>
        button(text, { 'aria-label': label }, () => this.show(addMonths(this.date, months)));
      this.dialog = element(
        'dialog',
        { class: 'tapestry-calendar', 'aria-label': labels.open },
        element('header', {}, turn('‹', labels.previous, -1), this.title, turn('›', labels.next, 1)),
        this.grid,
        element(
          'footer',
          {},
          button(labels.today, {}, () => this.choose(today())),
          button(labels.clear, {}, () => this.choose(null)),
        ),
      );
      this.grid.addEventListener('keydown', (event) => this.move(event));
      this.dialog.addEventListener('click', (event) => this.isOutside(event) && this.dialog.close());
      this.dialog.addEventListener('close', () => this.dialog.remove());
    }

    open() {
      document.body.append(this.dialog);
      this.show(parseDate(this.field.value, this.options) ?? today());
      this.dialog.showModal();
      const [anchor, size] = [this.field.getBoundingClientRect(), this.dialog.getBoundingClientRect()];
      this.dialog.style.left = `${Math.max(0, Math.min(anchor.left, innerWidth - size.width))}px`;
      // A month of six weeks needs one more row, and the field must stay in sight.
      const height = size.height + 36;
      const fitsBelow = anchor.bottom + 4 + height <= innerHeight;
      this.dialog.style.top = `${fitsBelow ? anchor.bottom + 4 : Math.max(0, anchor.top - 4 - height)}px`;
      this.focusDay();
    }

    show(date) {
      const { options } = this;
      this.date = date;
      this.title.textContent = `${options.months[date.getMonth()]} ${date.getFullYear()}`;
      const first = new Date(date.getFullYear(), date.getMonth(), 1);
      const weekHeader = (text) => (options.daysInFirstWeek ? [element('th', {}, text)] : []);
      const names = Array.from({ length: 7 }, (_, day) => options.shortWeekdays[(options.firstDay + day) % 7]);
      const rows = [
        element('tr', {}, ...weekHeader(options.labels.week), ...names.map((name) => element('th', {}, name))),
      ];
      for (
        let start = addDays(first, -daysIntoWeek(first, options));
        start < addMonths(first, 1);
        start = addDays(start, 7)
      ) {
        const days = Array.from({ length: 7 }, (_, day) => this.cell(addDays(start, day)));
        rows.push(element('tr', {}, ...weekHeader(weekNumber(start, options)), ...days));
      }
      this.grid.replaceChildren(...rows);
    }

    cell(day) {
      if (day.getMonth() !== this.date.getMonth()) return element('td', {});
      const attributes = {
        tabindex: day.getDate() === this.date.getDate() ? 0 : -1,
        'aria-label': formatDate(day, { ...this.options, pattern: 'EEEE d MMMM yyyy' }),
        'aria-current': day.getTime() === today().getTime() ? 'date' : undefined,
      };
      return element(
        'td',
        {},
        button(day.getDate(), attributes, () => this.choose(day)),
      );
    }

    move(event) {
      const into = daysIntoWeek(this.date, this.options);
      const days = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -7, ArrowDown: 7, Home: -into, End: 6 - into }[event.key];
      const months = { PageUp: -1, PageDown: 1 }[event.key];
      if (days === undefined && months === undefined) return;
      event.preventDefault();
      this.show(months ? addMonths(this.date, event.shiftKey ? months * 12 : months) : addDays(this.date, days));
      this.focusDay();
    }

    focusDay() {
      this.grid.querySelector('[tabindex="0"]').focus();
    }

    choose(date) {
      this.field.value = date ? formatDate(date, this.options) : '';
      this.dialog.close();
      this.field.focus();
      for (const type of ['input', 'change']) this.field.dispatchEvent(new Event(type, { bubbles: true }));
    }

    isOutside({ target, clientX: x, clientY: y }) {
      const { left, right, top, bottom } = this.dialog.getBoundingClientRect();
      return target === this.dialog && (x < left || x > right || y < top || y > bottom);
    }
  }

  window.NestTapestryDatePicker = (formName, fieldName, options) => {
    const field = [...document.getElementsByName(fieldName)].find(
      ({ form }) => form === document.forms.namedItem(formName),
    );
    const opener = field.nextElementSibling;
    const open = (event) => {
      event.preventDefault();
      new Calendar(field, options).open();
    };
    for (const [name, value] of Object.entries({
      role: 'button',
      'aria-label': options.labels.open,
      'aria-haspopup': 'dialog',
    })) {
      opener.setAttribute(name, value);
    }
    opener.querySelector('img').alt = '';
    opener.addEventListener('click', open);
    opener.addEventListener('keydown', (event) => event.key === ' ' && open(event));
    field.addEventListener('keydown', (event) => event.key === 'ArrowDown' && event.altKey && open(event));
  };
})();
