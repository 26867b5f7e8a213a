@param partproof.web.http.Visit visit
@param String action
@param String what
@template.form.post(visit = visit, access = partproof.web.http.Access.EDIT_OFFERS, action = action, submit = "Remove", primary = false, fields = @`<input type="hidden" name="remove" value="${what}">`)
