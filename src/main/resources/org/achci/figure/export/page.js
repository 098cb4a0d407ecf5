"use strict";
// Shows the steps that the program has drawn and worked out. PageStep.java has the shape of a step.
// One of run.js and lesson.js follows this file, and defines `kind`: all in which the two kinds of page differ.
const byId = id => document.getElementById(id);
const sections = [...document.querySelectorAll("section")];
const figure = document.querySelector("figure"), main = document.querySelector("main");
// The style sheet has the same two queries.
const upright = matchMedia("(max-width: 700px) and (orientation: portrait), (max-width: 560px)");
const sideways = matchMedia("(min-width: 561px) and (max-height: 500px) and (orientation: landscape)");
const FIRST_ROWS = 4;
let pieces = [], pictures = [], steps = [], current = 0, allRows = false;

// Labels come from a file, so they are only ever added as text.
function add(parent, tag, text = "", className = "") {
  return parent.appendChild(Object.assign(document.createElement(tag), {textContent: text, className}));
}

function drawPicture() {
  const quiz = openQuiz(), [wide, narrow] = pictures[current].slice(quiz ? 2 : 0);
  let number = 0;
  byId("picture").innerHTML = (upright.matches || sideways.matches || !wide.length ? narrow : wide)
    .map(difference => pieces[number += difference]).join("");
  byId("picture").classList.toggle("several", byId("picture").children.length > 1);
  byId("picture").setAttribute("aria-label", (quiz ?? steps[current]).picture);
  markGuess();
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
    const row = add(body, "tr", "", rank === 0 ? "chosen" : faint ? "faint" : ""), guessed = rank > 0 && node === guessedNode();
    cells.forEach((cell, column) => add(row, column ? "td" : "th", cell, align(column)));
    row.firstChild.scope = "row";
    row.hidden = !allRows && rank >= FIRST_ROWS && !guessed;
    if (guessed) {
      row.classList.add("guessed");
      row.firstChild.append(" (yours)");
    }
  });
  if (data.more && allRows) add(box, "p", `and ${data.more.toLocaleString("en")} more`);
  if (data.rows.length > FIRST_ROWS) {
    Object.assign(add(box, "button", allRows ? "The first few" : "All candidates"), {id: "all", onclick() {
      allRows = !allRows;
      drawTable();
      byId("all").focus({preventScroll: true});
      showCues();
    }});
  }
}

function announce() {
  const parts = document.querySelectorAll("#told :is(h2, p, li), #words :is(#summary, #verdict, h2, h3, .where, .sentence), #after :is(p, li)");
  byId("status").textContent = [...parts].filter(part => !part.closest("[hidden], details") && part.textContent)
    .map(part => part.textContent.replace(/([^.?:])$/, "$1.")).join(" ");
}

// A phone draws no scroll bar, so each part that scrolls says when it has more below.
function showCues() {
  for (const cue of document.querySelectorAll(".more")) {
    const {scrollHeight, scrollTop, clientHeight} = cue.parentNode;
    cue.hidden = clientHeight === 0 || scrollHeight - scrollTop - clientHeight < 24;
  }
}

function draw() {
  sections[current].hidden = Boolean(openQuiz());
  showPredict();
  kind.show();
  drawPicture();
  drawTable();
}

function show(index) {
  const before = current;
  catchUp();
  sections[before].hidden = true;
  current = Math.max(0, Math.min(sections.length - 1, index));
  closeShown();
  draw();
  if (current !== before) {
    [main, byId("side"), figure].forEach(part => part.scrollTop = 0);
    kind.arrive(before);
  }
  showCues();
  // A screen reader could not keep up with fast play, and browsers refuse to change the address many times a second.
  if (!kind.rushing()) announce();
  remember(kind.rushing());
}

function seek(index) {
  kind.pause();
  show(index);
}

async function start() {
  const bytes = Uint8Array.from(atob(byId("data").textContent), letter => letter.charCodeAt(0));
  [pieces, pictures, steps] = await new Response(new Response(bytes).body.pipeThrough(new DecompressionStream("gzip"))).json();
  document.querySelectorAll(".still").forEach(still => still.remove());
  sections.forEach(section => section.hidden = true);
  kind.prepare();
  // Nothing is shown until the answers are back, since the step in the address may be an open question.
  const saved = recall();
  predicting ||= Boolean(saved.predicting);
  restoreAnswers(saved);
  document.documentElement.classList.remove("loading");
  current = location.hash ? kind.linked() : Math.min(saved.current ?? 0, sections.length - 1);
  show(current);
  listen();
}

function listen() {
  const keys = {
    ArrowLeft: kind.back, PageUp: kind.back, ArrowRight: kind.forward, PageDown: kind.forward,
    Home: () => seek(0), End: () => seek(sections.length), ...kind.keys,
  };
  byId("back").onclick = kind.back;
  byId("forward").onclick = kind.forward;
  addEventListener("keydown", event => {
    // A control that has the focus keeps its own keys.
    const taken = event.altKey || event.ctrlKey || event.metaKey
      || event.target.matches(event.key === " " ? "select, button, summary" : "select");
    if (keys[event.key] && !taken) {
      event.preventDefault();
      keys[event.key]();
    }
  });
  addEventListener("hashchange", () => seek(kind.linked()));
  ["storage", "pageshow"].forEach(type => addEventListener(type, () => catchUp() && draw()));
  [upright, sideways].forEach(query => query.addEventListener("change", drawPicture));
  ["scroll", "resize", "toggle"].forEach(type => addEventListener(type, showCues, true));
  for (const cue of document.querySelectorAll(".more")) {
    cue.onclick = () => cue.parentNode.scrollBy(0, 0.8 * cue.parentNode.clientHeight);
  }
}

// If the pictures cannot be unpacked, the page stays as it is without scripts.
addEventListener("DOMContentLoaded", () => start().catch(failure => {
  document.documentElement.className = "";
  throw failure;
}));
