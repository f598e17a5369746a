// The calendar of a DatePicker: a modal dialog with a grid of days that the arrow keys move in.
(() => {
  'use strict';

  // htmx and Turbo run the file again with each page that they put in.
  if (window.NestTapestryDatePicker) return;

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

  // htmx 4 runs script files as they arrive, so the one about dates may come after this one.
  const dateOf = (...parts) => window.NestTapestryDates.dateOf(...parts);
  const addDays = (date, days) => window.NestTapestryDates.addDays(date, days);
  const dateText = (pattern) => new window.NestTapestryDates.DateText(pattern);

  const fromLocal = (date) => dateOf(date.getFullYear(), date.getMonth(), date.getDate());
  const toLocal = (date) => new Date(date.getUTCFullYear(), date.getUTCMonth(), date.getUTCDate());
  const today = () => fromLocal(new Date());
  const midnightOf = (date) => dateOf(date.getUTCFullYear(), date.getUTCMonth(), date.getUTCDate());

  function addMonths(date, months) {
    const last = dateOf(date.getUTCFullYear(), date.getUTCMonth() + months + 1, 0);
    return addDays(last, Math.min(date.getUTCDate() - last.getUTCDate(), 0));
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

  /** The text field, as a date. */
  class DateField {
    constructor(input, options) {
      this.input = input;
      this.text = dateText(options.pattern);
      this.shown = options.shown && { text: input.defaultValue, day: dateOf(...options.shown) };
    }

    /** The text that the server wrote may say less than its date, as where the year has two digits. */
    get day() {
      if (this.shown?.text === this.input.value) return this.shown.day;
      const date = this.text.read(this.input.value, today().getUTCFullYear());
      return date && midnightOf(date);
    }

    /** Keeps the time of day, if the pattern has one. */
    set day(day) {
      const { input, text } = this;
      const [before, old] = [input.value, text.read(input.value)];
      input.value = day ? text.write(new Date(day.getTime() + (old ? old - midnightOf(old) : 0))) : '';
      this.shown = day && { text: input.value, day };
      if (input.value === before) return;
      for (const type of ['input', 'change']) input.dispatchEvent(new Event(type, { bubbles: true }));
    }
  }

  class Calendar {
    constructor(field, options) {
      Object.assign(this, { field, options, dayText: dateText(options.dayPattern) });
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
      this.dialog.addEventListener('close', () => this.dialog.open || this.dialog.remove());
    }

    open() {
      if (this.dialog.open) return;
      document.body.append(this.dialog);
      this.show(this.field.day ?? today());
      this.dialog.showModal();
      const [anchor, size] = [this.field.input.getBoundingClientRect(), this.dialog.getBoundingClientRect()];
      this.dialog.style.left = `${Math.max(0, Math.min(anchor.left, innerWidth - size.width))}px`;
      // A month of six weeks needs one more row, and the field must stay in sight.
      const height = size.height + 36;
      const fitsBelow = anchor.bottom + 4 + height <= innerHeight;
      this.dialog.style.top = `${fitsBelow ? anchor.bottom + 4 : Math.max(0, anchor.top - 4 - height)}px`;
      this.focusDay();
    }

    show(date) {
      const { headings, includeWeek, labels, weekdays } = this.options;
      const { text } = this.field;
      this.date = date;
      this.title.textContent = dateText({ ...this.options.pattern, parts: headings[date.getUTCMonth()] }).write(date);
      const first = addDays(date, 1 - date.getUTCDate());
      const weekHeader = (content) => (includeWeek ? [element('th', {}, content)] : []);
      const names = Array.from({ length: 7 }, (_, day) => weekdays[(text.firstDay + day) % 7]);
      const rows = [element('tr', {}, ...weekHeader(labels.week), ...names.map((name) => element('th', {}, name)))];
      for (
        let start = addDays(first, -text.daysIntoWeek(first));
        start < addMonths(first, 1);
        start = addDays(start, 7)
      ) {
        const days = Array.from({ length: 7 }, (_, day) => this.cell(addDays(start, day)));
        rows.push(element('tr', {}, ...weekHeader(text.weekOfYear(start)), ...days));
      }
      this.grid.replaceChildren(...rows);
    }

    cell(day) {
      if (day.getUTCMonth() !== this.date.getUTCMonth()) return element('td', {});
      const attributes = {
        tabindex: day.getUTCDate() === this.date.getUTCDate() ? 0 : -1,
        'aria-label': this.dayText.write(day),
        'aria-current': day.getTime() === today().getTime() ? 'date' : undefined,
      };
      return element(
        'td',
        {},
        button(day.getUTCDate(), attributes, () => this.choose(day)),
      );
    }

    move(event) {
      const into = this.field.text.daysIntoWeek(this.date);
      const right = getComputedStyle(this.grid).direction === 'rtl' ? -1 : 1;
      const steps = { ArrowLeft: -right, ArrowRight: right, ArrowUp: -7, ArrowDown: 7, Home: -into, End: 6 - into };
      const [days, months] = [steps[event.key], { PageUp: -1, PageDown: 1 }[event.key]];
      if (days === undefined && months === undefined) return;
      event.preventDefault();
      this.show(months ? addMonths(this.date, event.shiftKey ? months * 12 : months) : addDays(this.date, days));
      this.focusDay();
    }

    focusDay() {
      this.grid.querySelector('[tabindex="0"]').focus();
    }

    choose(day) {
      this.dialog.close();
      this.field.input.focus();
      this.field.day = day;
    }

    isOutside({ target, clientX: x, clientY: y }) {
      const { left, right, top, bottom } = this.dialog.getBoundingClientRect();
      return target === this.dialog && (x < left || x > right || y < top || y > bottom);
    }
  }

  /** What the scripts of Tapestry's pages know as `calendar_NAME`. Its dates are in the browser's zone. */
  function scriptingFaceOf(calendar) {
    const { field, dialog } = calendar;
    return {
      show: () => calendar.open(),
      hide: () => dialog.close(),
      toggle: () => (dialog.open ? dialog.close() : calendar.open()),
      getSelectedDate: () => field.day && toLocal(field.day),
      setSelectedDate: (date) => void (field.day = fromLocal(new Date(date))),
      clearSelectedDate: () => void (field.day = null),
      setCurrentDate: (date) => calendar.show(fromLocal(new Date(date))),
      formatDate: () => (field.day ? field.text.write(field.day) : ''),
    };
  }

  window.NestTapestryDatePicker = (formName, fieldName, options) => {
    const input = [...document.getElementsByName(fieldName)].find(
      ({ form }) => form === document.forms.namedItem(formName),
    );
    const calendar = new Calendar(new DateField(input, options), options);
    const opener = input.nextElementSibling;
    const open = (event) => {
      event.preventDefault();
      calendar.open();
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
    input.addEventListener('keydown', (event) => event.key === 'ArrowDown' && event.altKey && open(event));
    return scriptingFaceOf(calendar);
  };
})();
