// The shop floor: a scan always reaches the scan field, and what is shown stays current.

const scan = document.getElementById("scan");
// Scanners send a label's separators as these control keys, which a text field would drop.
const CONTROL_KEYS = { "]": "␝", "^": "␞", 6: "␞", d: "␄" };
const LABEL_START = /(>?\[\)>|\{(pbn|pc):|https?:\/\/[^/ ]+\/reels\/)$/i;

if (scan) {
  // A tablet's own keyboard would cover the page, so it comes only when the field is tapped.
  scan.inputMode = "none";
  scan.addEventListener("pointerdown", () => (scan.inputMode = "text"));
  window.addEventListener("pageshow", () => (scan.value = ""));
  if (!document.querySelector("[autofocus]")) scan.focus({ preventScroll: true });

  document.addEventListener("keydown", (event) => {
    const typing = event.target.closest("input:not([type=checkbox]), .field select");
    const plain = /^[^ /]$/.test(event.key) && !event.ctrlKey && !event.metaKey;
    // Otherwise the scanner's Enter would press whichever button was tapped last.
    if (!typing && plain) scan.focus({ preventScroll: true });
    if (event.target !== scan || !/^(]\w\w)?>?\[\)>/.test(scan.value)) return;
    // AltGr, which some layouts need for a plain ], arrives as Ctrl with Alt.
    const control = event.ctrlKey && !event.altKey;
    const separator = event.key === "F8" ? "␝" : control && CONTROL_KEYS[event.key.toLowerCase()];
    if (separator) {
      event.preventDefault();
      scan.value += separator;
    }
  });

  // A label that is scanned into another field would be recorded as a design or a reason.
  document.addEventListener("input", ({ target }) => {
    const start = target !== scan && LABEL_START.exec(target.value);
    if (!start) return;
    target.value = target.value.slice(0, start.index);
    scan.value = start[0];
    scan.focus();
  });

  // A text field would turn pasted line ends into spaces, which part numbers hold too.
  scan.addEventListener("paste", (event) => {
    event.preventDefault();
    const text = event.clipboardData.getData("text").trim().replace(/\r?\n/g, "␝");
    scan.setRangeText(text, scan.selectionStart, scan.selectionEnd, "end");
  });
}

const REFRESH_MS = 20000;
const live = document.querySelector("[data-live]");

async function refresh() {
  const stale = document.getElementById("stale");
  try {
    const answer = await fetch(live.dataset.live, { signal: AbortSignal.timeout(REFRESH_MS) });
    const fresh = new DOMParser().parseFromString(await answer.text(), "text/html");
    live.replaceChildren(...fresh.querySelector("[data-live]").childNodes);
    stale.hidden = true;
  } catch {
    stale.hidden = false;
  }
}

if (live) {
  setInterval(() => document.hidden || refresh(), REFRESH_MS);
  document.addEventListener("visibilitychange", () => document.hidden || refresh());
  window.addEventListener("pageshow", (event) => event.persisted && refresh());
}

for (const button of document.querySelectorAll("[data-print]")) {
  button.hidden = false;
  button.addEventListener("click", () => window.print());
}
