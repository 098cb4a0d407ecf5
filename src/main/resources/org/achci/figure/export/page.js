"use strict";
// Shows the steps that the program has drawn and worked out. PageStep.java has the shape of a step.
const byId = id => document.getElementById(id);
const sections = [...document.querySelectorAll("section")];
const phone = matchMedia("(max-width: 700px) and (orientation: portrait), (max-width: 560px)");
const MILLIS_A_WORD = 250;
let pieces = [], pictures = [], steps = [], current = 0, timer = 0, linking = 0;

// Labels come from a file, so they are only ever added as text.
function add(parent, tag, text = "", className = "") {
  return parent.appendChild(Object.assign(document.createElement(tag), {textContent: text, className}));
}

function drawPicture() {
  const quiz = openQuiz();
  let number = 0;
  byId("picture").innerHTML = pictures[current][(quiz ? 2 : 0) + (phone.matches ? 1 : 0)]
    .map(difference => pieces[number += difference]).join("");
  byId("picture").setAttribute("aria-label", (quiz ?? steps[current]).picture);
  if (quiz) markGuess();
}

function drawTable() {
  const data = openQuiz() ? null : steps[current].table, box = byId("candidates");
  box.replaceChildren();
  box.hidden = !data;
  if (!data) return;
  const table = add(box, "table"), align = column => data.columns[column].numeric ? "numeric" : "";
  add(table, "caption", "Candidates. The first is chosen.");
  const titles = add(add(table, "thead"), "tr"), body = add(table, "tbody");
  data.columns.forEach(({title}, column) => add(titles, "th", title, align(column)).scope = "col");
  data.rows.forEach(({node, faint, cells}, rank) => {
    const row = add(body, "tr", "", rank === 0 ? "chosen" : faint ? "faint" : "");
    cells.forEach((cell, column) => add(row, column ? "td" : "th", cell, align(column)));
    row.firstChild.scope = "row";
    if (rank > 0 && node === guessedNode()) {
      row.classList.add("guessed");
      row.firstChild.append(" (yours)");
    }
  });
  if (data.more) add(box, "p", `and ${data.more.toLocaleString("en")} more`);
}

function announce() {
  const parts = "#summary, #verdict, h2, .where, .sentence";
  byId("status").textContent = [...byId("words").querySelectorAll(`:scope > :not([hidden]):is(${parts}), :scope > :not([hidden]) :is(${parts})`)]
    .map(part => part.textContent.replace(/([^.?])$/, "$1.")).join(" ").trim();
}

function show(index) {
  sections[current].hidden = true;
  current = Math.max(0, Math.min(sections.length - 1, index));
  sections[current].hidden = Boolean(openQuiz());
  const step = sections[current].dataset.step;
  byId("scrub").value = current;
  byId("scrub").setAttribute("aria-valuetext", step === "compare" ? "Compare" : "Step " + step);
  if (steps.length) {
    showPredict();
    drawPicture();
    drawTable();
  }
  // A screen reader could not keep up with faster play.
  if (!timer || byId("speed").value === "0") announce();
}

function go(index) {
  show(index);
  // Browsers refuse to change the address many times a second.
  clearTimeout(linking);
  linking = setTimeout(() => history.replaceState(null, "", "#step=" + sections[current].dataset.step), 150);
}

function pause() {
  clearTimeout(timer);
  timer = 0;
  byId("play").textContent = "Play";
}

function stop() {
  pause();
  announce();
}

function play() {
  go(current + 1 < sections.length ? current + 1 : 0);
  if (current + 1 === sections.length || openQuiz()) return stop();
  const words = sections[current].querySelector(".sentence").textContent.split(" ").length;
  timer = setTimeout(play, Number(byId("speed").value) || MILLIS_A_WORD * words);
  byId("play").textContent = "Pause";
}

function seek(index) {
  pause();
  go(index);
}

// A step that was not sampled leads to the next that was.
function followLink() {
  const wanted = location.hash.match(/\d+|compare/)?.[0] ?? 0;
  pause();
  clearTimeout(linking);
  show(sections.findIndex(({dataset}) => dataset.step === "compare" || Number(dataset.step) >= Number(wanted)));
}

async function unpack() {
  const bytes = Uint8Array.from(atob(byId("data").textContent), letter => letter.charCodeAt(0));
  [pieces, pictures, steps] = await new Response(new Response(bytes).body.pipeThrough(new DecompressionStream("gzip"))).json();
  byId("predict").hidden = !steps.some(step => step.quiz);
  show(current);
}

const toggle = () => timer ? stop() : play();
const back = () => seek(current - 1);
const forward = () => seek(current + 1);
const keys = {
  " ": toggle, ArrowLeft: back, PageUp: back, ArrowRight: forward, PageDown: forward,
  Home: () => seek(0), End: () => seek(sections.length),
};
byId("play").onclick = toggle;
byId("back").onclick = back;
byId("forward").onclick = forward;
byId("scrub").oninput = event => seek(Number(event.target.value));
byId("speed").value = sections.length > 60 ? "1000" : "0";
addEventListener("keydown", event => {
  // A control that has the focus keeps its own keys.
  const taken = event.altKey || event.ctrlKey || event.metaKey
    || event.target.matches(event.key === " " ? "select, button" : "select");
  if (keys[event.key] && !taken) {
    event.preventDefault();
    keys[event.key]();
  }
});
addEventListener("hashchange", followLink);
phone.addEventListener("change", () => steps.length && drawPicture());
addEventListener("DOMContentLoaded", () => {
  followLink();
  unpack().catch(() => {
    byId("picture").removeAttribute("role");
    byId("picture").removeAttribute("aria-label");
    byId("picture").textContent = "This browser is too old to show the pictures.";
  });
});
