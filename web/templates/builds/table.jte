@import partproof.text.Text
@import partproof.text.Message
@import partproof.view.Links
@import partproof.view.production.BuildList
@param java.util.List<partproof.production.Build> builds
@param partproof.moisture.SiteSettings site
@param boolean ofLot
<table class="stack" id="builds">
  <thead><tr><th>${Text.of("page.builds:table.build")}</th><th>${Text.of("page.builds:table.design")}</th><th>${Text.of("page.builds:table.boards")}</th><th>${Text.of("page.builds:table.built", site.zone().getId())}</th><th>${Text.of("page.builds:table.lots")}</th><th>${Text.of("page.builds:table.state")}</th>@if(ofLot)<th>${Text.of("page.builds:table.lot_today")}</th>@endif</tr></thead>
  <tbody>
    @for(var build : builds)
      <tr>
        <th scope="row">@if(build.id() != null)<a href="/builds/${build.id()}">${BuildList.name(build)}</a>@elseif(build.design().isEmpty())${BuildList.name(build)}@else<a href="/builds/draft?design=${Links.encode(build.design())}">${Text.of("page.builds:table.review_sign")}</a>@endif</th>
        <td data-label="${Text.of("page.builds:table.design")}">${BuildList.design(build)}</td>
        <td data-label="${Text.of("page.builds:table.boards")}">${build.signOff() == null ? null : build.signOff().boards()}</td>
        <td class="wide">${BuildList.period(build, site)}</td>
        <td class="wide" data-label="${Text.of("page.builds:table.lots")}">@for(String lot : build.lots())<a href="/reels/lots?lot=${Links.encode(lot)}">${lot}</a> @endfor<small>${Message.list(build.reels()).text()}</small></td>
        <td class="wide">${BuildList.state(build)}</td>
        @if(ofLot)<td>@if(build.lotVerdict() != null)@template.common.verdict(build.lotVerdict())@else${Text.of("page.builds:table.reel_been_corrected_since")}@endif</td>@endif
      </tr>
    @endfor
  </tbody>
</table>
