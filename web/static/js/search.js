// Keeps ticks across pages and searches, in the order of ticking: the first is the original.
import { words } from "./words.js";

const form = document.getElementById("results");
const STORE = "ticked parts";
let ticked = JSON.parse(sessionStorage.getItem(STORE) ?? "[]");

function show() {
  sessionStorage.setItem(STORE, JSON.stringify(ticked));
  for (const box of form.querySelectorAll("[name=part]")) box.checked = ticked.includes(box.value);
  document.getElementById("compare").disabled = ticked.length < 2;
  document.getElementById("ticked").textContent = ticked.join(", ") || words.tickParts;
}

if (form) {
  form.addEventListener("change", ({ target }) => {
    ticked = ticked.filter((part) => part !== target.value);
    if (target.checked) ticked.push(target.value);
    show();
  });
  form.addEventListener("reset", () => {
    ticked = [];
    show();
  });
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    location.assign("/compare?" + new URLSearchParams(ticked.map((part) => ["part", part])));
  });
  show();
}
