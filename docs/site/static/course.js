// A search result's excerpt is fetched from its page, which browsers forbid under file://.
if (location.protocol === "file:") DOCUMENTATION_OPTIONS.SHOW_SEARCH_SUMMARY = false;

// Tell course.css how many ems each table needs.
document.addEventListener("DOMContentLoaded", () => {
  for (const table of document.querySelectorAll(".cell_output table")) {
    table.style.width = "min-content";
    const ems = table.offsetWidth / parseFloat(getComputedStyle(table).fontSize);
    table.style.removeProperty("width");
    table.style.setProperty("--ems", 1.03 * ems);
  }
});
