// Predict hides each step until it has been guessed. Every verdict is looked up: nothing is solved here.
const DOUBLE_TAP_MILLIS = 600, DOUBLE_TAP_PIXELS = 30;
let predicting = false, lastPress = null;
// The steps whose node has been guessed right, and whose edge is now asked for.
let nodeFound = new Set();
// The index of each step's pick among its choices, or one of these. It is final once the step is closed.
const SKIPPED = -1, WATCHED = -2;
let picks = new Map(), closed = new Set();

const quizAt = index => predicting && !closed.has(index) ? steps[index].quiz : undefined;
const openQuiz = () => quizAt(current);
const choicesAt = index => nodeFound.has(index) ? steps[index].quiz.edges : steps[index].quiz.nodes;
const pickAt = index => picks.has(index) ? choicesAt(index)[picks.get(index)] : undefined;
const outcomeAt = index => predicting && closed.has(index) ? pickAt(index) : undefined;
const guessedNode = () => outcomeAt(current)?.at.length === 1 ? outcomeAt(current).at[0] : -1;
const questions = () => [...steps.keys()].filter(index => steps[index].quiz && kind.sameRound(index));
// A step that was watched while Predict was off was never asked, so it is no part of the score.
const asked = () => questions().filter(index => picks.get(index) !== WATCHED);
const countOf = verdict => questions().filter(index => outcomeAt(index)?.kind === verdict).length;
const guessed = () => questions().filter(outcomeAt).length;
const nextQuestion = () => questions().find(index => index > current && quizAt(index));
const places = () => JSON.parse(byId("guess").dataset.places);

function predictState() {
  return {predicting, nodeFound: [...nodeFound], picks: [...picks], closed: [...closed]};
}

function restoreAnswers(saved) {
  [nodeFound, picks, closed] = [new Set(saved.nodeFound), new Map(saved.picks), new Set(saved.closed)];
}

function giveUp(index) {
  picks.set(index, predicting ? SKIPPED : WATCHED);
  closed.add(index);
}

// A picture has the outcome of all the steps before it, so however it was reached, those can no longer be guessed.
function closeShown() {
  const shown = index => index === current ? !predicting : index < current && kind.givesAway(index);
  [...steps.keys()].filter(index => steps[index].quiz && !closed.has(index) && shown(index)).forEach(giveUp);
}

// An action on the question on show is dropped if another tab has got further with that question.
const unlessOvertaken = action => event => {
  const stage = () => [closed.has(current), nodeFound.has(current)].join(), before = stage();
  catchUp();
  if (stage() === before) action(event);
  else show(current);
};

function forgetAnswers() {
  catchUp();
  questions().forEach(index => [nodeFound, picks, closed].forEach(answers => answers.delete(index)));
  seek(questions()[0]);
  byId("choice").focus({preventScroll: true});
}

function summary() {
  const guesses = count => count === 1 ? "One guess" : count + " guesses";
  const total = asked().length, broke = countOf("FORBIDDEN"), dearer = countOf("WORSE"), skipped = total - guessed();
  if (!total) return "You have watched every step, so none is left to predict.";
  return `You predicted ${countOf("RIGHT")} of ${total} ${total === 1 ? "step" : "steps"} correctly.`
    + (skipped ? ` You skipped ${skipped}.` : "")
    + (broke ? ` ${guesses(broke)} broke a constraint: first see what is allowed.` : "")
    + (dearer ? ` ${guesses(dearer)} ${dearer === 1 ? "was" : "were"} allowed, but not the best: look for ${steps[questions()[0]].quiz.hint}.` : "");
}

function showPredict() {
  const quiz = openQuiz(), outcome = outcomeAt(current), judged = predicting && closed.has(current);
  const hadFocus = document.activeElement?.closest("#question, #outcome");
  document.body.classList.toggle("asking", Boolean(quiz));
  byId("outcome").hidden = !judged;
  byId("outcome").classList.toggle("wrong", Boolean(outcome) && outcome.kind !== "RIGHT");
  byId("verdict").replaceChildren();
  if (outcome) {
    add(byId("verdict"), "b", outcome.kind === "RIGHT" ? "Right." : "Not quite.");
    byId("verdict").append(" " + outcome.reason);
  }
  byId("next").textContent = kind.afterVerdict().text;
  byId("question").hidden = !quiz;
  if (quiz) fillQuestion(quiz);
  // The control that had the focus may just have been hidden. A second Enter must not erase the answers.
  const goesOn = judged && kind.afterVerdict().go !== forgetAnswers;
  if (hadFocus) byId(quiz ? "choice" : goesOn ? "next" : "words").focus({preventScroll: true});
}

function fillQuestion(quiz) {
  const onEdge = nodeFound.has(current), {text} = quiz.nodes.find(({at}) => at[0] === quiz.node);
  const bounds = quiz.bounds.map(bound => `, with ${bound.text}`).join("");
  byId("asked").textContent = `${kind.counter(asked().indexOf(current) + 1)} ${quiz.where} `
    + (onEdge ? "Pick it on the map, or from the list." : `Look for ${quiz.hint}.`);
  byId("prompt").textContent = onEdge ? `Yes, it is ${text}${bounds}. On which edge does it go?`
    : quiz.prompt + (quiz.edges.length ? " First pick the node, on the map or from the list, and press Check." : " Pick it on the map, or from the list.");
  byId("choice").replaceChildren(new Option(onEdge ? "The edge…" : "The node…", ""), ...choicesAt(current).map(choice => new Option(choice.text)));
  byId("choice").selectedIndex = 1 + (picks.get(current) ?? -1);
}

// Draws the pick of an open question, or the wrong guess of a closed one.
function markGuess() {
  const wrong = outcomeAt(current) && outcomeAt(current).kind !== "RIGHT";
  if (!byId("guess") || !(openQuiz() || wrong)) return;
  const at = places(), ends = pickAt(current)?.at ?? [], {node, bounds} = steps[current].quiz;
  const ring = each => `<circle r='12' cx='${at[each][0]}' cy='${at[each][1]}'/>`;
  const way = ends.length === 2 ? `<path d='M${at[ends[0]]} ${at[node]} ${at[ends[1]]}' stroke-dasharray='7'/>` : "";
  const [x, y] = ends.length ? [0, 1].map(axis => (at[ends[0]][axis] + at[ends.at(-1)][axis]) / 2) : [];
  const width = byId("guess").ownerSVGElement.ownerSVGElement.viewBox.baseVal.width;
  byId("guess").classList.toggle("wrong", Boolean(wrong));
  byId("guess").innerHTML = (nodeFound.has(current) ? (wrong ? "" : ring(node) + bounds.map(bound => ring(bound.node)).join("")) + way : ends.map(ring).join(""));
  const write = (text, left, top) => {
    const label = byId("guess").appendChild(document.createElementNS(byId("guess").namespaceURI, "text"));
    label.setAttribute("x", Math.max(40, Math.min(width - 40, left)));
    label.setAttribute("y", top);
    label.textContent = text;
  };
  if (wrong) write("your guess", x, y + (ends.length === 1 ? 28 : 5));
  else if (nodeFound.has(current)) bounds.forEach(bound => write(bound.text, at[bound.node][0], Math.max(14, at[bound.node][1] - 18)));
}

// The distance from a point to the line between two others, which are the same for a node.
function distance([x, y], [ax, ay], [bx, by]) {
  const dx = bx - ax, dy = by - ay;
  const along = Math.max(0, Math.min(1, ((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy) || 0));
  return Math.hypot(x - ax - along * dx, y - ay - along * dy);
}

function pick(index) {
  picks.set(current, index);
  byId("choice").selectedIndex = 1 + index;
  markGuess();
  remember();
}

// A finger is no exact pointer, so a tap picks whatever is nearest, and only Check commits to it.
function pickNearest(event) {
  lastPress = null;
  if (!openQuiz()) return;
  const {x, y} = new DOMPoint(event.clientX, event.clientY).matrixTransform(byId("picture").firstChild.getScreenCTM().inverse());
  const at = places(), away = choicesAt(current).map(choice => distance([x, y], at[choice.at[0]], at[choice.at.at(-1)]));
  const least = Math.min(...away), nearest = [...away.keys()].filter(index => away[index] < least + 1e-6);
  // Where several lie on top of each other, each tap takes the next of them.
  pick(nearest[(nearest.indexOf(picks.get(current)) + 1) % nearest.length]);
  // Upright, the button is docked, and scrolling would move the map under the finger.
  if (!upright.matches) byId("check").scrollIntoView({block: "nearest"});
}

function check() {
  const quiz = openQuiz(), choice = pickAt(current);
  if (!choice) return byId("choice").focus();
  if (!nodeFound.has(current) && choice.at[0] === quiz.node && quiz.edges.length) {
    nodeFound.add(current);
    picks.delete(current);
    seek(current);
    byId("question").scrollIntoView({block: "nearest"});
  } else {
    closeQuestion();
  }
}

function closeQuestion() {
  closed.add(current);
  seek(current);
  byId("outcome").scrollIntoView({block: "nearest"});
}

byId("check").onclick = unlessOvertaken(check);
byId("reveal").onclick = unlessOvertaken(() => {
  giveUp(current);
  closeQuestion();
});
// Each of these buttons gives way to another, which the second click of a double one must not press.
byId("words").addEventListener("click", event => {
  const pressed = event.detail > 0 && event.target.closest("button");
  if (pressed && lastPress && (event.detail > 1 || event.timeStamp - lastPress.timeStamp < DOUBLE_TAP_MILLIS)
    && Math.hypot(event.clientX - lastPress.clientX, event.clientY - lastPress.clientY) < DOUBLE_TAP_PIXELS) {
    event.stopPropagation();
  } else {
    lastPress = pressed ? event : null;
  }
}, true);
byId("choice").onkeydown = event => {
  if (event.key === "Enter") {
    event.preventDefault();
    if (!event.repeat) byId("check").click();
  }
};
// Enter that is held down would otherwise go from the list straight on to the next question.
byId("next").onkeydown = event => !event.repeat;
byId("next").onclick = () => kind.afterVerdict().go();
byId("again").onclick = forgetAnswers;
byId("choice").onchange = unlessOvertaken(() => pick(byId("choice").selectedIndex - 1));
byId("picture").onclick = unlessOvertaken(pickNearest);
