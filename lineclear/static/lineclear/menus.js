// The header's menus work without this. It only shuts them, as people expect a menu to shut.
function shutMenus(except) {
  for (const menu of document.querySelectorAll(".site-menu[open]")) {
    if (!menu.contains(except)) menu.open = false;
  }
}

document.addEventListener("click", (event) => shutMenus(event.target));
document.addEventListener("focusin", (event) => shutMenus(event.target));
document.addEventListener("keydown", (event) => {
  if (event.key !== "Escape") return;
  event.target.closest(".site-menu")?.querySelector("summary").focus();
  shutMenus(null);
});
