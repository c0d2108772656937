// Widgets without a kernel: the controls swap frames that the build drew.
// A lesson's own script, in slides/frames/, lists them as window.lessonFrames.
"use strict";

const liveWidgets = [];
const playing = new Set();

function pauseWidgets() {
  for (const pause of playing) pause();
}

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

// Each kind of control gives its row, and a function that moves it to an option.
function slider({ label, options }, choose) {
  const input = element("input", { type: "range", min: 0, max: options.length - 1, ariaLabel: label });
  const value = element("span", { className: "value", ariaHidden: "true" });
  value.style.minWidth = `${Math.max(...options.map((option) => option.length))}ch`;
  input.addEventListener("input", () => choose(input.valueAsNumber));
  const move = (place) => {
    input.value = place;
    input.ariaValueText = value.textContent = options[place];
  };
  return [element("div", { className: "control wide" }, element("span", {}, label), input, value), move];
}

function menu({ label, options }, choose) {
  const select = element("select", { ariaLabel: label }, ...options.map((text) => new Option(text)));
  select.addEventListener("input", () => choose(select.selectedIndex));
  return [element("label", { className: "control" }, label, select), (place) => (select.selectedIndex = place)];
}

function checkbox({ label }, choose) {
  const input = element("input", { type: "checkbox" });
  input.addEventListener("input", () => choose(Number(input.checked)));
  return [element("label", { className: "control" }, input, label), (place) => (input.checked = place > 0)];
}

// Keys and swipes on a control are for the control. A deck would turn the slide.
function keepEvents(controls) {
  const ownKeys = /^(Arrow.*|Home|End| |Enter)$/;
  controls.dataset.preventSwipe = "true";
  controls.addEventListener("keydown", (event) => {
    if (ownKeys.test(event.key)) return event.stopPropagation();
    if (!window.Reveal || !/^(Escape|Page(Up|Down))$/.test(event.key)) return;
    // A presenter's clicker sends Page Up and Page Down, and must still work.
    event.preventDefault();
    event.stopPropagation();
    event.target.blur();
    if (event.key !== "Escape") event.key === "PageUp" ? Reveal.prev() : Reveal.next();
  });
}

class Widget {
  constructor(box, { controls, frames }, folder) {
    Object.assign(this, { controls, frames, folder, image: box.querySelector("img") });
    this.places = controls.map((control) => (control.pause && "rewound" in box.dataset ? 0 : control.start));
    this.text = box.querySelector("pre");
    this.trouble = element("p", { className: "trouble", role: "status" });
    this.moves = [];
    const rows = element("div", { className: "dials" });
    controls.forEach((control, which) => {
      const choose = (place) => {
        pauseWidgets();
        this.set(which, place);
      };
      const [row, move] = { slider, menu, checkbox }[control.kind](control, choose);
      if (control.pause) row.prepend(this.playButton(which));
      move(this.places[which]);
      this.moves.push(move);
      rows.append(row);
    });
    keepEvents(rows);
    box.querySelector(".widget-note").replaceWith(rows, this.trouble);
    // Until a control moves, the lesson's saved picture stands, and no frame is fetched.
    if (controls.some((control, which) => control.start !== this.places[which])) this.show();
  }

  // The frames are listed with the last control changing fastest.
  frame() {
    return this.frames[this.places.reduce((sum, place, i) => sum * this.controls[i].options.length + place, 0)];
  }

  set(which, place) {
    this.places[which] = place;
    this.moves[which](place);
    // In the speaker's view, a deck is a frame in a window that the audience's deck opened.
    if (parent !== window) parent.opener?.postMessage({ widget: liveWidgets.indexOf(this), which, place }, "*");
    return this.show();
  }

  async show() {
    const frame = this.frame();
    const picture = new Image();
    let trouble = frame.trouble ?? "";
    if (frame.file) {
      picture.src = new URL(frame.file, this.folder);
      await picture.decode().catch(() => (trouble = "This picture could not be loaded."));
    }
    if (frame !== this.frame()) return; // A control has moved on meanwhile.
    if (!trouble) this.image.src = picture.src;
    this.image.style.opacity = trouble ? 0.15 : "";
    this.trouble.textContent = trouble;
    if (this.text) this.text.textContent = frame.text ?? "";
  }

  // Paper has no Play button, so a film that stands at its start is printed at its end.
  showEnd() {
    const which = this.controls.findIndex((control) => control.pause);
    if (which < 0 || this.places[which] > 0) return;
    this.set(which, this.controls[which].options.length - 1);
    if (this.frame().file) this.image.src = new URL(this.frame().file, this.folder); // At once.
    addEventListener("afterprint", () => this.set(which, 0), { once: true });
  }

  playButton(which) {
    const { options, pause: milliseconds } = this.controls[which];
    const button = element("button", { type: "button", className: "play" }, "Play");
    let film = null;
    const pause = () => {
      film = null;
      button.textContent = "Play";
      playing.delete(pause);
    };
    const play = async () => {
      pauseWidgets();
      const mine = (film = Symbol());
      const last = options.length - 1;
      button.textContent = "Pause";
      playing.add(pause);
      for (let place = (this.places[which] + 1) % options.length; film === mine; place++) {
        const wait = new Promise((resume) => setTimeout(resume, place < last ? milliseconds : 0));
        await Promise.all([this.set(which, place), wait]);
        if (place === last && film === mine) pause();
      }
    };
    button.addEventListener("click", (event) => {
      film ? pause() : play();
      if (event.detail && window.Reveal) button.blur(); // After a click, the keys go back to the deck.
    });
    return button;
  }
}

function startWidgets() {
  const { widgets = {}, folder } = window.lessonFrames ?? {};
  for (const box of document.querySelectorAll(".live:has(.widget-note)")) {
    if (box.dataset.widget in widgets) liveWidgets.push(new Widget(box, widgets[box.dataset.widget], folder));
  }
}

addEventListener("message", ({ source, data }) => {
  if (source?.parent?.opener === window) liveWidgets[data?.widget]?.set(data.which, data.place);
});

addEventListener("beforeprint", () => {
  const asks = (widget) => widget.image.closest(".sheet")?.querySelector(".predict");
  liveWidgets.filter((widget) => !asks(widget)).forEach((widget) => widget.showEnd());
});
