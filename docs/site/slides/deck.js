// Typeset the maths, fit each slide to its sheet, and then start reveal.js.
"use strict";

// The floors, in pixels of a 1280 × 720 slide. What does not fit at these sizes is marked as cut.
const SMALLEST_TEXT = 24;
const SMALLEST_BLOCK = 18; // Code, tables and displayed formulas.
const SMALLEST_FIGURE = 0.64; // Of its own size, at which its labels are still about 14 pixels.

const fontSize = (element) => parseFloat(getComputedStyle(element).fontSize);
const tooWide = (element) => element.scrollWidth > element.clientWidth + 1;
const tooTall = (element) => element.scrollHeight > element.clientHeight + 1;

function shrink(element, property, floor, overflows) {
  for (let size = Math.ceil(fontSize(element)) - 1; size >= floor && overflows(element); size--) {
    element.style.setProperty(property, `${size}px`);
  }
}

function fit(sheet) {
  const heading = sheet.querySelector("h2");
  const body = sheet.querySelector(".body");
  const blocks = [...body.querySelectorAll("pre, .table, .math.block")];
  const overflows = () => [...body.children].some((column) => tooTall(column) || tooWide(column));
  if (heading) shrink(heading, "font-size", 32, (h) => h.clientHeight > 1.5 * fontSize(h));
  // A wide block shrinks by itself, so that the text around it can stay large.
  for (const block of blocks) shrink(block, "--largest", SMALLEST_BLOCK, tooWide);
  for (const figure of body.querySelectorAll(".figure")) {
    const image = figure.querySelector("img");
    const beneath = figure.clientHeight - image.parentElement.clientHeight; // A widget's controls.
    const height = (figure.clientWidth * image.naturalHeight) / image.naturalWidth;
    const least = Math.min(height, SMALLEST_FIGURE * image.naturalHeight);
    figure.style.setProperty("--least", `${least + beneath}px`);
    figure.style.maxHeight = `${height + beneath}px`; // Keeps the text near a low figure.
  }
  shrink(body, "font-size", SMALLEST_TEXT, overflows);
  for (const block of blocks) shrink(block, "--largest", SMALLEST_BLOCK, overflows);
  sheet.classList.toggle("cut", overflows() || blocks.some(tooWide));
}

async function start() {
  await MathJax.startup.defaultPageReady();
  startWidgets();
  // The speaker's window lacks the style that hides this second copy of each formula.
  document.querySelectorAll(".notes mjx-assistive-mml").forEach((copy) => copy.remove());
  await Promise.all([...document.images].map((image) => image.decode().catch(() => {})));
  document.querySelectorAll(".sheet").forEach(fit);
  document.querySelector(".reveal").classList.remove("measuring");
  await Reveal.initialize({
    width: 1280,
    height: 720,
    margin: 0,
    maxScale: 8,
    center: false,
    controls: false,
    hash: true,
    transition: "none",
    scrollActivationWidth: null,
    pdfMaxPagesPerSlide: 1,
    plugins: [RevealNotes],
  });
  for (const button of document.querySelectorAll(".turn button")) {
    button.addEventListener("click", (event) => {
      Reveal[button.dataset.go]();
      if (event.detail) button.blur();
    });
  }
  // The arrow keys must not go on moving a slider that is out of sight.
  Reveal.on("slidechanged", () => {
    document.activeElement.blur();
    pauseWidgets();
  });
}

window.MathJax = {
  options: { enableMenu: false, ignoreHtmlClass: "reveal", processHtmlClass: "math" },
  startup: { pageReady: start },
};
