// Light or dark: as chosen in this browser, or else as the system has it. It runs before the first paint.

{
  const system = matchMedia("(prefers-color-scheme: dark)");

  const apply = () => {
    const choice = localStorage.getItem("theme") ?? "system";
    const dark = choice === "dark" || (choice !== "light" && system.matches);
    document.documentElement.dataset.bsTheme = dark ? "dark" : "light";
    for (const button of document.querySelectorAll("[data-theme-choice]")) {
      button.setAttribute("aria-pressed", button.dataset.themeChoice === choice);
    }
  };

  document.addEventListener("click", ({ target }) => {
    const button = target.closest("[data-theme-choice]");
    if (!button) return;
    localStorage.setItem("theme", button.dataset.themeChoice);
    apply();
  });
  document.addEventListener("DOMContentLoaded", apply);
  window.addEventListener("storage", apply);
  system.addEventListener("change", apply);
  apply();
}
