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

function recall() {
  const copies = [attempt(() => JSON.parse(localStorage.getItem(STORED))), history.state].filter(copy => copy?.key === STORED);
  const newest = copies.sort((a, b) => b.version - a.version)[0] ?? {};
  version = newest.version ?? 0;
  return newest;
}

function remember(later = false) {
  const state = {key: STORED, version: ++version, current, ...predictState()};
  const write = () => {
    attempt(() => localStorage.setItem(STORED, JSON.stringify(state)));
    // In a frame with srcdoc the address cannot be changed, though the state can.
    attempt(() => history.replaceState(state, "", "#" + kind.link()) ?? true) ?? attempt(() => history.replaceState(state, ""));
  };
  clearTimeout(linking);
  if (later) linking = setTimeout(write, 400);
  else write();
}
