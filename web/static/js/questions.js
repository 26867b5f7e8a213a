// Copies a letter. If the browser refuses, the text is left selected for Ctrl+C.

for (const letter of document.querySelectorAll(".letter")) {
  const text = letter.querySelector("pre");
  const button = letter.querySelector("button");
  button.hidden = false;
  button.addEventListener("click", async () => {
    getSelection().selectAllChildren(text);
    try {
      await navigator.clipboard.writeText(text.textContent);
      button.textContent = "Copied";
    } catch {
      button.textContent = "Press Ctrl+C";
    }
  });
}
