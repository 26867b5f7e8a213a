@import partproof.text.Text
<%-- Form reads it, for every file of the form. --%>
@param partproof.web.http.HeldFiles.Held held
@template.form.text(name = "encoding", label = Text.of("options:encoding"), value = held == null ? "" : held.encoding(), choices = java.util.List.of("UTF-8", "GB18030", "Big5", "windows-1252"), hint = Text.of("page.form:encoding.optional_text_file_name"))
