// Sentences come from the server, in the reader's language.
export const words = document.getElementById("words").dataset;
