// Panels that refresh themselves: they lose nothing typed, keep no login alive, and say when they are stale.

import { TIME } from "./clock.js";

const trouble = document.getElementById("trouble");
// Each failing element with what it has to say. A message stays until that element's next success.
const failures = new Map();

// No answer at all, or only a proxy's.
const NO_SERVER = [0, 502, 503, 504];

const lastHeard = () => TIME.format(Date.parse(document.querySelector("[data-now]").dataset.now));
const inBackground = (element) => element.matches("[data-refresh]");

function edited(field) {
  if (field.options) return field.dataset.edited !== undefined;
  if (field.type === "checkbox" || field.type === "radio") return field.checked !== field.defaultChecked;
  return field.value !== field.defaultValue;
}

function inUse(panel) {
  const fields = [...panel.querySelectorAll("input, select, textarea")];
  return (
    fields.some((field) => field === document.activeElement || edited(field)) ||
    panel.querySelector("details[open], dialog[open], .dropdown-menu.show, .modal.show") !== null
  );
}

function explain({ status, responseText }, element) {
  if (NO_SERVER.includes(status)) return `The server has not answered since ${lastHeard()}. What you see may be out of date.`;
  if (inBackground(element)) return "Part of this page could not be refreshed, and may be out of date.";
  return responseText.startsWith("<") ? `The server answered with error ${status}.` : responseText;
}

document.addEventListener("change", ({ target }) => {
  if (target.options) target.dataset.edited = "";
});

document.addEventListener("htmx:configRequest", ({ detail }) => {
  if (inBackground(detail.elt)) detail.headers["Background-Refresh"] = "true";
});

document.addEventListener("htmx:beforeSwap", ({ detail }) => {
  if (inBackground(detail.requestConfig.elt) && inUse(detail.target)) detail.shouldSwap = false;
});

for (const failure of ["htmx:sendError", "htmx:timeout", "htmx:responseError"]) {
  document.addEventListener(failure, ({ detail }) => report(detail.elt, explain(detail.xhr, detail.elt)));
}
document.addEventListener("htmx:afterRequest", ({ detail }) => detail.successful && report(detail.elt, null));

function report(element, message) {
  failures.set(element, message);
  const current = [...failures].filter(([source, text]) => text && source.isConnected);
  failures.clear();
  current.forEach(([source, text]) => failures.set(source, text));
  trouble.textContent = current.at(-1)?.[1] ?? "";
  trouble.hidden = current.length === 0;
  document.body.classList.toggle("stale", current.some(([source]) => source.matches(".pulse")));
}

// A phone that wakes, or finds its network again, does not wait for the next poll.
const refresh = () => document.hidden || htmx.trigger(document.body, "refresh");
document.addEventListener("visibilitychange", refresh);
window.addEventListener("online", refresh);
window.addEventListener("offline", refresh);

// A page that the Back button brings out of the browser's memory may belong to a login that has ended.
window.addEventListener("pageshow", ({ persisted }) => {
  if (persisted) {
    document.body.hidden = true;
    location.reload();
  }
});
