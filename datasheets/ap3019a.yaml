partproof_record: 1
mpn: AP3019A
revision: '1.8'
source: {name: ap3019a.pdf, sha256: db85ecdaa787674e326de5f3c1eb6d11b00b5b99ff445a7abe02d41660ef4822}
variants:
- {mpn: AP3019AKTR-G1, package: SOT-23-6}
- {mpn: AP3019AKTTR-G1, package: TSOT-23-6}
parameters:
- key: mpn
  value: AP3019A
  evidence:
    page: 1
    box: [458.6, 94.3, 515.5, 109.2]
    text: AP3019A
  status: extracted
- key: revision
  value: '1.8'
  evidence:
    page: 1
    box: [70.9, 761.8, 148.1, 771.4]
    text: May. 2010 Rev. 1.8
  status: extracted
- key: category
  value: converter
  evidence:
    page: 1
    box: [76.3, 94.3, 311, 109.2]
    text: WHITE LED STEP-UP CONVERTER
  status: extracted
- key: compliance.rohs
  value: compliant
  evidence:
    page: 3
    box: [70.9, 699.2, 524.4, 709.9]
    text: number, are RoHS compliant and green.
  status: extracted
- key: package.name
  value: SOT-23-6
  applies_to: [AP3019AKTR-G1]
  evidence:
    page: 3
    box: [70.7, 643.8, 136.5, 664.1]
    text: SOT-23-6
  status: extracted
  alternatives:
  - value: TSOT-23-6
    applies_to: [AP3019AKTTR-G1]
    evidence:
      page: 3
      box: [70.7, 664.1, 136.5, 684.5]
      text: TSOT-23-6
- key: package.pins
  value: '6'
  applies_to: [AP3019AKTR-G1]
  evidence:
    page: 3
    box: [70.7, 643.8, 136.5, 664.1]
    text: SOT-23-6
  status: extracted
  alternatives:
  - value: '6'
    applies_to: [AP3019AKTTR-G1]
    evidence:
      page: 3
      box: [70.7, 664.1, 136.5, 684.5]
      text: TSOT-23-6
- key: pin.1
  value: OTHER
  evidence:
    page: 2
    box: [70.7, 509.8, 522.4, 534.2]
    text: 1 | SW | Switch pin. Connect external inductor
  status: extracted
- key: pin.2
  value: GND
  evidence:
    page: 2
    box: [70.7, 534.2, 522.4, 558.7]
    text: 2 | GND | Ground
  status: extracted
- key: pin.3
  value: OTHER
  evidence:
    page: 2
    box: [70.7, 558.7, 522.4, 583]
    text: 3 | FB | Voltage feedback pin. Reference voltage is 200mV
  status: extracted
- key: pin.4
  value: OTHER
  evidence:
    page: 2
    box: [70.7, 583, 522.4, 630.4]
    text: 4 | CTRL | Shutdown and dimming pin. Connect to 1.8V or higher to enab…
  status: extracted
- key: pin.5
  value: OTHER
  evidence:
    page: 2
    box: [70.7, 630.4, 522.4, 654.8]
    text: 5 | VOUT | Output pin. Connect to the cathode of internal Schottky dio…
  status: extracted
- key: pin.6
  value: VDD
  evidence:
    page: 2
    box: [70.7, 654.8, 522.4, 679.3]
    text: 6 | VIN | Input supply pin. Must be connected to a local bypass capac…
  status: extracted
- key: pin_name.1
  value: SW
  evidence:
    page: 2
    box: [70.7, 509.8, 522.4, 534.2]
    text: 1 | SW | Switch pin. Connect external inductor
  status: extracted
- key: pin_name.2
  value: GND
  evidence:
    page: 2
    box: [70.7, 534.2, 522.4, 558.7]
    text: 2 | GND | Ground
  status: extracted
- key: pin_name.3
  value: FB
  evidence:
    page: 2
    box: [70.7, 558.7, 522.4, 583]
    text: 3 | FB | Voltage feedback pin. Reference voltage is 200mV
  status: extracted
- key: pin_name.4
  value: CTRL
  evidence:
    page: 2
    box: [70.7, 583, 522.4, 630.4]
    text: 4 | CTRL | Shutdown and dimming pin. Connect to 1.8V or higher to enab…
  status: extracted
- key: pin_name.5
  value: VOUT
  evidence:
    page: 2
    box: [70.7, 630.4, 522.4, 654.8]
    text: 5 | VOUT | Output pin. Connect to the cathode of internal Schottky dio…
  status: extracted
- key: pin_name.6
  value: VIN
  evidence:
    page: 2
    box: [70.7, 654.8, 522.4, 679.3]
    text: 6 | VIN | Input supply pin. Must be connected to a local bypass capac…
  status: extracted
- key: pin_type.1
  value: passive
  evidence:
    page: 2
    box: [70.7, 509.8, 522.4, 534.2]
    text: 1 | SW | Switch pin. Connect external inductor
  status: extracted
- key: pin_type.2
  value: ground
  evidence:
    page: 2
    box: [70.7, 534.2, 522.4, 558.7]
    text: 2 | GND | Ground
  status: extracted
- key: pin_type.3
  value: input
  evidence:
    page: 2
    box: [70.7, 558.7, 522.4, 583]
    text: 3 | FB | Voltage feedback pin. Reference voltage is 200mV
  status: extracted
- key: pin_type.5
  value: power_out
  evidence:
    page: 2
    box: [70.7, 630.4, 522.4, 654.8]
    text: 5 | VOUT | Output pin. Connect to the cathode of internal Schottky dio…
  status: extracted
- key: pin_type.6
  value: power
  evidence:
    page: 2
    box: [70.7, 654.8, 522.4, 679.3]
    text: 6 | VIN | Input supply pin. Must be connected to a local bypass capac…
  status: extracted
- key: pin_rating.1
  max: 38
  unit: V
  evidence:
    page: 4
    box: [70.7, 202.7, 522.4, 221.2]
    text: SW Pin Voltage | VSW | 38 | V
  status: extracted
- key: pin_rating.3
  max: 20
  unit: V
  evidence:
    page: 4
    box: [70.7, 221.2, 522.4, 239.6]
    text: Feedback Voltage | VFB | 20 | V
  status: extracted
- key: pin_rating.4
  max: 20
  unit: V
  evidence:
    page: 4
    box: [70.7, 239.6, 522.4, 258.2]
    text: CTRL Pin Voltage | VCTRL | 20 | V
  status: extracted
- key: pin_rating.6
  max: 20
  unit: V
  evidence:
    page: 4
    box: [70.7, 184.1, 522.4, 202.7]
    text: Input Voltage | VIN | 20 | V
  status: extracted
- key: rating.supply
  max: 20
  unit: V
  evidence:
    page: 4
    box: [70.7, 184.1, 522.4, 202.7]
    text: Input Voltage | VIN | 20 | V
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 3
    box: [136.5, 643.8, 226.8, 664.1]
    text: -40 to 85°C
  status: extracted
- key: rating.storage_temp
  min: -65
  max: 150
  unit: °C
  evidence:
    page: 4
    box: [70.7, 301.3, 522.4, 319.8]
    text: Storage Temperature Range | TSTG | -65 to 150 | °C
  status: extracted
- key: rating.esd
  max: 2000
  unit: V
  evidence:
    page: 4
    box: [70.7, 356.8, 522.4, 375.3]
    text: ESD (Human Body Model) | 2000 | V
  status: extracted
- key: electrical.supply
  min: 2.5
  max: 16
  unit: V
  evidence:
    page: 4
    box: [70.7, 589.4, 522.9, 607.9]
    text: Input Voltage | VIN | 2.5 | 16 | V
  status: extracted
- key: electrical.operating_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 4
    box: [70.7, 571, 522.9, 589.4]
    text: Operating Temperature Range | TOP | -40 | 85 | °C
  status: extracted
- key: electrical.quiescent_current
  min: 1.5
  typ: 2.5
  max: 3.2
  unit: mA
  conditions: VFB=VIN, no switching
  evidence:
    page: 5
    box: [70.7, 295.6, 522.4, 317.8]
    text: Quiescent Current | IQ | 1.5 | 2.5 | 3.2 | mA
  status: extracted
  alternatives:
  - min: 0.002
    typ: 0.004
    max: 0.006
    unit: mA
    conditions: VCTRL=0V
    evidence:
      page: 5
      box: [70.7, 317.8, 522.4, 340.1]
      text: Shutdown Quiescent Current | ISHDN | 2.0 | 4.0 | 6.0 | µA
- key: output.reference
  min: 0.188
  typ: 0.2
  max: 0.212
  unit: V
  conditions: IOUT=20mA, 4 LEDs, TA=-40°C to 85°C
  evidence:
    page: 5
    box: [70.7, 247.8, 522.4, 273.3]
    text: Feedback Voltage (Note 2) | VFB | 188 | 200 | 212 | mV
  status: extracted
- key: design.output_capacitor
  typ: 0.22
  unit: µF
  evidence:
    page: 1
    box: [70.9, 263.5, 287.1, 274.2]
    text: inductor and 0.22µF output
  status: extracted
findings:
- {rule: sheet.missing, subject: msl.level, verdict: warn, message: Neither a moisture level nor a floor life was found.}
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
- {rule: sheet.missing, subject: output.current, verdict: warn, message: No value was found for “Rated output current”.}
...
