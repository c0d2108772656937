"use strict";

// A search result's excerpt is fetched from its page, which browsers forbid under file://.
if (location.protocol === "file:") DOCUMENTATION_OPTIONS.SHOW_SEARCH_SUMMARY = false;

// Tell course.css how many ems each table needs.
function measureTables(root) {
  for (const table of root.querySelectorAll(".cell_output table")) {
    table.style.width = "min-content";
    const ems = table.offsetWidth / parseFloat(getComputedStyle(table).fontSize);
    table.style.removeProperty("width");
    if (ems) table.style.setProperty("--ems", 1.03 * ems);
  }
}

// On a phone, course.css turns each row of a table of sentences into a card.
function labelSentences(table) {
  const headings = [...table.querySelectorAll("thead th")].map((heading) => heading.textContent);
  const cells = [...table.querySelectorAll("tbody td")];
  const sentences = cells.filter((cell) => cell.textContent.split(" ").length > 6);
  if (headings.length < 3 || table.tHead.rows.length > 1 || 2 * sentences.length < table.rows.length) return;
  table.classList.add("sentences");
  for (const cell of cells) {
    cell.classList.toggle("blank", !cell.textContent.trim() && !cell.querySelector("img, svg"));
    // The first cell is the card's title, which needs a heading only if it is a bare number.
    if (cell.cellIndex || /^\d+$/.test(cell.textContent.trim())) cell.dataset.heading = headings[cell.cellIndex];
  }
}

// On a phone a figure's labels are small. course.css shows this button only there.
function offerToEnlarge(picture) {
  const button = element("button", { type: "button", className: "enlarge" }, "Enlarge");
  const image = picture.querySelector("img");
  const frame = element("div", { className: "scroller" });
  image.replaceWith(frame);
  frame.append(image);
  frame.after(button);
  button.addEventListener("click", () => {
    button.textContent = picture.classList.toggle("enlarged") ? "Fit to the screen" : "Enlarge";
  });
}

// A browser may break the line between a formula and the comma after it.
function keepPunctuation(formula) {
  const after = formula.nextSibling;
  const [marks] = after?.data?.match(/^[,.;:?)]+/) ?? [];
  if (!marks) return;
  after.deleteData(0, marks.length);
  formula.append(marks);
  formula.classList.add("punctuated");
}

document.addEventListener("DOMContentLoaded", () => {
  measureTables(document);
  document.querySelectorAll(".picture").forEach(offerToEnlarge);
  document.querySelectorAll("article table").forEach(labelSentences);
  document.querySelectorAll("article span.math").forEach(keepPunctuation);
  startWidgets();
});
document.addEventListener("toggle", (event) => measureTables(event.target.parentElement), true);

// Paper has nothing to click, so it shows the answers to the predictions.
addEventListener("beforeprint", () => {
  const folded = document.querySelectorAll("details.answer:not([open])");
  folded.forEach((answer) => (answer.open = true));
  addEventListener("afterprint", () => folded.forEach((answer) => (answer.open = false)), { once: true });
});
