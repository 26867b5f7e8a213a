@import partproof.text.Text
<%-- The sentences of the pages' scripts. A script puts its own figure in place of a #. --%>
<meta id="words"
  data-no-answer="${Text.of("page.site:script_words.no_answer")}"
  data-whole-run="${Text.of("page.site:script_words.whole_run")}"
  data-zoom-help="${Text.of("page.site:script_words.zoom_help")}"
  data-copied="${Text.of("page.site:script_words.copied")}"
  data-press-copy="${Text.of("page.site:script_words.press_copy")}"
  data-reload="${Text.of("page.site:script_words.reload")}"
  data-nothing-to-undo="${Text.of("page.site:script_words.nothing_to_undo")}"
  data-reading-sheet="${Text.of("page.site:script_words.reading_sheet")}"
  data-unchanged="${Text.of("page.site:script_words.unchanged")}"
  data-tick-parts="${Text.of("page.site:script_words.tick_parts")}"
  data-undone="${Text.of("page.site:script_words.undone")}"
  data-extracted-again="${Text.of("page.site:script_words.extracted_again")}"
  data-size-limit="${Text.of("page.site:script_words.size_limit")}"
  data-file-limit="${Text.of("page.site:script_words.file_limit")}">
