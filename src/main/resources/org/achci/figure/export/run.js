// The page of one run: it can be played and scrubbed, and Predict is switched on and off.
const MILLIS_A_WORD = 250;
// The terms that each step explains. They stand apart from its words, so that a phone has the picture in between.
let terms = [];
let timer = 0, scrubbing = false;

function pause() {
  clearTimeout(timer);
  timer = 0;
  byId("play").textContent = "Play";
}

function play() {
  show(current + 1 < sections.length ? current + 1 : 0);
  if (current + 1 === sections.length || openQuiz()) return seek(current);
  const words = (sections[current].textContent + (terms[current]?.textContent ?? "")).split(" ").length;
  timer = setTimeout(play, Number(byId("speed").value) || MILLIS_A_WORD * words);
  byId("play").textContent = "Pause";
}

const togglePlay = () => timer ? seek(current) : play();

// Switching off keeps the answers, and steps back from an open question, whose answer would otherwise be on show.
function togglePredict() {
  catchUp();
  const index = openQuiz() ? current - 1 : current;
  predicting = !predicting;
  // The step on show has been seen, so the first question is the next, or else the first that is open.
  seek(predicting ? nextQuestion() ?? questions().find(quizAt) ?? questions().at(-1) + 1 : index);
  if (predicting) byId(openQuiz() ? "choice" : "words").focus({preventScroll: true});
}

const kind = {
  prepare() {
    terms = sections.map(section => section.querySelector(".terms"));
    byId("after").append(...terms.filter(Boolean));
    byId("after").hidden = false;
    byId("predict").hidden = !steps.some(step => step.quiz);
    byId("predict").onclick = togglePredict;
    byId("play").onclick = togglePlay;
    byId("speed").value = sections.length > 60 ? "1000" : "0";
    byId("scrub").max = sections.length - 1;
    byId("scrub").oninput = event => {
      scrubbing = true;
      seek(Number(event.target.value));
      scrubbing = false;
      announce();
    };
  },
  show() {
    const step = sections[current].dataset.step;
    const skipped = asked().filter(index => closed.has(index) && !outcomeAt(index)).length;
    terms.forEach((each, index) => each?.toggleAttribute("hidden", index !== current || Boolean(openQuiz())));
    byId("scrub").value = current;
    byId("scrub").setAttribute("aria-valuetext", step === "compare" ? "Compare" : "Step " + step);
    byId("predict").setAttribute("aria-pressed", predicting);
    byId("score").textContent = guessed() ? `${countOf("RIGHT")} of ${guessed()} right` + (skipped ? `,\n${skipped} skipped` : "") : "";
    byId("result").hidden = !predicting || current <= questions().at(-1);
    byId("summary").textContent = byId("result").hidden ? "" : summary();
  },
  arrive() {},
  counter: number => `Question ${number} of ${asked().length}.`,
  sameRound: () => true,
  givesAway: () => true,
  afterVerdict: () => ({text: nextQuestion() ? "Next question" : "Finish", go: () => seek(nextQuestion() ?? questions().at(-1) + 1)}),
  link: () => "step=" + sections[current].dataset.step,
  // A step that was not sampled leads to the next that was.
  linked() {
    const wanted = location.hash.match(/\d+|compare/)?.[0] ?? 0;
    return sections.findIndex(({dataset}) => dataset.step === "compare" || Number(dataset.step) >= Number(wanted));
  },
  back: () => seek(current - 1),
  forward: () => seek(current + 1),
  keys: {" ": togglePlay},
  pause,
  rushing: () => scrubbing || (timer !== 0 && byId("speed").value !== "0"),
};
