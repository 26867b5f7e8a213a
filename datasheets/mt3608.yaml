partproof_record: 1
mpn: MT3608
revision: '1'
source: {name: mt3608.pdf, sha256: fe848b6e4af5cf5a8245b98a14d677f923e47799b47fb83e0d1d02dc817ddede}
variants:
- {mpn: MT3608, package: SOT23-6}
- {mpn: MT3540, package: SOT23-6}
parameters:
- key: mpn
  value: MT3608
  evidence:
    page: 2
    box: [458.3, 48.2, 538.9, 71.7]
    text: MT3608
  status: extracted
- key: vendor
  value: Aerosemi Technology Co., Ltd
  evidence:
    page: 1
    box: [58.2, 793.1, 210, 804.4]
    text: Aerosemi Technology Co., Ltd
  status: extracted
- key: category
  value: converter
  evidence:
    page: 1
    box: [383.4, 122.8, 538.5, 138.9]
    text: 2A Step Up Converter
  status: extracted
- key: package.name
  value: SOT23-6
  evidence:
    page: 1
    box: [56.6, 343.6, 230.8, 356.4]
    text: in a 6-Pin SOT23-6 Package
  status: extracted
- key: package.pins
  value: '6'
  evidence:
    page: 1
    box: [56.6, 343.6, 230.8, 356.4]
    text: in a 6-Pin SOT23-6 Package
  status: extracted
- key: pin.1
  value: OTHER
  evidence:
    page: 2
    box: [50.5, 471.7, 531.6, 506.2]
    text: 1 | SW | Power Switch Output. SW is the drain of the internal MOSFET…
  status: extracted
- key: pin.2
  value: GND
  evidence:
    page: 2
    box: [50.5, 506.2, 531.6, 535.7]
    text: 2 | GND | Ground Pin
  status: extracted
- key: pin.3
  value: OTHER
  evidence:
    page: 2
    box: [50.5, 535.7, 531.6, 566]
    text: 3 | FB | Feedback Input. The FB voltage is 0.6V. Connect a resistor …
  status: extracted
- key: pin.4
  value: OTHER
  evidence:
    page: 2
    box: [50.5, 566, 531.6, 616.1]
    text: 4 | EN | Regulator On/Off Control Input. A high input at EN turns on…
  status: extracted
- key: pin.5
  value: OTHER
  evidence:
    page: 2
    box: [50.5, 616.1, 531.6, 650.6]
    text: 5 | IN | Input Supply Pin. Must be locally bypassed.
  status: extracted
- key: pin.6
  value: NC
  evidence:
    page: 2
    box: [50.5, 650.6, 531.6, 669.4]
    text: 6 | NC | NC
  status: extracted
- key: pin_name.1
  value: SW
  evidence:
    page: 2
    box: [50.5, 471.7, 531.6, 506.2]
    text: 1 | SW | Power Switch Output. SW is the drain of the internal MOSFET…
  status: extracted
- key: pin_name.2
  value: GND
  evidence:
    page: 2
    box: [50.5, 506.2, 531.6, 535.7]
    text: 2 | GND | Ground Pin
  status: extracted
- key: pin_name.3
  value: FB
  evidence:
    page: 2
    box: [50.5, 535.7, 531.6, 566]
    text: 3 | FB | Feedback Input. The FB voltage is 0.6V. Connect a resistor …
  status: extracted
- key: pin_name.4
  value: EN
  evidence:
    page: 2
    box: [50.5, 566, 531.6, 616.1]
    text: 4 | EN | Regulator On/Off Control Input. A high input at EN turns on…
  status: extracted
- key: pin_name.5
  value: IN
  evidence:
    page: 2
    box: [50.5, 616.1, 531.6, 650.6]
    text: 5 | IN | Input Supply Pin. Must be locally bypassed.
  status: extracted
- key: pin_name.6
  value: NC
  evidence:
    page: 2
    box: [50.5, 650.6, 531.6, 669.4]
    text: 6 | NC | NC
  status: extracted
- key: pin_type.1
  value: passive
  evidence:
    page: 2
    box: [50.5, 471.7, 531.6, 506.2]
    text: 1 | SW | Power Switch Output. SW is the drain of the internal MOSFET…
  status: extracted
- key: pin_type.2
  value: ground
  evidence:
    page: 2
    box: [50.5, 506.2, 531.6, 535.7]
    text: 2 | GND | Ground Pin
  status: extracted
- key: pin_type.3
  value: input
  evidence:
    page: 2
    box: [50.5, 535.7, 531.6, 566]
    text: 3 | FB | Feedback Input. The FB voltage is 0.6V. Connect a resistor …
  status: extracted
- key: pin_type.4
  value: enable_high
  evidence:
    page: 2
    box: [50.5, 566, 531.6, 616.1]
    text: 4 | EN | Regulator On/Off Control Input. A high input at EN turns on…
  status: extracted
- key: pin_type.5
  value: power
  evidence:
    page: 2
    box: [50.5, 616.1, 531.6, 650.6]
    text: 5 | IN | Input Supply Pin. Must be locally bypassed.
  status: extracted
- key: pin_type.6
  value: unconnected
  evidence:
    page: 2
    box: [50.5, 650.6, 531.6, 669.4]
    text: 6 | NC | NC
  status: extracted
- key: pin_rating.1
  min: -0.3
  max: 30
  unit: V
  evidence:
    page: 2
    box: [315.4, 109.1, 509.1, 121.9]
    text: SW Voltage | -0.3V to 30V
  status: extracted
- key: pin_rating.3
  min: -0.3
  max: 6
  unit: V
  evidence:
    page: 2
    box: [56.6, 141.7, 249.9, 154.6]
    text: FB Voltages | -0.3V to 6V
  status: extracted
- key: pin_rating.4
  min: -0.3
  max: 26
  unit: V
  evidence:
    page: 2
    box: [56.6, 109.1, 252.6, 121.9]
    text: IN, EN voltages | -0.3V to 26V
  status: extracted
- key: pin_rating.5
  min: -0.3
  max: 26
  unit: V
  evidence:
    page: 2
    box: [56.6, 109.1, 252.6, 121.9]
    text: IN, EN voltages | -0.3V to 26V
  status: extracted
- key: rating.supply
  min: -0.3
  max: 26
  unit: V
  evidence:
    page: 2
    box: [56.6, 109.1, 252.6, 121.9]
    text: IN, EN voltages | -0.3V to 26V
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 2
    box: [56.6, 125.4, 250.9, 138.2]
    text: Operating Temperature | -40°C to +85°C
  status: extracted
- key: rating.storage_temp
  min: -65
  max: 150
  unit: °C
  evidence:
    page: 2
    box: [315.4, 125.4, 511.6, 138.2]
    text: Storage Temperature Range | -65°C to 150°C
  status: extracted
- key: electrical.supply
  min: 2
  max: 24
  unit: V
  evidence:
    page: 3
    box: [55.2, 157.4, 531.6, 176.6]
    text: Operating Input Voltage | 2 | 24 | V
  status: extracted
- key: electrical.vih
  min: 1.5
  unit: V
  evidence:
    page: 3
    box: [55.2, 314.4, 531.6, 333.6]
    text: EN Input High Voltage | 1.5 | V
  status: extracted
- key: electrical.vil
  max: 0.4
  unit: V
  evidence:
    page: 3
    box: [55.2, 333.6, 531.6, 356.4]
    text: EN Input Low Voltage | 0.4 | V
  status: extracted
- key: electrical.hysteresis
  typ: 0.1
  unit: V
  evidence:
    page: 3
    box: [55.2, 196, 531.6, 215.2]
    text: Under Voltage Lockout Hysteresis | 100 | mV
  status: extracted
- key: electrical.quiescent_current
  typ: 0.1
  max: 0.2
  unit: mA
  conditions: VFB=0.7V，No switch
  evidence:
    page: 3
    box: [55.2, 234.5, 531.6, 256.6]
    text: Quiescent Current (PFM) | 100 | 200 | µA
  status: extracted
  alternatives:
  - typ: 1.6
    max: 2.2
    unit: mA
    conditions: VFB=0.5V，switch
    evidence:
      page: 3
      box: [55.2, 256.6, 531.6, 275.9]
      text: Quiescent Current (PWM) | 1.6 | 2.2 | mA
- key: output.reference
  min: 0.588
  typ: 0.6
  max: 0.612
  unit: V
  evidence:
    page: 3
    box: [55.2, 356.4, 531.6, 376]
    text: FB Voltage | 0.588 | 0.6 | 0.612 | V
  status: extracted
- key: design.input_capacitor
  typ: 22
  unit: µF
  evidence:
    page: 6
    box: [56.6, 434.9, 287.1, 447.7]
    text: capacitors of 22μF are
  status: extracted
- key: design.output_capacitor
  typ: 22
  unit: µF
  evidence:
    page: 6
    box: [56.6, 434.9, 287.1, 447.7]
    text: capacitors of 22μF are
  status: extracted
findings:
- {rule: sheet.missing, subject: msl.level, verdict: warn, message: Neither a moisture level nor a floor life was found.}
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
- {rule: sheet.missing, subject: output.current, verdict: warn, message: No value was found for “Rated output current”.}
...
