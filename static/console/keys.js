// The keyboard: "/" or Ctrl-K goes to the search box, arrows go through what it found, and Escape leaves it.

const finder = document.querySelector(".finder");
const box = finder.querySelector("input");

document.addEventListener("keydown", (event) => {
  const typing = event.target.closest("input, select, textarea");
  const command = event.ctrlKey || event.metaKey;
  if (command ? event.key !== "k" : event.key !== "/" || typing) return;
  event.preventDefault();
  box.focus();
  box.select();
});

finder.addEventListener("keydown", (event) => {
  if (event.key === "Escape") return document.getElementById("main").focus({ preventScroll: true });
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step) return;
  event.preventDefault();
  const stops = [box, ...finder.querySelectorAll("a")];
  stops.at((stops.indexOf(document.activeElement) + step) % stops.length).focus();
});

// Safari does not focus a link that is clicked, which would close the list under the pointer.
finder.querySelector(".finds").addEventListener("mousedown", (event) => event.preventDefault());
