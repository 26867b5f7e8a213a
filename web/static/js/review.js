// The review page. The selection moves at once, and decisions are sent one after another behind it.

import { addCutOuts } from "./cutouts.js";
import { words } from "./words.js";
import { highlight, markAll, scrollSheet, zoom } from "./marks.js";

const root = document.getElementById("review");
const values = document.getElementById("values");
const editor = document.getElementById("editor");
const message = document.getElementById("message");
const { part, user } = root.dataset;

let key;
let readingIndex = 0;
let editedVersion;
let editedReading;
let queue = Promise.resolve();
let waiting = 0;
/** The decision that was refused as implausible. Making it again says that one is sure. */
let doubted;

const items = () => [...values.querySelectorAll(".item")];
/** Single pins are passed over while they are folded away. */
const unfolded = () => items().filter((each) => !each.closest("details:not([open])"));
const item = () => items().find((each) => each.dataset.key === key);
const readings = () => [...(item()?.querySelectorAll(".reading") ?? [])];
const version = () => values.querySelector("[data-version]").dataset.version;
const clamp = (index, list) => Math.max(0, Math.min(list.length - 1, index));
const neighbour = (step) => unfolded()[clamp(unfolded().indexOf(item()) + step, unfolded())]?.dataset.key;
/** A correction or rejection is about the variants of the reading that is shown. */
const meant = () => readings()[readingIndex]?.dataset.number ?? "";

function choose(newKey, index = 0, scroll = true) {
  key = newKey;
  readingIndex = clamp(index, readings());
  values.querySelectorAll(".chosen, .shown").forEach((each) => each.classList.remove("chosen", "shown"));
  item()?.classList.add("chosen");
  item()?.closest("details")?.setAttribute("open", "");
  readings()[readingIndex]?.classList.add("shown");
  highlight(readings()[readingIndex], scroll);
  if (editor.hidden) item()?.focus({ preventScroll: true });
  if (scroll) item()?.scrollIntoView({ block: "nearest" });
}

function chooseAt(element) {
  const owner = element.closest(".item");
  choose(owner.dataset.key, [...owner.querySelectorAll(".reading")].indexOf(element.closest(".reading")));
}

function showPlaces() {
  const all = [...values.querySelectorAll(".reading")];
  markAll(all, chooseAt);
  addCutOuts(all);
}

function say(text, isError = false) {
  message.textContent = text;
  message.hidden = !text;
  message.classList.toggle("error", isError);
}

async function refresh(follow) {
  const response = await fetch(`/review-values/${part}`);
  if (!response.ok) throw new Error(response.statusText);
  const fresh = new DOMParser().parseFromString(await response.text(), "text/html");
  values.replaceChildren(...fresh.body.childNodes);
  showPlaces();
  choose(item() ? key : neighbour(0), readingIndex, false);
  if (follow) item()?.scrollIntoView({ block: "nearest" });
}

function enqueue(task) {
  waiting++;
  root.ariaBusy = "true";
  queue = queue
    .then(task)
    .catch(() => say(words.reload, true))
    .finally(() => (root.ariaBusy = String(--waiting > 0)));
}

async function post(resource, fields) {
  const response = await fetch(`/api/v1/${resource}/${part}`, {
    method: "POST",
    headers: { "X-CSRF-Token": document.querySelector("meta[name=csrf]").content },
    body: new URLSearchParams(fields),
  });
  return response.json();
}

/** The version is the one on screen when the person decided, not when the request goes out. */
function decide(fields, seen = version(), stored = () => {}) {
  const signature = JSON.stringify(fields);
  const sure = doubted === signature;
  doubted = undefined;
  if (!waiting) say("");
  enqueue(async () => {
    const answer = await post("reviews", { ...fields, version: seen, sure });
    if (answer.error) say(answer.error, true);
    else if (!message.classList.contains("error")) say(answer.history[0]?.summary ?? "");
    if (answer.code === "implausible") doubted = signature;
    await refresh(true);
    if (answer.code === "conflict") editedVersion = version();
    if (!answer.error) stored();
    else if (fields.key && editor.hidden) choose(fields.key);
  });
}

function decideAndGoOn(action, more = {}) {
  const { value, pinout } = item()?.dataset ?? {};
  if (root.dataset.locked) return;
  if (pinout && action === "confirm") decide({ action: "confirm_pinout", key, reading: pinout });
  else if (value !== undefined) decide({ action, key, ...more });
  else return;
  choose(neighbour(1));
}

function openEditor(from) {
  if (root.dataset.locked || from?.dataset.pinout) return;
  editor.reset();
  const { key = "", value = "", conditions = "" } = from?.dataset ?? {};
  editor.elements.key.value = key;
  const shown = (from && readings()[readingIndex]?.dataset) ?? {};
  editor.elements.value.value = shown.own ?? value;
  editor.elements.conditions.value = shown.own ? (shown.conditions ?? "") : conditions;
  editedReading = from && { key, reading: meant() };
  editedVersion = version();
  editor.hidden = false;
  const field = from ? editor.elements.value : editor.elements.key;
  field.focus();
  field.select();
}

function closeEditor(next = key) {
  editor.hidden = true;
  choose(next, next === key ? readingIndex : 0);
}

editor.addEventListener("submit", (event) => {
  event.preventDefault();
  if (editor.ariaBusy === "true") return;
  const fields = Object.fromEntries(new FormData(editor));
  const next = fields.key === key ? neighbour(1) : fields.key;
  editor.ariaBusy = "true";
  const reading = editedReading?.key === fields.key ? editedReading.reading : "";
  decide({ action: "correct", ...fields, reading }, editedVersion, () => closeEditor(next));
  enqueue(() => (editor.ariaBusy = "false"));
});

const commands = {
  confirm: () => decideAndGoOn("confirm"),
  reject: () => decideAndGoOn("reject", { reading: meant() }),
  pick: ({ reading }) => item()?.querySelector(`[data-reading="${reading}"]`) && decideAndGoOn("pick", { reading }),
  confirmAll: () => decide({ action: "confirm_all" }),
  edit: () => openEditor(item()),
  add: () => openEditor(),
  close: () => closeEditor(),
  undo: ({ change }) =>
    enqueue(async () => {
      const own = [...values.querySelectorAll("[data-change]")].find((button) => button.dataset.by === user);
      const id = change ?? own?.dataset.change;
      if (!id) return say(words.nothingToUndo);
      const answer = await post("reviews", { action: "undo", change: id });
      const undone = answer.history?.find((each) => String(each.id) === id);
      say(answer.error ?? `${words.undone} ${undone.summary}`, !undone);
      await refresh(false);
      if (undone && !change) choose(undone.keys[0]);
    }),
  extract: () =>
    enqueue(async () => {
      say(words.readingSheet);
      const answer = await post("extractions", {});
      const changes = answer.changes?.map((change) => change.summary).join("\n");
      say(answer.error ?? `${words.extractedAgain}\n${changes || words.unchanged}`, Boolean(answer.error));
      await refresh(false);
    }),
};

const keys = {
  j: () => choose(neighbour(1)),
  k: () => choose(neighbour(-1)),
  l: () => choose(key, readingIndex + 1),
  h: () => choose(key, readingIndex - 1),
  n: () => scrollSheet(1),
  p: () => scrollSheet(-1),
  z: () => {
    zoom();
    choose(key, readingIndex);
  },
  c: commands.confirm,
  e: commands.edit,
  x: commands.reject,
  v: commands.add,
  u: commands.undo,
  A: commands.confirmAll,
};
const onAValue = { ArrowDown: keys.j, ArrowUp: keys.k, ArrowRight: keys.l, ArrowLeft: keys.h };

document.addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return;
  // A key that is held down must not decide a run of values, or vouch for an implausible one.
  const decides = event.target.closest("input") ? /^Enter$/ : /^[cxu1-9]$/i;
  if (event.repeat && decides.test(event.key)) return event.preventDefault();
  if (event.key === "Escape" && !editor.hidden) return closeEditor();
  if (event.target.closest("input, #editor")) return;
  // Caps Lock must not turn a stray "a" into confirming everything.
  const letter = event.shiftKey ? event.key.toUpperCase() : event.key.toLowerCase();
  const command = /^[1-9]$/.test(event.key)
    ? () => commands.pick({ reading: event.key })
    : (keys[letter] ?? (values.contains(event.target) ? onAValue[event.key] : undefined));
  if (command) {
    event.preventDefault();
    command({});
  }
});

document.addEventListener("click", (event) => {
  // The first click of a double click moves the selection on, so the second would decide the next value.
  if (event.detail > 1) return;
  // A button of the chosen value acts on the reading that is shown, and must not move off it.
  const keepsReading = event.target.closest(".item.chosen > .actions");
  if (event.target.closest(".item") && !keepsReading) chooseAt(event.target);
  const button = event.target.closest("[data-command]");
  if (button) commands[button.dataset.command](button.dataset);
});

const asked = new URLSearchParams(location.search);
showPlaces();
key = asked.get("value");
choose(item() ? key : neighbour(0), (Number(asked.get("reading")) || 1) - 1, !location.hash);
