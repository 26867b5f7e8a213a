package partproof.render.draw;

import gg.jte.Content;

/** A drawing, or a template's content, under a title. The caption says how to read it. */
public record Picture(String title, Content body, String caption) {}
