partproof_record: 1
mpn: NC7WZ16
revision: '1'
source: {name: nc7wz16.pdf, sha256: f7d163c76dc44550fa8b6e94e49ed6bb6dbef01dc6f4c0fd8b8006c65abaeacd}
variants:
- {mpn: NC7WZ16P6X, package: SC70-6}
- {mpn: NC7WZ16L6X, package: MICROPAK-6}
- {mpn: NC7WZ16FHX, package: MICROPAK2-6}
parameters:
- key: mpn
  value: NC7WZ16
  evidence:
    page: 1
    box: [72, 155.6, 155.9, 174.8]
    text: NC7WZ16
  status: extracted
- key: vendor
  value: FAIRCHILD
  method: picture
  evidence:
    page: 9
    box: [77.3, 434.3, 518.9, 442]
    method: picture
    text: FAIRCHILD'S PRODUCTS ARE NOT
  status: extracted
- key: category
  value: logic
  evidence:
    page: 1
    box: [72, 173.9, 310.7, 196.2]
    text: UHS Dual Buffer
  status: extracted
- key: package.name
  value: SC70-6
  applies_to: [NC7WZ16P6X]
  evidence:
    page: 1
    box: [220.2, 462.2, 427.6, 477]
    text: 6-Lead SC70, EIAJ SC-88a, 1.25mm Wide
  status: extracted
  alternatives:
  - value: MICROPAK-6
    applies_to: [NC7WZ16L6X]
    evidence:
      page: 1
      box: [220.2, 477, 427.6, 491.8]
      text: 6-Lead MicroPak™, 1.00mm Wide
  - value: MICROPAK2-6
    applies_to: [NC7WZ16FHX]
    evidence:
      page: 1
      box: [220.2, 491.8, 427.6, 506.5]
      text: 6-Lead, MicroPak2™, 1x1mm Body, .35mm Pitch
- key: package.pins
  value: '6'
  applies_to: [NC7WZ16P6X]
  evidence:
    page: 1
    box: [220.2, 462.2, 427.6, 477]
    text: 6-Lead SC70, EIAJ SC-88a, 1.25mm Wide
  status: extracted
  alternatives:
  - value: '6'
    applies_to: [NC7WZ16L6X]
    evidence:
      page: 1
      box: [220.2, 477, 427.6, 491.8]
      text: 6-Lead MicroPak™, 1.00mm Wide
  - value: '6'
    applies_to: [NC7WZ16FHX]
    evidence:
      page: 1
      box: [220.2, 491.8, 427.6, 506.5]
      text: 6-Lead, MicroPak2™, 1x1mm Body, .35mm Pitch
- key: pin.1
  value: OTHER
  evidence:
    page: 2
    box: [68.9, 502.4, 542.9, 517.2]
    text: 1 | 1 | A1 | Input
  status: extracted
- key: pin.2
  value: GND
  evidence:
    page: 2
    box: [68.9, 517.2, 542.9, 532]
    text: 2 | 2 | GND | Ground
  status: extracted
- key: pin.3
  value: OTHER
  evidence:
    page: 2
    box: [68.9, 532, 542.9, 546.7]
    text: 3 | 3 | A2 | Input
  status: extracted
- key: pin.4
  value: OTHER
  evidence:
    page: 2
    box: [68.9, 546.7, 542.9, 561.5]
    text: 4 | 4 | Y2 | Output
  status: extracted
- key: pin.5
  value: VDD
  evidence:
    page: 2
    box: [68.9, 561.5, 542.9, 576.2]
    text: 5 | 5 | VCC | Supply Voltage
  status: extracted
- key: pin.6
  value: OTHER
  evidence:
    page: 2
    box: [68.9, 576.2, 542.9, 591]
    text: 6 | 6 | Y1 | Output
  status: extracted
- key: pin_name.1
  value: A1
  evidence:
    page: 2
    box: [68.9, 502.4, 542.9, 517.2]
    text: 1 | 1 | A1 | Input
  status: extracted
- key: pin_name.2
  value: GND
  evidence:
    page: 2
    box: [68.9, 517.2, 542.9, 532]
    text: 2 | 2 | GND | Ground
  status: extracted
- key: pin_name.3
  value: A2
  evidence:
    page: 2
    box: [68.9, 532, 542.9, 546.7]
    text: 3 | 3 | A2 | Input
  status: extracted
- key: pin_name.4
  value: Y2
  evidence:
    page: 2
    box: [68.9, 546.7, 542.9, 561.5]
    text: 4 | 4 | Y2 | Output
  status: extracted
- key: pin_name.5
  value: VCC
  evidence:
    page: 2
    box: [68.9, 561.5, 542.9, 576.2]
    text: 5 | 5 | VCC | Supply Voltage
  status: extracted
- key: pin_name.6
  value: Y1
  evidence:
    page: 2
    box: [68.9, 576.2, 542.9, 591]
    text: 6 | 6 | Y1 | Output
  status: extracted
- key: pin_type.1
  value: input
  evidence:
    page: 2
    box: [68.9, 502.4, 542.9, 517.2]
    text: 1 | 1 | A1 | Input
  status: extracted
- key: pin_type.2
  value: ground
  evidence:
    page: 2
    box: [68.9, 517.2, 542.9, 532]
    text: 2 | 2 | GND | Ground
  status: extracted
- key: pin_type.3
  value: input
  evidence:
    page: 2
    box: [68.9, 532, 542.9, 546.7]
    text: 3 | 3 | A2 | Input
  status: extracted
- key: pin_type.4
  value: output
  evidence:
    page: 2
    box: [68.9, 546.7, 542.9, 561.5]
    text: 4 | 4 | Y2 | Output
  status: extracted
- key: pin_type.5
  value: power
  evidence:
    page: 2
    box: [68.9, 561.5, 542.9, 576.2]
    text: 5 | 5 | VCC | Supply Voltage
  status: extracted
- key: pin_type.6
  value: output
  evidence:
    page: 2
    box: [68.9, 576.2, 542.9, 591]
    text: 6 | 6 | Y1 | Output
  status: extracted
- key: pin_rating.5
  min: -0.5
  max: 7
  unit: V
  evidence:
    page: 3
    box: [68.9, 151.6, 542.9, 166.3]
    text: VCC | Supply Voltage | -0.5 | 7.0 | V
  status: extracted
- key: rating.supply
  min: -0.5
  max: 7
  unit: V
  evidence:
    page: 3
    box: [68.9, 151.6, 542.9, 166.3]
    text: VCC | Supply Voltage | -0.5 | 7.0 | V
  status: extracted
- key: rating.input_voltage
  min: -0.5
  max: 7
  unit: V
  evidence:
    page: 3
    box: [68.9, 166.3, 542.9, 181.1]
    text: VIN | DC Input Voltage | -0.5 | 7.0 | V
  status: extracted
- key: rating.output_voltage
  min: -0.5
  max: 7
  unit: V
  evidence:
    page: 3
    box: [68.9, 181.1, 542.9, 195.8]
    text: VOUT | DC Output Voltage | -0.5 | 7.0 | V
  status: extracted
- key: rating.power
  max: 180
  unit: mW
  conditions: SC70-6
  applies_to: [NC7WZ16P6X]
  evidence:
    page: 3
    box: [269.9, 299.2, 494.2, 313.9]
    text: PD | Power Dissipation | SC70-6 | 180 | mW
  status: extracted
  alternatives:
  - max: 130
    unit: mW
    applies_to: [NC7WZ16L6X, NC7WZ16FHX]
    evidence:
      page: 3
      box: [269.9, 313.9, 494.2, 328.7]
      text: PD | Power Dissipation | MicroPak™-6 | 130 | mW
  - max: 130
    unit: mW
    applies_to: [NC7WZ16P6X]
    evidence:
      page: 3
      box: [269.9, 313.9, 494.2, 328.7]
      text: PD | Power Dissipation | MicroPak™-6 | 130 | mW
  - max: 120
    unit: mW
    evidence:
      page: 3
      box: [269.9, 328.7, 494.2, 343.4]
      text: PD | Power Dissipation | MicroPak2™-6 | 120 | mW
- key: rating.operating_temp
  min: -40
  max: 125
  unit: °C
  evidence:
    page: 3
    box: [68.9, 580.1, 542.9, 594.8]
    text: TA | Operating Temperature | -40 | +125 | °C
  status: extracted
- key: rating.storage_temp
  min: -65
  max: 150
  unit: °C
  evidence:
    page: 3
    box: [68.9, 254.9, 542.9, 269.6]
    text: TSTG | Storage Temperature Range | -65 | +150 | °C
  status: extracted
- key: rating.esd
  max: 4000
  unit: V
  evidence:
    page: 3
    box: [132, 343.4, 494.2, 358.2]
    text: ESD | Human Body Model, JEDEC:JESD22-A114 | 4000 | V
  status: extracted
- key: electrical.supply
  min: 1.65
  max: 5.5
  unit: V
  evidence:
    page: 3
    box: [124.8, 476.8, 507.2, 491.5]
    text: VCC | Supply Voltage Operating | 1.65 | 5.50 | V
  status: extracted
- key: electrical.operating_temp
  min: -40
  max: 125
  unit: °C
  evidence:
    page: 3
    box: [68.9, 580.1, 542.9, 594.8]
    text: TA | Operating Temperature | -40 | +125 | °C
  status: extracted
- key: electrical.vih
  min: 0.7*VDD
  unit: V
  conditions: ta=-40to+85°c; VCC=2.3 to 5.5 V
  evidence:
    page: 4
    box: [432.8, 134.8, 475.1, 148.6]
    text: VIH | HIGH Level Control Input Voltage | 0.70 VCC | V
  status: extracted
  alternatives:
  - min: 0.75*VDD
    unit: V
    conditions: ta=-40to+85°c; VCC=1.65 to 1.95 V
    evidence:
      page: 4
      box: [432.8, 121, 475.1, 134.8]
      text: VIH | HIGH Level Control Input Voltage | 0.75VCC | V
- key: electrical.vil
  max: 0.3*VDD
  unit: V
  conditions: ta=-40to+85°c; VCC=2.3 to 5.5 V
  evidence:
    page: 4
    box: [475.1, 162.4, 511.8, 176.2]
    text: VIL | LOW Level Control Input Voltage | 0.30VCC | V
  status: extracted
  alternatives:
  - max: 0.25*VDD
    unit: V
    conditions: ta=-40to+85°c; VCC=1.65 to 1.95 V
    evidence:
      page: 4
      box: [475.1, 148.6, 511.8, 162.4]
      text: VIL | LOW Level Control Input Voltage | 0.25VCC | V
- key: electrical.voh
  min: 4.4
  unit: V
  conditions: ta=-40to+85°c; VCC=4.50 V, VIN=VIH, IOH=-100µA
  evidence:
    page: 4
    box: [432.8, 231.4, 475.1, 245.2]
    text: VOH | HIGH Level Output Voltage | 4.40 | V
  status: extracted
  alternatives:
  - min: 3.8
    unit: V
    conditions: ta=-40to+85°c; VCC=4.50 V, VIN=VIH, IOH=-32mA
    evidence:
      page: 4
      box: [432.8, 300.4, 475.1, 314.2]
      text: VOH | HIGH Level Output Voltage | 3.80 | V
  - min: 2.9
    unit: V
    conditions: ta=-40to+85°c; VCC=3.00 V, VIN=VIH, IOH=-100µA
    evidence:
      page: 4
      box: [432.8, 217.6, 475.1, 231.4]
      text: VOH | HIGH Level Output Voltage | 2.90 | V
  - min: 2.4
    unit: V
    conditions: ta=-40to+85°c; VCC=3.00 V, VIN=VIH, IOH=-16mA
    evidence:
      page: 4
      box: [432.8, 272.8, 475.1, 286.6]
      text: VOH | HIGH Level Output Voltage | 2.40 | V
  - min: 2.3
    unit: V
    conditions: ta=-40to+85°c; VCC=3.00 V, VIN=VIH, IOH=-24mA
    evidence:
      page: 4
      box: [432.8, 286.6, 475.1, 300.4]
      text: VOH | HIGH Level Output Voltage | 2.30 | V
  - min: 2.2
    unit: V
    conditions: ta=-40to+85°c; VCC=2.30 V, VIN=VIH, IOH=-100µA
    evidence:
      page: 4
      box: [432.8, 203.8, 475.1, 217.6]
      text: VOH | HIGH Level Output Voltage | 2.20 | V
  - min: 1.9
    unit: V
    conditions: ta=-40to+85°c; VCC=2.30 V, VIN=VIH, IOH=-8mA
    evidence:
      page: 4
      box: [432.8, 259, 475.1, 272.8]
      text: VOH | HIGH Level Output Voltage | 1.90 | V
  - min: 1.7
    unit: V
    conditions: ta=-40to+85°c; VCC=1.80 V, VIN=VIH, IOH=-100µA
    evidence:
      page: 4
      box: [432.8, 190, 475.1, 203.8]
      text: VOH | HIGH Level Output Voltage | 1.70 | V
  - min: 1.55
    unit: V
    conditions: ta=-40to+85°c; VCC=1.65 V, VIN=VIH, IOH=-100µA
    evidence:
      page: 4
      box: [432.8, 176.2, 475.1, 190]
      text: VOH | HIGH Level Output Voltage | 1.55 | V
  - min: 1.21
    unit: V
    conditions: ta=-40to+85°c; VCC=1.65 V, VIN=VIH, IOH=-4mA
    evidence:
      page: 4
      box: [432.8, 245.2, 475.1, 259]
      text: VOH | HIGH Level Output Voltage | 1.21 | V
- key: electrical.vol
  max: 0.1
  unit: V
  conditions: ta=-40to+85°c; VCC=4.50 V, VIN=VIL, IOL=100µA
  evidence:
    page: 4
    box: [475.1, 369.4, 511.8, 383.2]
    text: VOL | LOW Level Output Voltage | 0.10 | V
  status: extracted
  alternatives:
  - max: 0.55
    unit: V
    conditions: ta=-40to+85°c; VCC=4.50 V, VIN=VIL, IOL=32mA
    evidence:
      page: 4
      box: [475.1, 438.4, 511.8, 452.2]
      text: VOL | LOW Level Output Voltage | 0.55 | V
  - max: 0.1
    unit: V
    conditions: ta=-40to+85°c; VCC=3.00 V, VIN=VIL, IOL=100µA
    evidence:
      page: 4
      box: [475.1, 355.6, 511.8, 369.4]
      text: VOL | LOW Level Output Voltage | 0.10 | V
  - max: 0.4
    unit: V
    conditions: ta=-40to+85°c; VCC=3.00 V, VIN=VIL, IOL=16mA
    evidence:
      page: 4
      box: [475.1, 410.8, 511.8, 424.6]
      text: VOL | LOW Level Output Voltage | 0.40 | V
  - max: 0.55
    unit: V
    conditions: ta=-40to+85°c; VCC=3.00 V, VIN=VIL, IOL=24mA
    evidence:
      page: 4
      box: [475.1, 424.6, 511.8, 438.4]
      text: VOL | LOW Level Output Voltage | 0.55 | V
  - max: 0.1
    unit: V
    conditions: ta=-40to+85°c; VCC=2.30 V, VIN=VIL, IOL=100µA
    evidence:
      page: 4
      box: [475.1, 341.8, 511.8, 355.6]
      text: VOL | LOW Level Output Voltage | 0.10 | V
  - max: 0.3
    unit: V
    conditions: ta=-40to+85°c; VCC=2.30 V, VIN=VIL, IOL=8mA
    evidence:
      page: 4
      box: [475.1, 397, 511.8, 410.8]
      text: VOL | LOW Level Output Voltage | 0.30 | V
  - max: 0.1
    unit: V
    conditions: ta=-40to+85°c; VCC=1.80 V, VIN=VIL, IOL=100µA
    evidence:
      page: 4
      box: [475.1, 328, 511.8, 341.8]
      text: VOL | LOW Level Output Voltage | 0.10 | V
  - max: 0.1
    unit: V
    conditions: ta=-40to+85°c; VCC=1.65 V, VIN=VIL, IOL=100µA
    evidence:
      page: 4
      box: [475.1, 314.2, 511.8, 328]
      text: VOL | LOW Level Output Voltage | 0.10 | V
  - max: 0.24
    unit: V
    conditions: ta=-40to+85°c; VCC=1.65 V, VIN=VIL, IOL=4mA
    evidence:
      page: 4
      box: [475.1, 383.2, 511.8, 397]
      text: VOL | LOW Level Output Voltage | 0.24 | V
- key: electrical.input_capacitance
  typ: 2.5
  unit: pF
  conditions: ta=25°c; VCC=0.00 V
  evidence:
    page: 5
    box: [70.3, 217.6, 498.8, 231.4]
    text: CIN | Input Capacitance | 2.5 | pF
  status: extracted
- key: electrical.quiescent_current
  max: 0.001
  unit: mA
  conditions: ta=25°c; VCC=1.65 to 5.50 V, VIN=5.5V, GND
  evidence:
    page: 4
    box: [68.9, 498.2, 542.9, 522.1]
    text: ICC | Quiescent Supply Current | 1.0 | µA
  status: extracted
  alternatives:
  - max: 0.01
    unit: mA
    conditions: ta=-40to+85°c; VCC=1.65 to 5.50 V, VIN=5.5V, GND
    evidence:
      page: 4
      box: [68.9, 498.2, 542.9, 522.1]
      text: ICC | Quiescent Supply Current | 10 | µA
- key: output.drive
  min: 32
  unit: mA
  conditions: ta=-40to+85°c; VCC=4.50 V, VIN=VIH, IOH=-32mA
  method: derived
  evidence:
    page: 4
    box: [432.8, 300.4, 475.1, 314.2]
    text: VOH | HIGH Level Output Voltage | 3.80 | V
  status: extracted
  alternatives:
  - min: 24
    unit: mA
    conditions: ta=-40to+85°c; VCC=3.00 V, VIN=VIH, IOH=-24mA
    method: derived
    evidence:
      page: 4
      box: [432.8, 286.6, 475.1, 300.4]
      text: VOH | HIGH Level Output Voltage | 2.30 | V
  - min: 16
    unit: mA
    conditions: ta=-40to+85°c; VCC=3.00 V, VIN=VIH, IOH=-16mA
    method: derived
    evidence:
      page: 4
      box: [432.8, 272.8, 475.1, 286.6]
      text: VOH | HIGH Level Output Voltage | 2.40 | V
  - min: 8
    unit: mA
    conditions: ta=-40to+85°c; VCC=2.30 V, VIN=VIH, IOH=-8mA
    method: derived
    evidence:
      page: 4
      box: [432.8, 259, 475.1, 272.8]
      text: VOH | HIGH Level Output Voltage | 1.90 | V
  - min: 4
    unit: mA
    conditions: ta=-40to+85°c; VCC=1.65 V, VIN=VIH, IOH=-4mA
    method: derived
    evidence:
      page: 4
      box: [432.8, 245.2, 475.1, 259]
      text: VOH | HIGH Level Output Voltage | 1.21 | V
- key: switching.delay
  min: 1.8
  typ: 5.5
  max: 9.6
  unit: ns
  conditions: ta=25°c; VCC=1.65 V, CL=15pF, RL=1MΩ
  evidence:
    page: 5
    box: [312.1, 121, 396.1, 134.8]
    text: tPLH, tPHL | Propagation Delay | 1.8 | 5.5 | 9.6 | ns
  status: extracted
  alternatives:
  - min: 1.8
    max: 10.6
    unit: ns
    conditions: ta=-40to+85°c; VCC=1.65 V, CL=15pF, RL=1MΩ
    evidence:
      page: 5
      box: [396.1, 121, 467.8, 134.8]
      text: tPLH, tPHL | Propagation Delay | 1.8 | 10.6 | ns
  - min: 1.8
    typ: 4.6
    max: 8
    unit: ns
    conditions: ta=25°c; VCC=1.80 V, CL=15pF, RL=1MΩ
    evidence:
      page: 5
      box: [312.1, 134.8, 396.1, 148.6]
      text: tPLH, tPHL | Propagation Delay | 1.8 | 4.6 | 8.0 | ns
  - min: 1.8
    max: 8.8
    unit: ns
    conditions: ta=-40to+85°c; VCC=1.80 V, CL=15pF, RL=1MΩ
    evidence:
      page: 5
      box: [396.1, 134.8, 467.8, 148.6]
      text: tPLH, tPHL | Propagation Delay | 1.8 | 8.8 | ns
  - min: 1
    typ: 3
    max: 5.2
    unit: ns
    conditions: ta=25°c; VCC=2.50 ± 0.20 V, CL=15pF, RL=1MΩ
    evidence:
      page: 5
      box: [312.1, 148.6, 396.1, 162.4]
      text: tPLH, tPHL | Propagation Delay | 1.0 | 3.0 | 5.2 | ns
  - min: 1
    max: 5.8
    unit: ns
    conditions: ta=-40to+85°c; VCC=2.50 ± 0.20 V, CL=15pF, RL=1MΩ
    evidence:
      page: 5
      box: [396.1, 148.6, 467.8, 162.4]
      text: tPLH, tPHL | Propagation Delay | 1.0 | 5.8 | ns
  - min: 0.8
    typ: 2.3
    max: 3.6
    unit: ns
    conditions: ta=25°c; VCC=3.30 ± 0.30 V, CL=15pF, RL=1MΩ
    evidence:
      page: 5
      box: [312.1, 162.4, 396.1, 176.2]
      text: tPLH, tPHL | Propagation Delay | 0.8 | 2.3 | 3.6 | ns
  - min: 0.8
    max: 4
    unit: ns
    conditions: ta=-40to+85°c; VCC=3.30 ± 0.30 V, CL=15pF, RL=1MΩ
    evidence:
      page: 5
      box: [396.1, 162.4, 467.8, 176.2]
      text: tPLH, tPHL | Propagation Delay | 0.8 | 4.0 | ns
  - min: 0.5
    typ: 1.8
    max: 2.9
    unit: ns
    conditions: ta=25°c; VCC=5.00 ± 0.50 V, CL=15pF, RL=1MΩ
    evidence:
      page: 5
      box: [312.1, 176.2, 396.1, 190]
      text: tPLH, tPHL | Propagation Delay | 0.5 | 1.8 | 2.9 | ns
  - min: 0.5
    max: 3.2
    unit: ns
    conditions: ta=-40to+85°c; VCC=5.00 ± 0.50 V, CL=15pF, RL=1MΩ
    evidence:
      page: 5
      box: [396.1, 176.2, 467.8, 190]
      text: tPLH, tPHL | Propagation Delay | 0.5 | 3.2 | ns
  - min: 1.2
    typ: 3
    max: 4.6
    unit: ns
    conditions: ta=25°c; VCC=3.30 ± 0.30 V, CL=50pF, RL=500Ω
    evidence:
      page: 5
      box: [312.1, 190, 396.1, 203.8]
      text: tPLH, tPHL | Propagation Delay | 1.2 | 3.0 | 4.6 | ns
  - min: 1.2
    max: 5.1
    unit: ns
    conditions: ta=-40to+85°c; VCC=3.30 ± 0.30 V, CL=50pF, RL=500Ω
    evidence:
      page: 5
      box: [396.1, 190, 467.8, 203.8]
      text: tPLH, tPHL | Propagation Delay | 1.2 | 5.1 | ns
  - min: 0.8
    typ: 2.4
    max: 3.8
    unit: ns
    conditions: ta=25°c; VCC=5.00 ± 0.50 V, CL=50pF, RL=500Ω
    evidence:
      page: 5
      box: [312.1, 203.8, 396.1, 217.6]
      text: tPLH, tPHL | Propagation Delay | 0.8 | 2.4 | 3.8 | ns
  - min: 0.8
    max: 4.2
    unit: ns
    conditions: ta=-40to+85°c; VCC=5.00 ± 0.50 V, CL=50pF, RL=500Ω
    evidence:
      page: 5
      box: [396.1, 203.8, 467.8, 217.6]
      text: tPLH, tPHL | Propagation Delay | 0.8 | 4.2 | ns
findings:
- {rule: sheet.missing, subject: msl.level, verdict: warn, message: Neither a moisture level nor a floor life was found.}
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
...
