// The page of a lesson. Each article is a scene, whose sections are the steps of its walk, or else its questions.
const scenes = [...document.querySelectorAll("article")].map(article => ({
  told: article.querySelector(".told"),
  after: article.querySelector(".after"),
  needed: Number(article.dataset.needed),
  answers: JSON.parse(article.dataset.answers),
  sections: [...article.querySelectorAll("section")].map(section => sections.indexOf(section)),
}));
const sceneOf = index => scenes.find(each => each.sections.includes(index));
const scene = () => sceneOf(current);
const goalMet = () => countOf("RIGHT") >= scene().needed;
const walking = () => !scene().needed && current < scene().sections.at(-1);

// A scene of questions is entered at the first that is open, or at the answer that ended it.
function entrance(target, atEnd = false) {
  if (!target.needed) return target.sections.at(atEnd ? -1 : 0);
  const met = target.sections.filter(index => outcomeAt(index)?.kind === "RIGHT").length >= target.needed;
  return (met ? undefined : target.sections.find(quizAt)) ?? target.sections.findLast(outcomeAt) ?? target.sections[0];
}

function turn(by) {
  const target = scenes[scenes.indexOf(scene()) + by];
  if (!scene().needed && scene().sections.includes(current + by)) seek(current + by);
  else if (target) seek(entrance(target, by < 0));
}

const kind = {
  prepare() {
    predicting = true;
    scenes.forEach(({told, after}, number) => {
      byId("told").append(told);
      byId("after").append(after);
      byId("scenes").append(new Option(`${number + 1}. ${told.querySelector("h2").textContent}`));
    });
    byId("told").hidden = byId("after").hidden = false;
    byId("scenes").onchange = event => seek(entrance(scenes[event.target.selectedIndex]));
  },
  show() {
    const {after, needed} = scene(), number = scenes.indexOf(scene()), done = needed ? goalMet() : !walking();
    scenes.forEach(each => each.told.hidden = each.after.hidden = each !== scene());
    after.querySelectorAll(".conclusion").forEach(conclusion => conclusion.hidden = !done);
    if (needed) {
      after.querySelector(".goal").classList.toggle("met", done);
      after.querySelector(".standing").textContent = done ? "✓ Done." : `${countOf("RIGHT")} of ${needed} so far.`;
    }
    byId("score").textContent = `${number + 1} of ${scenes.length}`;
    byId("scenes").selectedIndex = number;
    const answerNext = walking() && sections[current + 1].dataset.step === "answer";
    byId("forward").textContent = answerNext ? "Answer" : walking() ? "Next step" : done ? "Next" : "Skip";
    byId("forward").classList.toggle("main", done || walking());
    byId("forward").disabled = scene() === scenes.at(-1) && !walking();
    byId("back").disabled = number === 0 && (Boolean(needed) || current === 0);
    byId("next").classList.toggle("main", !done);
  },
  // Within a scene the words have been read, so the picture comes first.
  arrive(before) {
    if (sceneOf(before) === scene()) (upright.matches ? figure : byId("words")).scrollIntoView({block: upright.matches ? "start" : "nearest"});
  },
  counter: number => `Question ${number}.` + (goalMet() ? "" : ` You need ${scene().needed - countOf("RIGHT")} more right.`),
  sameRound: index => scene().sections.includes(index),
  givesAway: index => kind.sameRound(index) || scene().answers.includes(scenes.indexOf(sceneOf(index))),
  afterVerdict: () => nextQuestion()
    ? {text: goalMet() ? "One more question" : "Next question", go: () => seek(nextQuestion())}
    : {text: "Start these questions again", go: forgetAnswers},
  link: () => `scene=${scenes.indexOf(scene()) + 1}&step=${sections[current].dataset.step}`,
  linked() {
    const wanted = new URLSearchParams(location.hash.slice(1)), target = scenes[wanted.get("scene") - 1] ?? scenes[0];
    return target.sections.find(index => sections[index].dataset.step === wanted.get("step")) ?? entrance(target);
  },
  back: () => turn(-1),
  forward: () => turn(1),
  keys: {End: () => seek(entrance(scenes.at(-1), true)), Home: () => seek(entrance(scenes[0]))},
  pause() {},
  rushing: () => false,
};
