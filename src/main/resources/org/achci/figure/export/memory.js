// Keeps the place and the answers through a reload, a Back and a later visit.
// A frame or a private window may refuse storage, so the history entry has a copy, and either may fail.
const STORED = "achci-" + document.body.dataset.key;
let version = 0, linking = 0;

function attempt(action) {
  try {
    return action();
  } catch {
    return null;
  }
}

const stored = () => attempt(() => JSON.parse(localStorage.getItem(STORED)));

// The answers are the newest of any tab, but a tab that is reloaded keeps its own place.
function recall() {
  const copies = [history.state, stored()].filter(copy => copy?.key === STORED);
  const newest = [...copies].sort((a, b) => b.version - a.version)[0] ?? {};
  version = newest.version ?? 0;
  return {...newest, current: copies[0]?.current, predicting: copies[0]?.predicting};
}

// Takes over what another tab has answered meanwhile, and returns whether it has stored anything.
// This comes before each change, since a tab that was asleep has not been told.
function catchUp() {
  const theirs = stored();
  if (!(theirs?.version > version)) return false;
  version = theirs.version;
  restoreAnswers(theirs);
  return true;
}

function remember(later = false) {
  const state = {key: STORED, version: ++version, current, ...predictState()};
  attempt(() => localStorage.setItem(STORED, JSON.stringify(state)));
  // In a frame with srcdoc the address cannot be changed, though the state can.
  const write = () =>
    attempt(() => history.replaceState(state, "", "#" + kind.link()) ?? true) ?? attempt(() => history.replaceState(state, ""));
  clearTimeout(linking);
  if (later) linking = setTimeout(write, 400);
  else write();
}
