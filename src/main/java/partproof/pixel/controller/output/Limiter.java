package partproof.pixel.controller.output;

/**
 * Firmware that dims the pixels to keep its estimate of the current under a limit.
 *
 * @param pixelMilliamps what it takes one pixel at full white to draw
 * @param additive whether it takes white to draw the sum of the colours
 * @param pixels how many share the limit
 * @param standbyMilliamps what it sets aside for the controller and for dark pixels
 */
public record Limiter(
    double limitMilliamps,
    double pixelMilliamps,
    boolean additive,
    int pixels,
    double standbyMilliamps) {}
