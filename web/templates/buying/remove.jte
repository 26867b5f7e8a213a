@import partproof.text.Text
@param partproof.web.http.Visit visit
@param String action
@param String what
@template.form.post(visit = visit, access = partproof.web.http.Access.EDIT_OFFERS, action = action, submit = Text.of("page.buying:remove.remove"), primary = false, fields = @`<input type="hidden" name="remove" value="${what}">`)
