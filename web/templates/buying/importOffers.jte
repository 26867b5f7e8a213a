@import partproof.text.Text
@import partproof.web.http.Access
@param partproof.web.bulk.BulkOffersPage page
@param partproof.web.http.Visit visit
!{var result = page.result();}
!{var form = page.form();}
@template.layout(visit = visit, title = Text.of("page.buying:import_offers.import_offers"), content = @`
  <h1>${Text.of("page.buying:import_offers.import_offers")}</h1>
  <p class="lede">${Text.of("page.buying:import_offers.price_list_distributor_order")}</p>
  @template.buying.importForm(visit = visit, access = Access.EDIT_OFFERS, action = "/import/offers", form = form, store = result == null || form.stored() ? "" : Text.of("page.buying:import_offers.store", result.changes().size()), fields = @`
    @template.form.file(label = Text.of("page.buying:import_offers.price_list"), hint = Text.of("page.buying:import_offers.workbook_csv_part_price"), held = form.held())
    @template.form.encoding(held = form.held())
    <div class="fields">
      @template.form.text(name = "supplier", label = Text.of("page.buying:import_offers.supplier"), value = form.stored() ? "" : page.options().supplier(), hint = Text.of("page.buying:import_offers.where_file_names_none"))
      @template.form.text(name = "currency", label = Text.of("page.buying:import_offers.currency"), value = form.stored() ? "" : page.options().currency(), hint = Text.of("page.buying:import_offers.where_file_names_none"), choices = java.util.List.of("CNY", "EUR", "USD"))
    </div>
    <p><label class="tick"><input type="checkbox" name="skip-unknown" value="yes" checked="${page.options().skipUnknown()}"> ${Text.of("page.buying:import_offers.skip_unknown_parts")}</label></p>
    <p><label class="tick"><input type="checkbox" name="replace" value="yes" checked="${!form.stored() && page.options().replace()}"> ${Text.of("page.buying:import_offers.drop_breaks_moq_lead")}</label></p>
  `)
  @if(result != null)
    @if(form.stored())
      <p class="notice" role="status">${Text.of("page.buying:import_offers.stored", result.changes().size())} <a href="/quote">${Text.of("page.buying:import_offers.quote_bom")}</a></p>
    @else
      <h2>${Text.of("page.buying:import_offers.preview")} <span class="aside">${result.summary()}</span></h2>
    @endif
    @for(String warning : result.warnings())<p class="notice">${warning}</p>@endfor
    @if(!result.notRead().isEmpty())<p class="notice">${Text.of("page.buying:import_offers.not_read", result.notRead())}</p>@endif
    @if(page.shown().size() < result.changes().size())<p class="faint">${Text.of("page.buying:import_offers.offers_shown", page.shown().size(), result.changes().size())}</p>@endif
    <table class="stack">
      <thead><tr><th>${Text.of("page.buying:import_offers.part")}</th><th>${Text.of("page.buying:import_offers.supplier")}</th><th>${Text.of("page.buying:import_offers.order_code")}</th><th>${Text.of("page.buying:import_offers.price_one")}</th><th>${Text.of("page.buying:import_offers.moq")}</th><th>${Text.of("page.buying:import_offers.lead_time")}</th><th>${Text.of("page.buying:import_offers.change")}</th></tr></thead>
      <tbody>
        @for(var change : page.shown())
          !{var offer = change.after();}
          <tr>
            <th scope="row" class="wide"><a href="${partproof.web.buying.BuyingPage.address(change.mpn(), change.hasSheet())}#offers">${change.mpn()}</a></th>
            <td data-label="${Text.of("page.buying:import_offers.supplier")}">${offer.supplier()}</td>
            <td data-label="${Text.of("page.buying:import_offers.order_code")}">${offer.orderCode()}</td>
            <td data-label="${Text.of("page.buying:import_offers.price_one")}">${offer.describePrices()} ${offer.currency()}</td>
            <td data-label="${Text.of("page.buying:import_offers.moq")}">${offer.describeMinimum()}</td>
            <td data-label="${Text.of("page.buying:import_offers.lead_time")}">${offer.describeLeadTime()}</td>
            <td data-label="${Text.of("page.buying:import_offers.change")}">${change.describe()}</td>
          </tr>
        @endfor
      </tbody>
    </table>
  @endif
`)
