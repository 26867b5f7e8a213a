package partproof.part;

import java.util.List;

/**
 * Names one parameter of a part. {@code keys.tsv} describes them all; those that code names have a
 * constant here.
 *
 * @param id as JSON and the database have it, such as {@code timing.t0h}
 */
public record Key(String id) {
  public static final Key MPN = new Key("mpn");
  public static final Key VENDOR = new Key("vendor");
  public static final Key REVISION = new Key("revision");
  public static final Key DATE = new Key("date");
  public static final Key CATEGORY = new Key("category");
  public static final Key KIND = new Key("kind");
  public static final Key COMPLIANCE_ROHS = new Key("compliance.rohs");
  public static final Key PACKAGE_NAME = new Key("package.name");
  public static final Key PACKAGE_PINS = new Key("package.pins");
  public static final Key PACKAGE_LENGTH = new Key("package.length");
  public static final Key PACKAGE_WIDTH = new Key("package.width");
  public static final Key PACKAGE_HEIGHT = new Key("package.height");
  public static final Key PACKAGE_PADS = new Key("package.pads");
  public static final Key PACKING_REEL_QUANTITY = new Key("packing.reel_quantity");
  public static final Key RATING_SUPPLY = new Key("rating.supply");
  public static final Key RATING_INPUT_VOLTAGE = new Key("rating.input_voltage");
  public static final Key RATING_OUTPUT_CURRENT = new Key("rating.output_current");
  public static final Key RATING_OPERATING_TEMP = new Key("rating.operating_temp");
  public static final Key RATING_STORAGE_TEMP = new Key("rating.storage_temp");
  public static final Key RATING_ESD = new Key("rating.esd");
  public static final Key ELECTRICAL_SUPPLY = new Key("electrical.supply");
  public static final Key ELECTRICAL_STATED_SUPPLY = new Key("electrical.stated_supply");
  public static final Key ELECTRICAL_VIH = new Key("electrical.vih");
  public static final Key ELECTRICAL_VIL = new Key("electrical.vil");
  public static final Key ELECTRICAL_ENABLE_LEVEL = new Key("electrical.enable_level");
  public static final Key ELECTRICAL_VOH = new Key("electrical.voh");
  public static final Key ELECTRICAL_VOL = new Key("electrical.vol");
  public static final Key ELECTRICAL_CHANNEL_CURRENT = new Key("electrical.channel_current");
  public static final Key ELECTRICAL_STATED_CHANNEL_CURRENT =
      new Key("electrical.stated_channel_current");
  public static final Key ELECTRICAL_QUIESCENT_CURRENT = new Key("electrical.quiescent_current");
  public static final Key ELECTRICAL_PWM_FREQUENCY = new Key("electrical.pwm_frequency");
  public static final Key OUTPUT_VOLTAGE = new Key("output.voltage");
  public static final Key OUTPUT_CURRENT = new Key("output.current");
  public static final Key OUTPUT_DROPOUT = new Key("output.dropout");
  public static final Key OUTPUT_DRIVE = new Key("output.drive");
  public static final Key OUTPUT_REFERENCE = new Key("output.reference");
  public static final Key DESIGN_INPUT_CAPACITOR = new Key("design.input_capacitor");
  public static final Key DESIGN_OUTPUT_CAPACITOR = new Key("design.output_capacitor");
  public static final Key DESIGN_OUTPUT_CAPACITOR_TYPE = new Key("design.output_capacitor_type");
  public static final Key TRANSISTOR_POLARITY = new Key("transistor.polarity");
  public static final Key TRANSISTOR_VOLTAGE = new Key("transistor.voltage");
  public static final Key TRANSISTOR_CURRENT = new Key("transistor.current");
  public static final Key TRANSISTOR_THRESHOLD = new Key("transistor.threshold");
  public static final Key TRANSISTOR_TYPE = new Key("transistor.type");
  public static final Key TRANSISTOR_ON_RESISTANCE = new Key("transistor.on_resistance");
  public static final Key TRANSISTOR_GAIN = new Key("transistor.gain");
  public static final Key DIODE_TYPE = new Key("diode.type");
  public static final Key DIODE_RECOVERY_TIME = new Key("diode.recovery_time");
  public static final Key DIODE_REVERSE_VOLTAGE = new Key("diode.reverse_voltage");
  public static final Key DIODE_FORWARD_CURRENT = new Key("diode.forward_current");
  public static final Key DIODE_FORWARD_VOLTAGE = new Key("diode.forward_voltage");
  public static final Key PASSIVE_RESISTANCE = new Key("passive.resistance");
  public static final Key PASSIVE_CAPACITANCE = new Key("passive.capacitance");
  public static final Key PASSIVE_INDUCTANCE = new Key("passive.inductance");
  public static final Key PASSIVE_VOLTAGE = new Key("passive.voltage");
  public static final Key PASSIVE_TOLERANCE = new Key("passive.tolerance");
  public static final Key PASSIVE_DIELECTRIC = new Key("passive.dielectric");
  public static final Key SWITCHING_DELAY = new Key("switching.delay");
  public static final Key TIMING_T0H = new Key("timing.t0h");
  public static final Key TIMING_T0L = new Key("timing.t0l");
  public static final Key TIMING_T1H = new Key("timing.t1h");
  public static final Key TIMING_T1L = new Key("timing.t1l");
  public static final Key TIMING_PERIOD = new Key("timing.period");
  public static final Key TIMING_RESET = new Key("timing.reset");
  public static final Key TIMING_DATA_RATE = new Key("timing.data_rate");
  public static final Key PROTOCOL_COLOR_ORDER = new Key("protocol.color_order");
  public static final Key PROTOCOL_BITS_PER_PIXEL = new Key("protocol.bits_per_pixel");
  public static final Key OPTICAL_VIEWING_ANGLE = new Key("optical.viewing_angle");
  public static final Key MSL_LEVEL = new Key("msl.level");
  public static final Key MSL_FLOOR_LIFE = new Key("msl.floor_life");
  public static final Key MSL_USE_WITHIN = new Key("msl.use_within");
  public static final Key MSL_SHELF_LIFE = new Key("msl.shelf_life");
  public static final Key MSL_RESEAL_WITHIN = new Key("msl.reseal_within");
  public static final Key MSL_TIME_ON_PASTE = new Key("msl.time_on_paste");
  public static final Key MSL_BETWEEN_PASSES = new Key("msl.between_passes");
  public static final Key MSL_CARD_USE = new Key("msl.card.use");
  public static final Key MSL_CARD_BAKE = new Key("msl.card.bake");
  public static final Key MSL_CARD_RETURN = new Key("msl.card.return");
  public static final Key STORAGE_TEMP = new Key("storage.temp");
  public static final Key STORAGE_HUMIDITY = new Key("storage.humidity");
  public static final Key STORAGE_OPEN_HUMIDITY = new Key("storage.open_humidity");
  public static final Key BAKE_TEMP = new Key("bake.temp");
  public static final Key BAKE_TIME = new Key("bake.time");
  public static final Key BAKE_HUMIDITY = new Key("bake.humidity");
  public static final Key BAKE_MANDATORY = new Key("bake.mandatory");
  public static final Key BAKE_LEFTOVERS = new Key("bake.leftovers");
  public static final Key BAKE_BULK_TEMP = new Key("bake_bulk.temp");
  public static final Key BAKE_BULK_TIME = new Key("bake_bulk.time");
  public static final Key REFLOW_PEAK = new Key("reflow.peak");
  public static final Key REFLOW_TIME_AT_PEAK = new Key("reflow.time_at_peak");
  public static final Key REFLOW_LIQUIDUS = new Key("reflow.liquidus");
  public static final Key REFLOW_TIME_ABOVE_LIQUIDUS = new Key("reflow.time_above_liquidus");
  public static final Key REFLOW_SOAK_TEMP = new Key("reflow.soak_temp");
  public static final Key REFLOW_SOAK_TIME = new Key("reflow.soak_time");
  public static final Key REFLOW_RAMP_UP = new Key("reflow.ramp_up");
  public static final Key REFLOW_RAMP_DOWN = new Key("reflow.ramp_down");
  public static final Key REFLOW_TIME_TO_PEAK = new Key("reflow.time_to_peak");
  public static final Key REFLOW_PASSES = new Key("reflow.passes");
  public static final Key HAND_SOLDER_TEMP = new Key("hand_solder.temp");
  public static final Key HAND_SOLDER_TIME = new Key("hand_solder.time");
  public static final Key HAND_SOLDER_POWER = new Key("hand_solder.power");
  public static final Key HAND_SOLDER_PASSES = new Key("hand_solder.passes");
  public static final Key HANDLING_POWER_ON_TEMP = new Key("handling.power_on_temp");
  public static final Key DESIGN_SERIES_RESISTOR = new Key("design.series_resistor");
  public static final Key DESIGN_SERIES_RESISTANCE = new Key("design.series_resistance");
  public static final Key DESIGN_DECOUPLING = new Key("design.decoupling");
  public static final Key DESIGN_DECOUPLING_CAPACITANCE = new Key("design.decoupling_capacitance");
  public static final Key DESIGN_PIN_TEMP = new Key("design.pin_temp");
  public static final Key DESIGN_SURFACE_TEMP = new Key("design.surface_temp");
  public static final Key HANDLING_CLEANING = new Key("handling.cleaning");
  public static final Key HANDLING_CLEANING_BAN = new Key("handling.cleaning_ban");
  public static final Key HANDLING_POTTING_BAN = new Key("handling.potting_ban");

  /** The high and low times of a 0, then of a 1. */
  public static final List<Key> BIT_TIMES = List.of(TIMING_T0H, TIMING_T0L, TIMING_T1H, TIMING_T1L);

  /** Where a sheet gives the current of one LED channel, the best first. */
  public static final List<Key> CHANNEL_CURRENTS =
      List.of(ELECTRICAL_CHANNEL_CURRENT, ELECTRICAL_STATED_CHANNEL_CURRENT, RATING_OUTPUT_CURRENT);

  /** What the pin with this number does. */
  public static Key pin(int number) {
    return new Key("pin." + number);
  }

  /** The unit that its bounds are kept in; empty for text and counts. */
  public String unit() {
    return Keys.info(id).unit();
  }

  /** Its name for people. */
  public String label() {
    return Keys.info(id).label();
  }

  @Override
  public String toString() {
    return id;
  }
}
