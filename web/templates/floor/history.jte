@import partproof.text.Text
@import partproof.view.Links
@param partproof.web.floor.ReelPage page
!{var reel = page.reel().reel(); var site = page.reel().site();}
<table class="stack history" id="history">
  <thead><tr><th>${Text.of("page.floor:history.no")}</th><th>${Text.of("page.floor:history.time")}</th><th>${Text.of("page.floor:history.entry")}</th><th>${Text.of("page.floor:history.remarks")}</th><th>${Text.of("page.floor:history.entered")}</th><th>${Text.of("page.floor:history.actions")}</th></tr></thead>
  <tbody>
    @for(int index = reel.history().size() - 1; index >= 0; index--)
      !{var entry = reel.history().get(index); var event = entry.event(); boolean mended = reel.correctionOf(entry).isPresent();}
      <tr class="${mended ? "void" : null}">
        <th scope="row">${entry.id()}</th>
        <td class="figure">${site.show(entry.time())}</td>
        <td class="wide">@if(event == null)${entry.describe()}@else<strong>${event.building("", null).describe()}</strong> @template.floor.build(event, page.choices())@endif</td>
        <td class="wide note">@for(String remark : reel.remarks(entry))<div>${remark}</div>@endfor</td>
        <td class="note"><small>${Text.of("page.floor:history.by", site.show(entry.stamp().when()), entry.stamp().who())}</small></td>
        <td class="note">@if(!mended && (event != null || entry.data() != null))<a class="button" href="${Links.reel(reel.id())}/${event == null ? "data" : "events/" + entry.id()}">${Text.of("page.floor:history.correct")}</a>@endif</td>
      </tr>
    @endfor
  </tbody>
</table>
