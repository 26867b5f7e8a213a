@import partproof.text.Text
<%-- What project.js needs, and where it says how far it has come. --%>
<p id="sending" role="status"
  data-extensions="${partproof.project.ProjectUpload.EXTENSIONS}"
  data-fetched="${partproof.project.ProjectFiles.FETCHED_FOLDERS}"
  data-listing="${Text.of("page.project:sending.listing")}"
  data-sending="${Text.of("page.project:sending.sending")}"
  data-checking="${Text.of("page.project:sending.checking")}"
  data-nothing="${Text.of("page.project:sending.nothing")}"
  data-no-answer="${Text.of("page.project:sending.no_answer")}"></p>
<script type="module" src="/static/js/project.js"></script>
