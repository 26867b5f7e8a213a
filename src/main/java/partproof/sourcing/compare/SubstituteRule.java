package partproof.sourcing.compare;

/** Compares a substitute with its original in one respect. */
@FunctionalInterface
public interface SubstituteRule {
  Assessment assess(Pair pair);
}
