@import partproof.text.Text
@import partproof.view.Links
@param partproof.web.parts.PartPage page
!{var table = partproof.view.part.VariantTable.of(page.part());}
<h2>${Text.of("page.parts:variants.variants")} <span class="aside">${table.sheet().variants().size()}</span></h2>
@if(page.needsVariant())<p class="notice">${Text.of("page.parts:variants.choose_variant_see_pins")}</p>@endif
<div id="variants" class="variants" tabindex="0" role="region" aria-label="${Text.of("page.parts:variants.variants")}">
  <table>
    <thead><tr><th>${Text.of("page.parts:variants.number")}</th><th>${Text.of("page.parts:variants.package")}</th>@for(var key : table.keys())<th>${key.label()}</th>@endfor</tr></thead>
    <tbody>
      @for(var variant : table.sheet().variants())
        <tr aria-current="${table.isChosen(variant) ? "true" : null}">
          <th scope="row"><a class="number" href="${Links.part(variant.mpn() + "@" + page.part().revision())}">${variant.mpn()}</a></th>
          <td>${table.packageOf(variant)}</td>
          @for(var key : table.keys())<td class="figure">${table.cell(variant, key)}</td>@endfor
        </tr>
      @endfor
    </tbody>
  </table>
</div>
