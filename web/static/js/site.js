// Conveniences only: every page works without scripts.

import { words } from "./words.js";

document.addEventListener("keydown", (event) => {
  const typing = event.target.closest("input, textarea, select");
  if (event.key === "/" && !typing && !event.ctrlKey && !event.metaKey) {
    event.preventDefault();
    document.getElementById("find").focus();
  }
});

// Shows that a form is on its way, and keeps a double click from filing it twice.
const DOUBLE_CLICK_MS = 1500;
for (const form of document.querySelectorAll("form[method=post]")) {
  const progress = form.querySelector("progress");
  let sentAt = -Infinity;
  form.addEventListener("submit", (event) => {
    if (event.timeStamp - sentAt < DOUBLE_CLICK_MS) {
      event.preventDefault();
      return;
    }
    sentAt = event.timeStamp;
    progress.hidden = false;
    if (form.closest("[data-download]")) onDownload(() => (progress.hidden = true));
  });
  window.addEventListener("pageshow", () => (progress.hidden = true));
}

// A quick answer can put the next page's button under the second click of a double click.
document.addEventListener("click", (event) => {
  if (event.detail > 1 && event.target.closest("form[method=post] button")) event.preventDefault();
});

// A browser may keep a whole page in memory for Back, and its user may have logged out since.
if (document.querySelector("meta[name=csrf]").content) {
  window.addEventListener("pageshow", (event) => {
    if (!event.persisted) return;
    document.body.replaceChildren();
    location.reload();
  });
}

// No event tells a page that a download has started, so the server sets a cookie.
const DOWNLOAD_POLL_MS = 200;
function onDownload(started) {
  document.cookie = "partproof-download=; Path=/; Max-Age=0";
  const timer = setInterval(() => {
    if (document.cookie.includes("partproof-download=1")) {
      clearInterval(timer);
      started();
    }
  }, DOWNLOAD_POLL_MS);
}

// The server hangs up on an oversized upload, and a browser would show that as a network error.
for (const input of document.querySelectorAll("input[data-max-bytes]")) {
  input.addEventListener("change", () => {
    const limit = Number(input.dataset.maxBytes);
    const bytes = [...input.files].reduce((sum, file) => sum + file.size, 0);
    const tooMany = input.files.length > Number(input.dataset.maxFiles);
    input.setCustomValidity(
      bytes > limit ? words.sizeLimit.replace("#", limit / 2 ** 20)
        : tooMany ? words.fileLimit.replace("#", input.dataset.maxFiles) : "");
  });
}

// A large catalogue does not fit in a list of choices, so the list follows what is typed.
const TYPING_PAUSE_MS = 200;
for (const input of document.querySelectorAll("input[data-more-parts]")) {
  let timer;
  input.addEventListener("input", () => {
    clearTimeout(timer);
    timer = setTimeout(async () => {
      const typed = input.value;
      const q = `"${typed.replaceAll('"', "")}"`;
      const answer = await fetch("/api/v1/parts?" + new URLSearchParams({ q, limit: 20 }));
      if (!answer.ok) return;
      const { items } = await answer.json();
      if (input.value === typed) input.list.replaceChildren(...items.map(({ mpn }) => new Option("", mpn)));
    }, TYPING_PAUSE_MS);
  });
}

// Only a report's own page zooms its plot, since the address tells which run it is.
if (location.pathname.startsWith("/reports/") && document.querySelector("svg.profile")) import("./profile.js");
