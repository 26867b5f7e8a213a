partproof_record: 1
mpn: MX5050T
revision: '1'
source: {name: mx5050t.pdf, sha256: 3e65b56e53910aab2c71929dce7bef6d1cf73084f76d43d25620eb8418e242bd}
variants:
- {mpn: MX5050T, package: SOT23-6L}
parameters:
- key: mpn
  value: MX5050T
  evidence:
    page: 1
    box: [486.6, 44.8, 538.6, 57.6]
    text: MX5050T
  status: extracted
- key: vendor
  value: 无锡明芯微电子有限公司
  evidence:
    page: 1
    box: [451.8, 761.5, 534.3, 769.5]
    text: 无锡明芯微电子有限公司
  status: extracted
- key: category
  value: other
  evidence:
    page: 1
    box: [363.3, 65.7, 538.8, 78.5]
    text: OR-ing FET Controller
  status: extracted
- key: package.name
  value: SOT23-6L
  evidence:
    page: 1
    box: [389.8, 190.1, 538.2, 201]
    text: SOT23-6L
  status: extracted
- key: package.pins
  value: '6'
  evidence:
    page: 1
    box: [389.8, 190.1, 538.2, 201]
    text: SOT23-6L
  status: extracted
- key: pin.1
  value: OTHER
  evidence:
    page: 2
    box: [56.7, 244, 538.3, 268.5]
    text: 1 | VS | The main supply pin for all internal biasing and an auxilia…
  status: extracted
- key: pin.2
  value: GND
  evidence:
    page: 2
    box: [56.7, 268.5, 538.3, 281]
    text: 2 | GND | Ground return for the controller
  status: extracted
- key: pin.3
  value: OTHER
  evidence:
    page: 2
    box: [56.7, 281, 538.3, 317.4]
    text: 3 | OFF | A logic high state at the OFF pin will pull the GATE pin lo…
  status: extracted
- key: pin.4
  value: OTHER
  evidence:
    page: 2
    box: [56.7, 317.4, 538.3, 330]
    text: 4 | IN | Voltage sense connection to the external MOSFET Source pin.
  status: extracted
- key: pin.5
  value: OTHER
  evidence:
    page: 2
    box: [56.7, 330, 538.3, 354.5]
    text: 5 | GATE | Connect to the Gate of the external MOSFET. Controls the MO…
  status: extracted
- key: pin.6
  value: OTHER
  evidence:
    page: 2
    box: [56.7, 354.5, 538.3, 366.8]
    text: 6 | OUT | Voltage sense connection to the external MOSFET Drain pin.
  status: extracted
- key: pin_name.1
  value: VS
  evidence:
    page: 2
    box: [56.7, 244, 538.3, 268.5]
    text: 1 | VS | The main supply pin for all internal biasing and an auxilia…
  status: extracted
- key: pin_name.2
  value: GND
  evidence:
    page: 2
    box: [56.7, 268.5, 538.3, 281]
    text: 2 | GND | Ground return for the controller
  status: extracted
- key: pin_name.3
  value: 'OFF'
  evidence:
    page: 2
    box: [56.7, 281, 538.3, 317.4]
    text: 3 | OFF | A logic high state at the OFF pin will pull the GATE pin lo…
  status: extracted
- key: pin_name.4
  value: IN
  evidence:
    page: 2
    box: [56.7, 317.4, 538.3, 330]
    text: 4 | IN | Voltage sense connection to the external MOSFET Source pin.
  status: extracted
- key: pin_name.5
  value: GATE
  evidence:
    page: 2
    box: [56.7, 330, 538.3, 354.5]
    text: 5 | GATE | Connect to the Gate of the external MOSFET. Controls the MO…
  status: extracted
- key: pin_name.6
  value: OUT
  evidence:
    page: 2
    box: [56.7, 354.5, 538.3, 366.8]
    text: 6 | OUT | Voltage sense connection to the external MOSFET Drain pin.
  status: extracted
- key: pin_type.1
  value: power
  evidence:
    page: 2
    box: [56.7, 244, 538.3, 268.5]
    text: 1 | VS | The main supply pin for all internal biasing and an auxilia…
  status: extracted
- key: pin_type.2
  value: ground
  evidence:
    page: 2
    box: [56.7, 268.5, 538.3, 281]
    text: 2 | GND | Ground return for the controller
  status: extracted
- key: pin_type.5
  value: passive
  evidence:
    page: 2
    box: [56.7, 330, 538.3, 354.5]
    text: 5 | GATE | Connect to the Gate of the external MOSFET. Controls the MO…
  status: extracted
- key: pin_rating.1
  min: -0.3
  max: 50
  unit: V
  evidence:
    page: 1
    box: [315.9, 299.6, 538.2, 310.5]
    text: VS Pin to Ground | -0.3 to 50V
  status: extracted
- key: pin_rating.3
  min: -0.3
  max: 7
  unit: V
  evidence:
    page: 1
    box: [315.9, 310.5, 538.2, 321.3]
    text: OFF Pin to Ground | -0.3 to 7V
  status: extracted
- key: pin_rating.4
  min: -0.3
  max: 50
  unit: V
  evidence:
    page: 1
    box: [315.9, 278, 538.2, 288.8]
    text: IN, OUT Pins to GND | -0.3 to 50V
  status: extracted
- key: pin_rating.5
  min: -0.3
  max: 60
  unit: V
  evidence:
    page: 1
    box: [315.9, 288.8, 538.2, 299.6]
    text: GATE Pin to GND | -0.3 to 60V
  status: extracted
- key: pin_rating.6
  min: -0.3
  max: 50
  unit: V
  evidence:
    page: 1
    box: [315.9, 278, 538.2, 288.8]
    text: IN, OUT Pins to GND | -0.3 to 50V
  status: extracted
- key: rating.supply
  min: -0.3
  max: 50
  unit: V
  evidence:
    page: 1
    box: [315.9, 299.6, 538.2, 310.5]
    text: VS Pin to Ground | -0.3 to 50V
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 125
  unit: °C
  evidence:
    page: 1
    box: [315.9, 530.8, 542.3, 541.6]
    text: Operating temperature | -40~125℃
  status: extracted
- key: rating.storage_temp
  min: -50
  max: 150
  unit: °C
  evidence:
    page: 1
    box: [315.9, 332.2, 538.2, 343]
    text: Storage temperature, Tstg | -50 to 150℃
  status: extracted
- key: rating.esd
  max: 2000
  unit: V
  evidence:
    page: 1
    box: [315.9, 365.6, 538.2, 376.1]
    text: ESD Susceptibility HBM | ±2000V
  status: extracted
- key: electrical.supply
  min: 5
  max: 40
  unit: V
  evidence:
    page: 1
    box: [315.9, 509.1, 542.3, 520]
    text: VS Pin | 5-40V
  status: extracted
- key: electrical.stated_supply
  min: 5
  max: 40
  unit: V
  evidence:
    page: 1
    box: [62.7, 394.6, 256.4, 407.5]
    text: 'range VIN: 5V to 40V'
  status: extracted
  alternatives:
  - min: 5
    max: 5.5
    unit: V
    evidence:
      page: 7
      box: [315.7, 211.2, 448, 220.9]
      text: on this pin is 5.5V.
    more_evidence:
    - page: 1
      box: [62.7, 394.6, 256.4, 407.5]
      text: 'range VIN: 5V to 40V'
- key: electrical.operating_temp
  min: -40
  max: 125
  unit: °C
  evidence:
    page: 1
    box: [315.9, 530.8, 542.3, 541.6]
    text: Operating temperature | -40~125℃
  status: extracted
- key: electrical.vih
  typ: 1.57
  max: 1.8
  unit: V
  conditions: VOUT = VIN - 500mV, VOFF Rising
  evidence:
    page: 3
    box: [56.9, 692.7, 511.7, 717.2]
    text: VOFF(IH) | OFF Input High Threshold Voltage | 1.57 | 1.8 | V
  status: extracted
- key: electrical.vil
  min: 1.3
  typ: 1.44
  unit: V
  conditions: VOUT = VIN - 500mV, VOFF Falling
  evidence:
    page: 3
    box: [56.9, 717.2, 482, 741.6]
    text: VOFF(IL) | OFF Input Low Threshold Voltage | 1.3 | 1.44 | V
  status: extracted
- key: electrical.hysteresis
  typ: 0.01
  unit: V
  evidence:
    page: 3
    box: [56.9, 642.7, 538.3, 655.3]
    text: ΔVSD(REV) | Reverse VSD Hysteresis | 10 | mV
  status: extracted
  alternatives:
  - typ: 0.155
    unit: V
    conditions: VOFF(IH) - VOFF(IL)
    evidence:
      page: 4
      box: [55.2, 95.8, 538.5, 120.3]
      text: ΔVOFF | OFF Threshold Voltage Hysteresis | 155 | mV
- key: msl.level
  value: '3'
  evidence:
    page: 1
    box: [315.9, 541.6, 542.3, 552.3]
    text: Moisture sensitive level MSL3
  status: extracted
- key: design.decoupling
  value: advised
  evidence:
    page: 9
    box: [56.7, 601.3, 281.9, 611]
    text: diode, a local bypass capacitor, or both. In
  status: extracted
findings:
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
- {rule: sheet.missing, subject: reflow, verdict: warn, message: 'The text gives no reflow profile (soak, slopes, time above liquidus); the curve may be only a picture.'}
...
