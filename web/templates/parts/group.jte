@import partproof.web.http.Html
@import partproof.text.Text
@import partproof.part.Keys
@import partproof.render.Words
@param partproof.web.parts.PartPage page
@param partproof.web.parts.PartPage.Group group
<section class="group">
  <h3 id="${group.id()}">${group.name()}</h3>
  <table class="stack parameters">
    <thead><tr><th>${Text.of("page.parts:group.parameter")}</th><th>${Text.of("page.parts:group.value_conditions")}</th><th>${Text.of("page.parts:group.evidence")}</th><th>${Text.of("page.parts:group.status")}</th></tr></thead>
    @for(var parameter : group.parameters())
      !{var info = Keys.info(parameter.key());}
      !{var bench = page.bench().results().get(parameter.key());}
      <tbody id="${parameter.key()}" data-names="${parameter.key()} ${info.chineseName()} ${group.name()}">
        <tr>
          <th scope="rowgroup" class="wide" title="${parameter.key()} · ${info.chineseName()}" rowspan="${parameter.readings().size() + parameter.superseded().size() + (bench == null ? 0 : 1)}">
            ${info.name()}
            !{var life = partproof.part.FloorLife.beside(page.part().sheet(), parameter.key());}
            @if(life.isPresent())<small>${Html.of("page.parts:group.floor_life_force", life.get().describe())}</small>@endif
            @if(page.inConflict(parameter))<a class="tag conflict" href="#findings">${Text.of("page.parts:group.conflict")}</a>@endif
          </th>
          @template.parts.reading(page, parameter.reading(), parameter, "")
          <td>
            <span class="status ${parameter.isReviewed() ? parameter.status().label() : ""}">${parameter.standing()}</span>
            @if(parameter.stamp() != null)<small>${parameter.stamp().who()}, ${Words.time(parameter.stamp().when())}</small>@endif
          </td>
        </tr>
        @for(var reading : parameter.alternatives())
          <tr>
            @template.parts.reading(page, reading, parameter, Text.of("page.parts:group.or"))
            <td><span class="status">${Text.of("page.parts:group.alternative")}</span></td>
          </tr>
        @endfor
        @for(var reading : parameter.superseded())
          <tr class="superseded">
            @template.parts.reading(page, reading, parameter, Text.of("page.parts:group.was"))
            <td><span class="status">${Text.of("page.parts:group.superseded")}</span></td>
          </tr>
        @endfor
        @if(bench != null)
          <tr>
            <td class="value"><span class="faint">${Text.of("page.parts:group.bench")}</span> <span class="figure">${bench.measured()}</span></td>
            <td class="wide source"><a href="/bench/runs/${bench.run().id()}">${bench.run().title().text()}</a> <span class="faint">${bench.run().operator()}, ${Words.time(bench.run().stamp().when())}</span></td>
            <td><span class="status">${Text.of("page.parts:group.result")}</span></td>
          </tr>
        @endif
      </tbody>
    @endfor
  </table>
</section>
