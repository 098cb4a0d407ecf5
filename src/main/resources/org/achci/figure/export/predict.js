// Predict hides each step until it has been guessed. Every verdict is looked up: nothing is solved here.
let predicting = false;
// The steps whose node has been guessed right, and whose edge is now asked for.
const nodeFound = new Set();
// The choice that ended each step's question, or null if the answer was just shown.
const outcomes = new Map();

const quizAt = index => predicting && !outcomes.has(index) ? steps[index].quiz : undefined;
const openQuiz = () => quizAt(current);
const choices = () => nodeFound.has(current) ? openQuiz().edges : openQuiz().nodes;
const picked = () => choices()[byId("choice").selectedIndex - 1];
const guessedNode = () => outcomes.get(current)?.at.length === 1 ? outcomes.get(current).at[0] : -1;
const countOf = kind => [...outcomes.values()].filter(choice => choice?.kind === kind).length;
const answered = () => [...outcomes.values()].filter(Boolean).length;
const places = () => JSON.parse(byId("guess").dataset.places);

function summary() {
  const guesses = count => count === 1 ? "One guess" : count + " guesses";
  const broke = countOf("FORBIDDEN"), dearer = countOf("WORSE"), {hint} = steps.find(step => step.quiz).quiz;
  return `You predicted ${countOf("RIGHT")} of ${answered()} ${answered() === 1 ? "step" : "steps"} correctly.`
    + (broke ? ` ${guesses(broke)} broke a constraint: first see what is allowed.` : "")
    + (dearer ? ` ${guesses(dearer)} ${dearer === 1 ? "was" : "were"} allowed, but not the best: look for ${hint}.` : "");
}

function showPredict() {
  const quiz = openQuiz(), outcome = outcomes.get(current);
  const hadFocus = document.activeElement?.closest("#question, #outcome");
  const pastLast = !steps.slice(current).some(step => step.quiz);
  document.body.classList.toggle("asking", Boolean(quiz));
  byId("predict").setAttribute("aria-pressed", predicting);
  byId("score").textContent = answered() ? `${countOf("RIGHT")} of ${answered()} right` : "";
  byId("summary").hidden = !(pastLast && answered());
  byId("summary").textContent = byId("summary").hidden ? "" : summary();
  byId("outcome").hidden = !outcomes.has(current);
  byId("outcome").classList.toggle("wrong", Boolean(outcome) && outcome.kind !== "RIGHT");
  byId("verdict").replaceChildren();
  if (outcome) {
    add(byId("verdict"), "b", outcome.kind === "RIGHT" ? "Right." : "Not quite.");
    byId("verdict").append(" " + outcome.reason);
  }
  byId("next").textContent = nextQuestion() >= 0 ? "Next question" : "Finish";
  byId("question").hidden = !quiz;
  if (quiz) fillQuestion(quiz);
  // The control that had the focus may just have been hidden.
  if (hadFocus) byId(quiz ? "choice" : outcomes.has(current) ? "next" : "words").focus({preventScroll: true});
}

function fillQuestion(quiz) {
  const onEdge = nodeFound.has(current), {text} = quiz.nodes.find(({at}) => at[0] === quiz.node);
  byId("asked").textContent = `Step ${sections[current].dataset.step}. `
    + (onEdge ? "Pick it on the map, or from the list." : `Look for ${quiz.hint}.`);
  byId("prompt").textContent = onEdge ? `Yes, it is ${text}. On which edge does it go?`
    : quiz.prompt + (quiz.edges.length ? " First pick the node, on the map or from the list." : " Pick it on the map, or from the list.");
  byId("choice").replaceChildren(new Option(onEdge ? "The edge…" : "The node…", ""), ...choices().map(choice => new Option(choice.text)));
}

function markGuess() {
  const at = places(), ends = picked()?.at ?? [];
  const ring = node => `<circle r='10' cx='${at[node][0]}' cy='${at[node][1]}'/>`;
  byId("guess").innerHTML = !nodeFound.has(current) ? ends.map(ring).join("")
    : ring(openQuiz().node) + (ends.length ? `<path d='M${at[ends[0]]} ${at[openQuiz().node]} ${at[ends[1]]}' stroke-dasharray='7'/>` : "");
}

// The distance from a point to the line between two others, which are the same for a node.
function distance([x, y], [ax, ay], [bx, by]) {
  const dx = bx - ax, dy = by - ay;
  const along = Math.max(0, Math.min(1, ((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy) || 0));
  return Math.hypot(x - ax - along * dx, y - ay - along * dy);
}

// A finger is no exact pointer, so a tap picks whatever is nearest, and only Check commits to it.
function pickAt(event) {
  if (!openQuiz()) return;
  const {x, y} = new DOMPoint(event.clientX, event.clientY).matrixTransform(byId("picture").firstChild.getScreenCTM().inverse());
  const at = places(), away = choices().map(choice => distance([x, y], at[choice.at[0]], at[choice.at.at(-1)]));
  const least = Math.min(...away), nearest = [...away.keys()].filter(index => away[index] < least + 1e-6);
  // Where several lie on top of each other, each tap takes the next of them.
  byId("choice").selectedIndex = 1 + nearest[(nearest.indexOf(byId("choice").selectedIndex - 1) + 1) % nearest.length];
  markGuess();
}

function check(event) {
  event.preventDefault();
  const quiz = openQuiz(), choice = picked();
  if (!choice) return;
  if (!nodeFound.has(current) && choice.at[0] === quiz.node && quiz.edges.length) nodeFound.add(current);
  else outcomes.set(current, choice);
  seek(current);
}

function nextQuestion() {
  return steps.findIndex((step, index) => index > current && quizAt(index));
}

byId("predict").onclick = () => {
  predicting = !predicting;
  nodeFound.clear();
  outcomes.clear();
  // The step on show has been seen, so the first question is the next, or else the run's first.
  seek(!predicting ? current : nextQuestion() >= 0 ? nextQuestion() : steps.findIndex(step => step.quiz));
  if (predicting) byId("choice").focus({preventScroll: true});
};
byId("next").onclick = () => seek(nextQuestion() >= 0 ? nextQuestion() : steps.findLastIndex(step => step.quiz) + 1);
byId("reveal").onclick = () => {
  outcomes.set(current, null);
  seek(current);
};
byId("question").onsubmit = check;
byId("choice").onchange = markGuess;
byId("picture").onclick = pickAt;
