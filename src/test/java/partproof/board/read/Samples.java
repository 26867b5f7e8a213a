package partproof.board.read;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import partproof.board.model.Board;
import partproof.board.model.Component;
import partproof.input.InputFile;

/** The same LED, at 10, 20 with a window under it, in each format. */
final class Samples {
  static final String LED_PADS =
      """
      (pad "1" smd rect (at -2 -1) (size 1.5 1) (layers "F.Cu" "F.Mask") (net 1 "+5V") (pinfunction "VDD"))
      (pad "2" smd rect (at -2 1) (size 1.5 1) (layers "F.Cu"))
      (pad "3" smd rect (at 2 1) (size 1.5 1) (layers "F.Cu") (net 2 "GND"))
      (pad "4" smd rect (at 2 -1) (size 1.5 1) (layers "F.Cu") (net 3 "DATA"))
      """;
  static final String KICAD =
      kicad("(at 10 20)", LED_PADS, "(gr_rect (start 9 19) (end 11 21) (layer \"Edge.Cuts\"))");
  static final String EAGLE = eagle("x=\"10\" y=\"-20\"");
  static final String EASYEDA =
      """
      {"head": {"docType": "3", "newgId": true}, "shape": [
      "LIB~39.37~78.74~package`LED5050`Supplier Part`C2761795`BOM_Manufacturer Part`WS2812B-V5`~0~~g1~1\
      #@$TEXT~N~0~0~1~0~0~3~~4~WS2812B~#@$TEXT~P~0~0~1~0~0~3~~4~D1~\
      #@$PAD~RECT~31.496~74.803~3.937~5.906~1~+5V~1~0~~90~g2\
      #@$PAD~RECT~31.496~82.677~5.906~3.937~1~~2~0~~0~g3\
      #@$PAD~RECT~47.244~82.677~5.906~3.937~1~GND~3~0~~0~g4\
      #@$PAD~RECT~47.244~74.803~5.906~3.937~1~DATA~4~0~~0~g5",
      "SOLIDREGION~11~~M 36 75 L 43 75 L43,82 L 36 82 Z ~npth~g6"
      ]}""";
  static final String IPC =
      """
      P  JOB   lamp
      P  UNITS CUST 1
      P  NNAME1     DATA
      317GND              VIA        MD0300PA00X+001000Y-001000X0600Y0000R000S3
      327+5V              D1    -1          A01X+008000Y-019000X1000Y1500R090S2
      327N/C              D1    -2          A01X+008000Y-021000X1500Y1000R000S2
      327GND              D1    -3         PA01X 012000Y-021000X1500Y1000R000 S2
      327NNAME1           D1    -4          A01X+012000Y-019000X1500Y1000R000S2
      367N/C              D1          D2000UA00X+010000Y-020000X2000Y0000R000S0
      999""";
  static final String NETLIST =
      """
      (export (version D)
        (components
          (comp (ref D1) (value WS2812B) (footprint LED:LED5050)
            (fields (field (name "LCSC Part #") C2761795) (field (name Manufacturer) Worldsemi))
            (libsource (lib LED) (part WS2812B)))
          (comp (ref "R1") (value "330") (property (name "dnp"))))
        (libparts
          (libpart (lib LED) (part SK6812) (aliases (alias WS2812B))
            (pins (pin (num 1) (name VDD)) (pin (num 2) (name DOUT)) (pin (num 4) (name ~)))))
        (nets
          (net (code 1) (name +5V) (node (ref D1) (pin 1)))
          (net (code 2) (name "/A{slash}B") (node (ref D1) (pin 4) (pinfunction "DIN_4")))))""";

  private Samples() {}

  static String kicad(String placement, String inside, String beside) {
    return """
        (kicad_pcb (version 20240108)
        (footprint "LED:LED5050" (layer "F.Cu") %s
        (property "Reference" "D1") (property "Value" "WS2812B") (descr "a \\") in text")
        %s)
        %s)"""
        .formatted(placement, inside, beside);
  }

  static String eagle(String placement) {
    return """
        <?xml version="1.0" encoding="utf-8"?>
        <!DOCTYPE eagle SYSTEM "eagle.dtd">
        <eagle><drawing><board><plain/><libraries>
        <library name="led" urn="urn:2"><packages><package name="LED5050"/></packages></library>
        <library name="led" urn="urn:1"><packages><package name="LED5050">
        <smd name="1" x="-2" y="1" dx="1" dy="1.5" layer="1" rot="R90"/>
        <smd name="2" x="-2" y="-1" dx="1.5" dy="1" layer="1"/>
        <smd name="3" x="2" y="-1" dx="1.5" dy="1" layer="1"/>
        <smd name="4" x="2" y="1" dx="1.5" dy="1" layer="1"/>
        <circle x="0" y="0" radius="0.8" width="0" layer="46"/>
        </package></packages></library></libraries>
        <elements><element name="D1" library="led" library_urn="urn:1" package="LED5050" value="" %s>
        <attribute name="MPN" value="WS2812B-V5"/></element></elements>
        <signals><signal name="+5V"><contactref element="D1" pad="1"/></signal>
        <signal name="GND"><contactref element="D1" pad="3"/></signal>
        <signal name="DATA"><contactref element="D1" pad="4"/></signal></signals>
        </board></drawing></eagle>"""
        .formatted(placement);
  }

  static Board read(String text) {
    return BoardFiles.read(InputFile.of("board", text.getBytes(StandardCharsets.UTF_8)));
  }

  static Component first(String text) {
    return read(text).components().get(0);
  }

  /** Such as {@code 1 +5V 8.0,19.0 1.5x1.0 FRONT}. */
  static List<String> pads(String text) {
    return first(text).pads().stream()
        .map(
            pad ->
                String.format(
                    Locale.ROOT,
                    "%s %s %.1f,%.1f %.1fx%.1f %s",
                    pad.name(),
                    pad.net(),
                    pad.at().x(),
                    pad.at().y(),
                    pad.width(),
                    pad.height(),
                    pad.side()))
        .toList();
  }
}
