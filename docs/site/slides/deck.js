// Typeset the maths, fit each slide to its sheet, and then start reveal.js.
"use strict";

// The floors, in pixels of a 1280 × 720 slide. What does not fit at these sizes is marked as cut.
const SMALLEST_TEXT = 24;
const SMALLEST_BLOCK = 18; // Code, tables and displayed formulas.
const SPARE_ROOM = 70; // With this much left over, the heading moves down to its text.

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
  if (heading) shrink(heading, "font-size", 34, (h) => h.clientHeight > 1.5 * fontSize(h));
  for (const image of body.querySelectorAll(".figure img")) {
    const height = (body.clientWidth * image.naturalHeight) / image.naturalWidth;
    image.parentElement.style.maxHeight = `${height}px`; // Keeps the caption near a low figure.
  }
  // A wide block shrinks by itself, so that the text around it can stay large.
  for (const block of blocks) shrink(block, "--largest", SMALLEST_BLOCK, tooWide);
  shrink(body, "font-size", SMALLEST_TEXT, (b) => tooTall(b) || tooWide(b));
  for (const block of blocks) shrink(block, "--largest", SMALLEST_BLOCK, () => tooTall(body));
  sheet.classList.toggle("cut", tooTall(body) || [body, ...blocks].some(tooWide));
  const room = (body.firstElementChild?.offsetTop ?? Infinity) - body.offsetTop;
  sheet.classList.toggle("sparse", !sheet.matches(".title, .continued") && 2 * room > SPARE_ROOM);
}

async function start() {
  await MathJax.startup.defaultPageReady();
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
}

window.MathJax = {
  options: { enableMenu: false, ignoreHtmlClass: "reveal", processHtmlClass: "math" },
  startup: { pageReady: start },
};
