package partproof.pixel.controller.advice;

import java.util.stream.Stream;

/** A firmware that settings can be suggested for. */
public interface Firmware {
  /** As {@code suggest --for} takes it. */
  String label();

  /** As its makers spell it. */
  String title();

  /** The settings that it offers on the aim's chips, the plainest first. */
  Stream<Draft> drafts(TargetSignal aim);
}
