package partproof.pixel.bench.capture;

import java.util.List;

/**
 * One frame, kept to be looked at.
 *
 * @param number counted from 1
 * @param startNanos since the recording began
 * @param begun whether the recording holds the rest before it, so that its first bit is known
 * @param hex its first whole bytes
 * @param pulses its first few
 */
record Frame(
    long number,
    double startNanos,
    long bits,
    boolean begun,
    boolean lit,
    String hex,
    List<CaptureRead.Pulse> pulses) {}
