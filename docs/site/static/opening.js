// Play the runs that the first page holds, one after another.
"use strict";

function playOpening(figure) {
  const GENERATION_MS = 450;
  const REST_MS = 1500; // At the start and the end of a run.
  const runs = JSON.parse(figure.dataset.runs);
  const button = Object.assign(document.createElement("button"), { type: "button", className: "play" });
  let [run, generation, timer] = [0, 0, null];

  function advance() {
    generation = (generation + 1) % runs[run].length;
    if (generation === 0) run = (run + 1) % runs.length;
    const parents = figure.querySelector("g:last-of-type");
    const children = parents.cloneNode(true);
    runs[run][generation].forEach(([x, y], i) => {
      children.children[i].setAttribute("cx", x);
      children.children[i].setAttribute("cy", y);
    });
    parents.previousElementSibling.matches("g") && parents.previousElementSibling.remove();
    parents.after(children); // course.css fades the parents out.
    figure.querySelector(".clock").textContent = `Run ${run + 1}, generation ${generation}`;
    play();
  }

  function play() {
    const resting = generation === 0 || generation === runs[run].length - 1;
    timer = setTimeout(advance, resting ? REST_MS : GENERATION_MS);
    button.textContent = "Pause";
  }

  function pause() {
    clearTimeout(timer);
    timer = null;
    button.textContent = "Play";
  }

  button.addEventListener("click", () => (timer === null ? play() : pause()));
  figure.querySelector("figcaption").prepend(button);
  matchMedia("(prefers-reduced-motion: reduce)").matches ? pause() : play();
}

document.addEventListener("DOMContentLoaded", () => document.querySelectorAll(".opening").forEach(playOpening));
