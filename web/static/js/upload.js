// A file field offers files or a folder, never both, so this button switches it for one choice.
export function offerFolder() {
  const input = document.getElementById("file");
  const button = document.getElementById("choose-folder");
  let forFolder = false;

  button.hidden = false;
  button.addEventListener("click", () => {
    forFolder = true;
    input.click();
  });
  input.addEventListener("click", () => {
    input.webkitdirectory = forFolder;
    forFolder = false;
  });
}

offerFolder();
