// Copies a letter. If the browser refuses, the text is left selected for Ctrl+C.

import { words } from "./words.js";

for (const letter of document.querySelectorAll(".letter")) {
  const text = letter.querySelector("pre");
  const button = letter.querySelector("button");
  button.hidden = false;
  button.addEventListener("click", async () => {
    getSelection().selectAllChildren(text);
    try {
      await navigator.clipboard.writeText(text.textContent);
      button.textContent = words.copied;
    } catch {
      button.textContent = words.pressCopy;
    }
  });
}
