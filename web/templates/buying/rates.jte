@import partproof.text.Text
@import java.util.List
@import partproof.render.Words
@import partproof.web.http.Access
@param partproof.web.buying.RatesPage page
@param partproof.web.http.Visit visit
!{var refusal = page.refusal(); var usual = List.of("CNY", "EUR", "USD");}
@template.layout(visit = visit, title = Text.of("page.buying:rates.exchange_rates"), content = @`
  <h1>${Text.of("page.buying:rates.exchange_rates")}</h1>
  <p class="lede">${Text.of("page.buying:rates.quotes_comparisons_convert_only")}</p>
  <div class="card narrow">
    @template.form.post(visit = visit, access = Access.EDIT_OFFERS, action = "/rates", submit = Text.of("page.buying:rates.add_rate"), error = refusal.general(), fields = @`
      <div class="fields">
        @template.form.text(name = "from", label = Text.of("page.buying:rates.from"), value = page.field("from"), hint = Text.of("page.buying:rates.code_such_eur"), choices = usual, error = refusal.at("from"))
        @template.form.text(name = "to", label = Text.of("page.buying:rates.to"), value = page.field("to"), hint = Text.of("page.buying:rates.code_such_usd"), choices = usual, error = refusal.at("to"))
        @template.form.text(name = "rate", label = Text.of("page.buying:rates.rate"), value = page.field("rate"), hint = Text.of("page.buying:rates.if_eur_worth_usd"), inputmode = "decimal", error = refusal.at("rate"))
        @template.form.text(name = "date", label = Text.of("page.buying:rates.date"), value = page.field("date"), hint = Text.of("page.buying:rates.such_empty_means_today"), error = refusal.at("date"))
      </div>
    `)
  </div>
  @if(!page.rates().all().isEmpty())
    <table class="stack">
      <thead><tr><th>${Text.of("page.buying:rates.rate")}</th><th></th><th>${Text.of("page.buying:section.entered")}</th><th></th></tr></thead>
      <tbody>
        @for(var saved : page.rates().all())
          <tr>
            <th scope="row" class="wide">${saved.rate().describe()}</th>
            <td>${page.rates().isInUse(saved) ? Text.of("page.buying:rates.use") : Text.of("page.buying:rates.superseded")}</td>
            <td data-label="${Text.of("page.buying:section.entered")}" class="faint">${Text.of("page.buying:section.by", Words.time(saved.stamp().when()), saved.stamp().who())}</td>
            <td>@template.buying.remove(visit, "/rates", String.valueOf(saved.id()))</td>
          </tr>
        @endfor
      </tbody>
    </table>
  @endif
`)
