// Keeps the page of a bench run up to date, and goes to the report when it is filed.
import { words } from "./words.js";

const INTERVAL_MS = 400;

async function update() {
  const answer = await fetch(location.href).catch(() => null);
  const shown = document.getElementById("live");
  // A load balancer answers for a server that has gone, and the next try may reach another.
  if (answer === null || answer.status >= 500) {
    shown.textContent = words.noAnswer;
    setTimeout(update, 4 * INTERVAL_MS);
    return;
  }
  const fresh = new DOMParser().parseFromString(await answer.text(), "text/html");
  const latest = fresh.getElementById("live");
  if (latest === null) {
    location.replace(answer.url);
    return;
  }
  // A question that has not changed is left alone, so that no click is lost.
  if (shown.textContent !== latest.textContent) shown.replaceChildren(...latest.childNodes);
  setTimeout(update, INTERVAL_MS);
}

setTimeout(update, INTERVAL_MS);
