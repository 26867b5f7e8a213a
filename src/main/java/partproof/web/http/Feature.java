package partproof.web.http;

/** A group of routes that belong together. */
public interface Feature {
  void addTo(Routes routes);
}
