// Keeps the page of a running import up to date, and reloads it at the end to ask for part numbers.
import { words } from "./words.js";

const INTERVAL_MS = 500;

async function update() {
  const answer = await fetch(location.href).catch(() => null);
  // A load balancer answers for a server that has gone, and the next try may reach another.
  if (answer === null || answer.status >= 500) {
    document.getElementById("tally").textContent = words.noAnswer;
    setTimeout(update, 4 * INTERVAL_MS);
    return;
  }
  const fresh = new DOMParser().parseFromString(await answer.text(), "text/html");
  const bar = fresh.getElementById("bar");
  if (bar === null || bar.value === bar.max) {
    location.reload();
    return;
  }
  document.getElementById("bar").value = bar.value;
  for (const id of ["tally", "files"]) {
    const [shown, latest] = [document.getElementById(id), fresh.getElementById(id)];
    if (shown.textContent !== latest.textContent) shown.replaceChildren(...latest.childNodes);
  }
  setTimeout(update, INTERVAL_MS);
}

setTimeout(update, INTERVAL_MS);
