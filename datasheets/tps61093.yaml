partproof_record: 1
mpn: TPS61093
revision: C
source: {name: tps61093.pdf, sha256: 312aee416091f3c323b2f1704652f3c5ae653745117aa1d4322a2e9b35777644}
variants:
- {mpn: TPS61093, package: WSON-10}
- {mpn: TPS61093DSKR, package: SON-10}
- {mpn: TPS61093DSKT, package: SON-10}
parameters:
- key: mpn
  value: TPS61093
  evidence:
    page: 2
    box: [54, 40.5, 101.2, 51.2]
    text: TPS61093
  status: extracted
- key: revision
  value: C
  evidence:
    page: 2
    box: [54, 338, 299.5, 347.7]
    text: 2014) to Revision C
  status: extracted
- key: category
  value: converter
  evidence:
    page: 1
    box: [107, 79.4, 504.6, 96.5]
    text: Low-Input Boost Converter With
  status: extracted
- key: package.name
  value: WSON-10
  applies_to: [TPS61093]
  evidence:
    page: 1
    box: [397.8, 410, 477.8, 423.2]
    text: WSON (10)
  status: extracted
  alternatives:
  - value: SON-10
    applies_to: [TPS61093DSKR, TPS61093DSKT]
    evidence:
      page: 18
      box: [199.1, 144.2, 255.8, 167.7]
      text: SON
- key: package.pins
  value: '10'
  applies_to: [TPS61093]
  evidence:
    page: 1
    box: [397.8, 410, 477.8, 423.2]
    text: WSON (10)
  status: extracted
  alternatives:
  - value: '10'
    applies_to: [TPS61093DSKR, TPS61093DSKT]
    evidence:
      page: 18
      box: [199.1, 144.2, 255.8, 167.7]
      text: SON
- key: package.length
  typ: 2.5
  unit: mm
  evidence:
    page: 1
    box: [54, 253.7, 269.3, 264.4]
    text: 2.5 mm × 2.5 mm × 0.8 mm WSON Package
  status: extracted
- key: package.width
  typ: 2.5
  unit: mm
  evidence:
    page: 1
    box: [54, 253.7, 269.3, 264.4]
    text: 2.5 mm × 2.5 mm × 0.8 mm WSON Package
  status: extracted
- key: package.height
  typ: 0.8
  unit: mm
  evidence:
    page: 1
    box: [54, 253.7, 269.3, 264.4]
    text: 2.5 mm × 2.5 mm × 0.8 mm WSON Package
  status: extracted
- key: pin.1
  value: GND
  evidence:
    page: 3
    box: [54, 369.4, 557.8, 382.5]
    text: GND | 1 | – | Ground of the IC.
  status: extracted
- key: pin.2
  value: VDD
  evidence:
    page: 3
    box: [54, 453.4, 557.8, 466.6]
    text: VIN | 2 | I | IC Supply voltage input.
  status: extracted
- key: pin.3
  value: OTHER
  evidence:
    page: 3
    box: [54, 311.8, 557.8, 325]
    text: CP1, CP2 | 3, 4 | Connect to flying capacitor for internal charge pump.
  status: extracted
- key: pin.4
  value: OTHER
  evidence:
    page: 3
    box: [54, 311.8, 557.8, 325]
    text: CP1, CP2 | 3, 4 | Connect to flying capacitor for internal charge pump.
  status: extracted
- key: pin.5
  value: OTHER
  evidence:
    page: 3
    box: [54, 325, 557.8, 347.2]
    text: EN | 5 | I | Enable pin (HIGH = enable). When the pin is pulled low for …
  status: extracted
- key: pin.6
  value: OTHER
  evidence:
    page: 3
    box: [54, 404.8, 557.8, 418]
    text: SS | 6 | I | Soft start pin. A RC network connecting to the SS pin progr…
  status: extracted
- key: pin.7
  value: OTHER
  evidence:
    page: 3
    box: [54, 347.2, 557.8, 369.4]
    text: FB | 7 | I | Voltage feedback pin for output regulation, 0.5-V regulated…
  status: extracted
- key: pin.8
  value: OTHER
  evidence:
    page: 3
    box: [54, 382.5, 557.8, 404.8]
    text: OUT | 8 | O | Isolation switch is between this pin and VO pin. Connect lo…
  status: extracted
- key: pin.9
  value: OTHER
  evidence:
    page: 3
    box: [54, 418, 557.8, 431.2]
    text: SW | 9 | I | Switching node of the IC where the internal PWM switch oper…
  status: extracted
- key: pin.10
  value: OTHER
  evidence:
    page: 3
    box: [54, 466.6, 557.8, 488.8]
    text: VO | 10 | O | Output of the boost converter. When the output voltage exce…
  status: extracted
- key: pin_name.1
  value: GND
  evidence:
    page: 3
    box: [54, 369.4, 557.8, 382.5]
    text: GND | 1 | – | Ground of the IC.
  status: extracted
- key: pin_name.2
  value: VIN
  evidence:
    page: 3
    box: [54, 453.4, 557.8, 466.6]
    text: VIN | 2 | I | IC Supply voltage input.
  status: extracted
- key: pin_name.3
  value: CP1
  evidence:
    page: 3
    box: [54, 311.8, 557.8, 325]
    text: CP1, CP2 | 3, 4 | Connect to flying capacitor for internal charge pump.
  status: extracted
  alternatives:
  - value: CP2
    evidence:
      page: 3
      box: [226.1, 197, 257, 206.7]
      text: 3 CP2
- key: pin_name.4
  value: CP2
  evidence:
    page: 3
    box: [54, 311.8, 557.8, 325]
    text: CP1, CP2 | 3, 4 | Connect to flying capacitor for internal charge pump.
  status: extracted
  alternatives:
  - value: CP1
    evidence:
      page: 3
      box: [226.1, 217.3, 257, 227]
      text: 4 CP1
- key: pin_name.5
  value: EN
  evidence:
    page: 3
    box: [54, 325, 557.8, 347.2]
    text: EN | 5 | I | Enable pin (HIGH = enable). When the pin is pulled low for …
  status: extracted
- key: pin_name.6
  value: SS
  evidence:
    page: 3
    box: [54, 404.8, 557.8, 418]
    text: SS | 6 | I | Soft start pin. A RC network connecting to the SS pin progr…
  status: extracted
- key: pin_name.7
  value: FB
  evidence:
    page: 3
    box: [54, 347.2, 557.8, 369.4]
    text: FB | 7 | I | Voltage feedback pin for output regulation, 0.5-V regulated…
  status: extracted
- key: pin_name.8
  value: OUT
  evidence:
    page: 3
    box: [54, 382.5, 557.8, 404.8]
    text: OUT | 8 | O | Isolation switch is between this pin and VO pin. Connect lo…
  status: extracted
- key: pin_name.9
  value: SW
  evidence:
    page: 3
    box: [54, 418, 557.8, 431.2]
    text: SW | 9 | I | Switching node of the IC where the internal PWM switch oper…
  status: extracted
- key: pin_name.10
  value: VO
  evidence:
    page: 3
    box: [54, 466.6, 557.8, 488.8]
    text: VO | 10 | O | Output of the boost converter. When the output voltage exce…
  status: extracted
- key: pin_type.1
  value: ground
  evidence:
    page: 3
    box: [54, 369.4, 557.8, 382.5]
    text: GND | 1 | – | Ground of the IC.
  status: extracted
- key: pin_type.2
  value: power
  evidence:
    page: 3
    box: [54, 453.4, 557.8, 466.6]
    text: VIN | 2 | I | IC Supply voltage input.
  status: extracted
- key: pin_type.5
  value: enable_high
  evidence:
    page: 3
    box: [54, 325, 557.8, 347.2]
    text: EN | 5 | I | Enable pin (HIGH = enable). When the pin is pulled low for …
  status: extracted
- key: pin_type.6
  value: input
  evidence:
    page: 3
    box: [54, 404.8, 557.8, 418]
    text: SS | 6 | I | Soft start pin. A RC network connecting to the SS pin progr…
  status: extracted
- key: pin_type.7
  value: input
  evidence:
    page: 3
    box: [54, 347.2, 557.8, 369.4]
    text: FB | 7 | I | Voltage feedback pin for output regulation, 0.5-V regulated…
  status: extracted
- key: pin_type.8
  value: output
  evidence:
    page: 3
    box: [54, 382.5, 557.8, 404.8]
    text: OUT | 8 | O | Isolation switch is between this pin and VO pin. Connect lo…
  status: extracted
- key: pin_type.9
  value: input
  evidence:
    page: 3
    box: [54, 418, 557.8, 431.2]
    text: SW | 9 | I | Switching node of the IC where the internal PWM switch oper…
  status: extracted
- key: pin_type.10
  value: power_out
  evidence:
    page: 3
    box: [54, 466.6, 557.8, 488.8]
    text: VO | 10 | O | Output of the boost converter. When the output voltage exce…
  status: extracted
- key: pin_type.EP
  value: tab
  applies_to: [TPS61093]
  evidence:
    page: 3
    box: [54, 431.2, 557.8, 453.4]
    text: Thermal Pad | – | – | It should be soldered to the ground plane. If possible, use…
  status: extracted
- key: pin_rating.2
  min: -0.3
  max: 7
  unit: V
  evidence:
    page: 3
    box: [54, 567, 557.8, 580.2]
    text: Supply voltage on pin VIN(2) | –0.3 | 7 | V
  status: extracted
- key: pin_rating.3
  min: -0.3
  max: 3
  unit: V
  evidence:
    page: 3
    box: [54, 593.4, 557.8, 606.6]
    text: Voltage on pin CP1 and FB(2) | –0.3 | 3 | V
  status: extracted
- key: pin_rating.4
  min: -0.3
  max: 7
  unit: V
  evidence:
    page: 3
    box: [54, 580.2, 557.8, 593.4]
    text: Voltage on pins CP2, EN, and SS(2) | –0.3 | 7 | V
  status: extracted
- key: pin_rating.5
  min: -0.3
  max: 7
  unit: V
  evidence:
    page: 3
    box: [54, 580.2, 557.8, 593.4]
    text: Voltage on pins CP2, EN, and SS(2) | –0.3 | 7 | V
  status: extracted
- key: pin_rating.6
  min: -0.3
  max: 7
  unit: V
  evidence:
    page: 3
    box: [54, 580.2, 557.8, 593.4]
    text: Voltage on pins CP2, EN, and SS(2) | –0.3 | 7 | V
  status: extracted
- key: pin_rating.7
  min: -0.3
  max: 3
  unit: V
  evidence:
    page: 3
    box: [54, 593.4, 557.8, 606.6]
    text: Voltage on pin CP1 and FB(2) | –0.3 | 3 | V
  status: extracted
- key: pin_rating.8
  min: -0.3
  max: 20
  unit: V
  evidence:
    page: 3
    box: [54, 606.6, 557.8, 619.8]
    text: Voltage on pin SW, VO, and OUT(2) | –0.3 | 20 | V
  status: extracted
- key: pin_rating.9
  min: -0.3
  max: 20
  unit: V
  evidence:
    page: 3
    box: [54, 606.6, 557.8, 619.8]
    text: Voltage on pin SW, VO, and OUT(2) | –0.3 | 20 | V
  status: extracted
- key: rating.supply
  min: -0.3
  max: 7
  unit: V
  evidence:
    page: 3
    box: [54, 567, 557.8, 580.2]
    text: Supply voltage on pin VIN(2) | –0.3 | 7 | V
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 85
  unit: °C
  applies_to: [TPS61093]
  evidence:
    page: 4
    box: [57, 303.8, 557.8, 317]
    text: TA | Operating free-air temperature | –40 | 85 | °C
  status: extracted
  alternatives:
  - min: -40
    max: 85
    unit: °C
    applies_to: [TPS61093DSKR, TPS61093DSKT]
    evidence:
      page: 18
      box: [586.1, 144.2, 642.8, 167.7]
      text: -40 to 85
- key: rating.storage_temp
  min: -55
  max: 150
  unit: °C
  evidence:
    page: 3
    box: [54, 646.2, 557.8, 659.4]
    text: Tstg Storage temperature | –55 | 150 | °C
  status: extracted
- key: rating.esd
  max: 2000
  unit: V
  evidence:
    page: 4
    box: [196.4, 99.6, 512, 112.9]
    text: V(ESD) Electrostatic discharge | Human-body model (HBM), per ANSI/ESDA/JEDEC JS-001(1) | ±2000 | V
  status: extracted
- key: electrical.supply
  min: 1.6
  max: 6
  unit: V
  evidence:
    page: 5
    box: [57, 127.5, 557.8, 140.6]
    text: VIN | Input voltage range, VIN | 1.6 | 6 | V
  status: extracted
- key: electrical.stated_supply
  max: 1.55
  unit: V
  evidence:
    page: 8
    box: [54, 323.9, 557.4, 334.6]
    text: voltages below 1.55 V. When the
  status: extracted
  alternatives:
  - min: 1.6
    max: 6
    unit: V
    evidence:
      page: 16
      box: [54, 95.5, 557.4, 106.2]
      text: range between 1.6 V to 6 V. The input
- key: electrical.operating_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 4
    box: [57, 303.8, 557.8, 317]
    text: TA | Operating free-air temperature | –40 | 85 | °C
  status: extracted
- key: electrical.hysteresis
  typ: 0.05
  unit: V
  evidence:
    page: 5
    box: [57, 180.2, 557.8, 193.5]
    text: Vhys | Undervoltage lockout hysterisis | 50 | mV
  status: extracted
  alternatives:
  - typ: 0.6
    unit: V
    evidence:
      page: 5
      box: [57, 470.6, 557.8, 483.8]
      text: Vovp_hys | Overvoltage protection hysteresis | 0.6 | V
- key: electrical.quiescent_current
  typ: 0.9
  max: 1.5
  unit: mA
  conditions: Device PWM switching no load
  evidence:
    page: 5
    box: [57, 140.6, 557.8, 153.9]
    text: IQ | Operating quiescent current into VIN | 0.9 | 1.5 | mA
  status: extracted
- key: output.reference
  min: 0.49
  typ: 0.5
  max: 0.51
  unit: V
  evidence:
    page: 5
    box: [57, 272.6, 557.8, 285.8]
    text: VREF | Voltage feedback regulation voltage | 0.49 | 0.5 | 0.51 | V
  status: extracted
- key: design.input_capacitor
  min: 4.7
  unit: µF
  evidence:
    page: 4
    box: [57, 251, 557.8, 264.2]
    text: Cin | Input capacitor | 4.7 | μF
  status: extracted
- key: design.output_capacitor
  min: 1
  max: 10
  unit: µF
  evidence:
    page: 4
    box: [57, 264.2, 557.8, 277.4]
    text: Co | Output capacitor at OUT pin(1) | 1 | 10 | μF
  status: extracted
- key: switching.oscillator
  min: 1000
  typ: 1200
  max: 1400
  unit: kHz
  evidence:
    page: 5
    box: [57, 299, 557.8, 312.2]
    text: fS | Oscillator frequency | 1.0 | 1.2 | 1.4 | MHz
  status: extracted
- key: msl.level
  value: '1'
  applies_to: [TPS61093DSKR, TPS61093DSKT]
  evidence:
    page: 18
    box: [501.1, 144.2, 586.1, 167.7]
    text: Level-1-260C-UNLIM
  status: extracted
- key: reflow.peak
  max: 260
  unit: °C
  applies_to: [TPS61093DSKR, TPS61093DSKT]
  evidence:
    page: 18
    box: [501.1, 144.2, 586.1, 167.7]
    text: Level-1-260C-UNLIM
  status: extracted
findings:
- rule: sheet.conflict
  subject: pin_name.3
  verdict: warn
  message: Name of pin 3 is given as CP1 (page 3) and as CP2 (page 3).
  places:
  - page: 3
    box: [54, 311.8, 557.8, 325]
    text: CP1, CP2 | 3, 4 | Connect to flying capacitor for internal charge pump.
  - page: 3
    box: [226.1, 197, 257, 206.7]
    text: 3 CP2
- rule: sheet.conflict
  subject: pin_name.4
  verdict: warn
  message: Name of pin 4 is given as CP2 (page 3) and as CP1 (page 3).
  places:
  - page: 3
    box: [54, 311.8, 557.8, 325]
    text: CP1, CP2 | 3, 4 | Connect to flying capacitor for internal charge pump.
  - page: 3
    box: [226.1, 217.3, 257, 227]
    text: 4 CP1
- {rule: sheet.missing, subject: output.current, verdict: warn, message: No value was found for “Rated output current”.}
...
