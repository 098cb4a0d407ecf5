
"use strict";
const byId = id => document.getElementById(id);
const sections = [...document.querySelectorAll("section")];
const phone = matchMedia("(max-width: 700px) and (orientation: portrait)");
const MILLIS_A_WORD = 250;
let pieces = [], pictures = [], current = 0, timer = 0, linking = 0;

function draw() {
  const differences = pictures[2 * current + (phone.matches ? 1 : 0)];
  if (differences) {
    let number = 0;
    byId("picture").innerHTML = differences.map(difference => pieces[number += difference]).join("");
  }
}

function show(index) {
  sections[current].hidden = true;
  current = Math.max(0, Math.min(sections.length - 1, index));
  sections[current].hidden = false;
  byId("scrub").value = current;
  draw();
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

function play() {
  go(current + 1 < sections.length ? current + 1 : 0);
  if (current + 1 === sections.length) return pause();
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
  const bytes = Uint8Array.from(atob(byId("pictures").textContent), letter => letter.charCodeAt(0));
  [pieces, pictures] = await new Response(new Response(bytes).body.pipeThrough(new DecompressionStream("gzip"))).json();
  draw();
}

const toggle = () => timer ? pause() : play();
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
byId("speed").onchange = event => event.target.blur();
byId("speed").value = sections.length > 60 ? "1000" : "0";
addEventListener("keydown", event => {
  const ownKey = event.altKey || event.ctrlKey || event.metaKey || event.target === byId("speed");
  if (keys[event.key] && !ownKey) {
    event.preventDefault();
    keys[event.key]();
  }
});
// Else Space would also press the button that has the focus.
addEventListener("keyup", event => event.key === " " && event.preventDefault());
addEventListener("hashchange", followLink);
phone.addEventListener("change", draw);
followLink();
unpack().catch(() => byId("picture").textContent = "This browser is too old to show the pictures.");
