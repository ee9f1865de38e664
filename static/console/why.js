// An amount opens its explanation over the page. Without this script, its link leads to the same as a page.
const dialog = document.getElementById("why");
const content = document.getElementById("why-content");
const back = dialog.querySelector("[data-back]");
// The addresses that led to what is shown, and those that will once the server has answered.
let trail = [];
let wanted = [];

function show(addresses) {
  wanted = addresses;
  htmx.trigger(content, "htmx:abort");
  htmx.ajax("GET", addresses.at(-1), { source: content, target: content });
}

const linkTo = (address, part) => part.querySelector(`a.why[href="${CSS.escape(address)}"]`);

document.addEventListener("click", (event) => {
  const link = event.target.closest("a.why");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey || link.closest(".explanation-page")) return;
  event.preventDefault();
  show([...(dialog.open ? trail : []), link.getAttribute("href")]);
});

content.addEventListener("htmx:afterSwap", () => {
  const left = trail[wanted.length];
  trail = wanted;
  back.hidden = trail.length < 2;
  dialog.querySelector("[data-own-page]").href = trail.at(-1);
  if (!dialog.open) dialog.showModal();
  ((left && linkTo(left, content)) || content.querySelector("h2")).focus();
});

// The page's own message about the trouble would be hidden behind the dialog.
for (const failure of ["htmx:sendError", "htmx:timeout", "htmx:responseError"]) {
  content.addEventListener(failure, () => dialog.close());
}

back.addEventListener("click", () => show(trail.slice(0, -1)));

dialog.addEventListener("keydown", ({ key }) => key === "Backspace" && !back.hidden && back.click());

dialog.addEventListener("click", ({ target }) => {
  if (target === dialog || target.closest("[data-close]")) dialog.close();
});

// A panel may have been refreshed meanwhile, and with it the link to which the browser would go back.
dialog.addEventListener("close", () => {
  const main = document.getElementById("main");
  if (!main.contains(document.activeElement)) linkTo(trail[0], main)?.focus({ preventScroll: true });
  trail = [];
});
