@import partproof.text.Text
@import partproof.production.BuildChoice
@import partproof.web.http.Access
@param partproof.web.floor.DraftPage page
@param partproof.web.http.Visit visit
!{var fields = page.fields(); var refusal = page.refusal(); String address = "/api/v1/builds/draft?" + fields.query(BuildChoice.FIELDS); String replaces = fields.get("replaces");}
@template.builds.frame(visit = visit, title = Text.of("page.builds:draft.draft_record"), content = @`
  <div class="heading">
    <h1>${page.paper() == null ? Text.of("page.builds:draft.draft_record") : page.paper().title()}</h1>
    @if(page.paper() != null)
      <div class="actions"><a class="button" href="${address}&format=pdf">${Text.of("page.builds:draft.pdf")}</a>@template.common.export(address)</div>
    @endif
  </div>
  @if(!java.util.List.of("design", "from", "to", "run").contains(refusal.field()) && !refusal.message().isEmpty())
    @template.builds.refused(message = page.paper() == null || refusal.field().isEmpty() ? refusal.message() : Text.of("page.builds:draft.nothing_signed_form_foot"))
  @endif
  <form class="card" action="/builds/draft">
    <input type="hidden" name="replaces" value="${replaces}">
    <div class="fields">
      @if(replaces.isEmpty())@template.builds.field("design", Text.of("page.builds:draft.design"), Text.of("page.builds:draft.reels_events_name"), fields, refusal, java.util.List.copyOf(page.choices().designs().keySet()))@endif
      @template.builds.field("from", Text.of("page.builds:draft.placed_from"), Text.of("page.builds:draft.day_time_leave_out"), fields, refusal)
      @template.builds.field("to", Text.of("page.builds:draft.placed_until"), Text.of("page.builds:draft.day_time_leave_out_2"), fields, refusal)
      <div class="field">
        <label for="run">${Text.of("page.builds:draft.oven_run")}</label>
        <select id="run" name="run">@template.floor.runs(page.choices(), fields.get("run"))</select>
        <small>${Text.of("page.builds:draft.besides_any_reels_name")}</small>
        @template.builds.refused(refusal.at("run"))
      </div>
    </div>
    <button>${Text.of("page.builds:draft.update_draft")}</button>
  </form>
  @if(page.paper() != null)
    @template.builds.paper(paper = page.paper(), action = @`
      <h2>${replaces.isEmpty() ? Text.of("page.builds:draft.sign") : Text.of("page.builds:draft.sign_new_edition", replaces)}</h2>
      <div class="card" id="sign">
        @template.form.post(visit = visit, access = Access.SIGN_BUILDS, action = "/builds", submit = Text.of("page.builds:draft.sign_record"), fields = @`
          <p>${Text.of("page.builds:draft.you_sign_record_page")}</p>
          @for(String name : BuildChoice.FIELDS)<input type="hidden" name="${name}" value="${fields.get(name)}">@endfor
          <input type="hidden" name="version" value="${page.version()}">
          <div class="fields">
            @if(replaces.isEmpty())@template.builds.field("build", Text.of("page.builds:draft.name_build"), Text.of("page.builds:draft.such_work_order"), fields, refusal)@else@template.builds.refused(refusal.at("build"))@endif
            @template.builds.field("boards", Text.of("page.builds:draft.boards"), Text.of("page.builds:draft.optional"), fields, refusal)
            <div class="field">
              <label for="decision-field">${Text.of("page.builds:draft.decision")}</label>
              <select id="decision-field" name="decision" required>
                <option value=""></option>
                <option value="release" selected="${fields.get("decision").equals("release")}">${Text.of("page.builds:draft.release_boards")}</option>
                <option value="hold" selected="${fields.get("decision").equals("hold")}">${Text.of("page.builds:draft.hold_boards")}</option>
              </select>
              @template.builds.refused(refusal.at("decision"))
            </div>
          </div>
          @template.builds.field("reason", Text.of("page.builds:draft.reason"), Text.of("page.builds:draft.needed_hold_release_what"), fields, refusal)
          @if(visit.loggedIn())
            @template.form.password(name = "password", label = Text.of("page.builds:draft.password", visit.user()), fresh = false)
            @template.builds.refused(refusal.at("password"))
          @else
            @template.builds.field("name", Text.of("page.builds:draft.your_name"), Text.of("page.builds:draft.there_no_accounts_so"), fields, refusal)
          @endif
        `)
      </div>
    `)
  @endif
`)
