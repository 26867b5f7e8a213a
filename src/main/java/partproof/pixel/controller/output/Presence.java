package partproof.pixel.controller.output;

/** How many strips an output stands for when the program runs. */
public enum Presence {
  ONE,
  /** It is set up under a condition, or only in some builds. */
  ONE_OR_NONE,
  /** Its pin is known only at run time, so a loop or more calls may set up others like it. */
  ONE_OR_MORE
}
