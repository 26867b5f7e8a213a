@param java.util.List<partproof.render.draw.Picture> pictures
@if(!pictures.isEmpty())
  <div class="pictures">
    @for(var picture : pictures)
      <figure class="card">
        <h3>${picture.title()}</h3>
        ${picture.body()}
        <figcaption>${picture.caption()}</figcaption>
      </figure>
    @endfor
  </div>
@endif
