partproof_record: 1
mpn: SN74LVC1T45
revision: L
source: {name: sn74lvc1t45.pdf, sha256: 672b6032d269d0d4647af3288e3db3234df0da53604fe762514e153e9c8dbfcb}
variants:
- {mpn: SN74LVC1T45DRLR, package: SOT}
- {mpn: SN74LVC1T45DBVR, package: SOT-23-6}
- {mpn: SN74LVC1T45DCKR, package: SC70-6}
- {mpn: SN74LVC1T45DPKR, package: USON-6}
- {mpn: SN74LVC1T45YZPR, package: DSBGA-6}
- {mpn: SN74LVC1T45DBVRE4, package: SOT-23-6}
- {mpn: SN74LVC1T45DBVRG4, package: SOT-23-6}
- {mpn: SN74LVC1T45DBVT, package: SOT-23-6}
- {mpn: SN74LVC1T45DBVTG4, package: SOT-23-6}
- {mpn: SN74LVC1T45DCKRE4, package: SC70-6}
- {mpn: SN74LVC1T45DCKRG4, package: SC70-6}
- {mpn: SN74LVC1T45DCKT, package: SC70-6}
- {mpn: SN74LVC1T45DCKTE4, package: SC70-6}
- {mpn: SN74LVC1T45DCKTG4, package: SC70-6}
- {mpn: SN74LVC1T45DRLRG4, package: SOT-5X3}
parameters:
- key: mpn
  value: SN74LVC1T45
  evidence:
    page: 2
    box: [54, 40.5, 121.8, 51.2]
    text: SN74LVC1T45
  status: extracted
- key: revision
  value: L
  evidence:
    page: 2
    box: [54, 389, 298.5, 398.7]
    text: 2014) to Revision L
  status: extracted
- key: category
  value: logic
  evidence:
    page: 1
    box: [78.8, 79.4, 532.6, 96.5]
    text: Dual-Supply Bus Transceiver With
  status: extracted
- key: package.name
  value: SOT
  applies_to: [SN74LVC1T45DRLR]
  evidence:
    page: 1
    box: [401.8, 377, 478.6, 390.2]
    text: SOT (6)
  status: extracted
  alternatives:
  - value: SOT-23-6
    applies_to: [SN74LVC1T45DBVR]
    evidence:
      page: 1
      box: [401.8, 390.2, 478.6, 403.5]
      text: SOT-23 (6)
  - value: SC70-6
    applies_to: [SN74LVC1T45DCKR]
    evidence:
      page: 1
      box: [401.8, 403.5, 478.6, 416.6]
      text: SC70 (6)
  - value: USON-6
    applies_to: [SN74LVC1T45DPKR]
    evidence:
      page: 1
      box: [401.8, 416.6, 478.6, 429.8]
      text: USON (6)
  - value: DSBGA-6
    applies_to: [SN74LVC1T45YZPR]
    evidence:
      page: 1
      box: [401.8, 429.8, 478.6, 443]
      text: DSBGA (6)
  - value: SOT-23-6
    applies_to: [SN74LVC1T45DBVRE4, SN74LVC1T45DBVRG4, SN74LVC1T45DBVT, SN74LVC1T45DBVTG4]
    evidence:
      page: 18
      box: [199.1, 167.7, 255.8, 191.2]
      text: SOT-23
  - value: SC70-6
    applies_to: [SN74LVC1T45DCKRE4, SN74LVC1T45DCKRG4, SN74LVC1T45DCKT, SN74LVC1T45DCKTE4, SN74LVC1T45DCKTG4]
    evidence:
      page: 18
      box: [199.1, 285.2, 255.8, 308.7]
      text: SC70
  - value: SOT-5X3
    applies_to: [SN74LVC1T45DRLRG4]
    evidence:
      page: 18
      box: [199.1, 449.7, 255.8, 473.2]
      text: SOT-5X3
- key: package.pins
  value: '6'
  applies_to: [SN74LVC1T45DBVR]
  evidence:
    page: 1
    box: [401.8, 390.2, 478.6, 403.5]
    text: SOT-23 (6)
  status: extracted
  alternatives:
  - value: '6'
    applies_to: [SN74LVC1T45DCKR]
    evidence:
      page: 1
      box: [401.8, 403.5, 478.6, 416.6]
      text: SC70 (6)
  - value: '6'
    applies_to: [SN74LVC1T45DPKR]
    evidence:
      page: 1
      box: [401.8, 416.6, 478.6, 429.8]
      text: USON (6)
  - value: '6'
    applies_to: [SN74LVC1T45YZPR]
    evidence:
      page: 1
      box: [401.8, 429.8, 478.6, 443]
      text: DSBGA (6)
  - value: '6'
    applies_to: [SN74LVC1T45DBVRE4, SN74LVC1T45DBVRG4, SN74LVC1T45DBVT, SN74LVC1T45DBVTG4]
    evidence:
      page: 18
      box: [199.1, 167.7, 255.8, 191.2]
      text: SOT-23
  - value: '6'
    applies_to: [SN74LVC1T45DCKRE4, SN74LVC1T45DCKRG4, SN74LVC1T45DCKT, SN74LVC1T45DCKTE4, SN74LVC1T45DCKTG4]
    evidence:
      page: 18
      box: [199.1, 285.2, 255.8, 308.7]
      text: SC70
  - value: '6'
    applies_to: [SN74LVC1T45DRLRG4]
    evidence:
      page: 18
      box: [199.1, 449.7, 255.8, 473.2]
      text: SOT-5X3
- key: pin.1
  value: VDD
  applies_to: [SOT-23-6, SC70-6, USON-6, SOT-5X3]
  evidence:
    page: 3
    box: [54, 557.6, 557.8, 570.8]
    text: VCCA | 1 | A1 | P | SYSTEM-1 supply voltage (1.65 V to 5.5 V)
  status: extracted
- key: pin.2
  value: GND
  applies_to: [SOT-23-6, SC70-6, USON-6, SOT-5X3]
  evidence:
    page: 3
    box: [54, 570.8, 557.8, 584]
    text: GND | 2 | B1 | G | Device GND
  status: extracted
- key: pin.3
  value: OTHER
  applies_to: [SOT-23-6, SC70-6, USON-6, SOT-5X3]
  evidence:
    page: 3
    box: [54, 584, 557.8, 597.2]
    text: A | 3 | C1 | I/O | Output level depends on VCC1 voltage.
  status: extracted
- key: pin.4
  value: OTHER
  applies_to: [SOT-23-6, SC70-6, USON-6, SOT-5X3]
  evidence:
    page: 3
    box: [54, 597.2, 557.8, 610.4]
    text: B | 4 | C2 | I/O | Input threshold value depends on VCC2 voltage.
  status: extracted
- key: pin.5
  value: OTHER
  applies_to: [SOT-23-6, SC70-6, USON-6, SOT-5X3]
  evidence:
    page: 3
    box: [54, 610.4, 557.8, 623.6]
    text: DIR | 5 | B2 | I | GND (low level) determines B-port to A-port direction.
  status: extracted
- key: pin.6
  value: VDD
  applies_to: [SOT-23-6, SC70-6, USON-6, SOT-5X3]
  evidence:
    page: 3
    box: [54, 623.6, 557.8, 636.8]
    text: VCCB | 6 | A2 | P | SYSTEM-2 supply voltage (1.65 V to 5.5 V)
  status: extracted
- key: pin_name.1
  value: VCCA
  applies_to: [SOT-23-6, SC70-6, USON-6, SOT-5X3]
  evidence:
    page: 3
    box: [54, 557.6, 557.8, 570.8]
    text: VCCA | 1 | A1 | P | SYSTEM-1 supply voltage (1.65 V to 5.5 V)
  status: extracted
- key: pin_name.2
  value: GND
  applies_to: [SOT-23-6, SC70-6, USON-6, SOT-5X3]
  evidence:
    page: 3
    box: [54, 570.8, 557.8, 584]
    text: GND | 2 | B1 | G | Device GND
  status: extracted
- key: pin_name.3
  value: A
  applies_to: [SOT-23-6, SC70-6, USON-6, SOT-5X3]
  evidence:
    page: 3
    box: [54, 584, 557.8, 597.2]
    text: A | 3 | C1 | I/O | Output level depends on VCC1 voltage.
  status: extracted
- key: pin_name.4
  value: B
  applies_to: [SOT-23-6, SC70-6, USON-6, SOT-5X3]
  evidence:
    page: 3
    box: [54, 597.2, 557.8, 610.4]
    text: B | 4 | C2 | I/O | Input threshold value depends on VCC2 voltage.
  status: extracted
- key: pin_name.5
  value: DIR
  applies_to: [SOT-23-6, SC70-6, USON-6, SOT-5X3]
  evidence:
    page: 3
    box: [54, 610.4, 557.8, 623.6]
    text: DIR | 5 | B2 | I | GND (low level) determines B-port to A-port direction.
  status: extracted
- key: pin_name.6
  value: VCCB
  applies_to: [SOT-23-6, SC70-6, USON-6, SOT-5X3]
  evidence:
    page: 3
    box: [54, 623.6, 557.8, 636.8]
    text: VCCB | 6 | A2 | P | SYSTEM-2 supply voltage (1.65 V to 5.5 V)
  status: extracted
- key: pin_name.A1
  value: VCCA
  applies_to: [SN74LVC1T45YZPR]
  evidence:
    page: 3
    box: [54, 557.6, 557.8, 570.8]
    text: VCCA | 1 | A1 | P | SYSTEM-1 supply voltage (1.65 V to 5.5 V)
  status: extracted
- key: pin_name.A2
  value: VCCB
  applies_to: [SN74LVC1T45YZPR]
  evidence:
    page: 3
    box: [54, 623.6, 557.8, 636.8]
    text: VCCB | 6 | A2 | P | SYSTEM-2 supply voltage (1.65 V to 5.5 V)
  status: extracted
- key: pin_name.B1
  value: GND
  applies_to: [SN74LVC1T45YZPR]
  evidence:
    page: 3
    box: [54, 570.8, 557.8, 584]
    text: GND | 2 | B1 | G | Device GND
  status: extracted
- key: pin_name.B2
  value: DIR
  applies_to: [SN74LVC1T45YZPR]
  evidence:
    page: 3
    box: [54, 610.4, 557.8, 623.6]
    text: DIR | 5 | B2 | I | GND (low level) determines B-port to A-port direction.
  status: extracted
- key: pin_name.C1
  value: A
  applies_to: [SN74LVC1T45YZPR]
  evidence:
    page: 3
    box: [54, 584, 557.8, 597.2]
    text: A | 3 | C1 | I/O | Output level depends on VCC1 voltage.
  status: extracted
- key: pin_name.C2
  value: B
  applies_to: [SN74LVC1T45YZPR]
  evidence:
    page: 3
    box: [54, 597.2, 557.8, 610.4]
    text: B | 4 | C2 | I/O | Input threshold value depends on VCC2 voltage.
  status: extracted
- key: pin_type.1
  value: power
  applies_to: [SOT-23-6, SC70-6, USON-6, SOT-5X3]
  evidence:
    page: 3
    box: [54, 557.6, 557.8, 570.8]
    text: VCCA | 1 | A1 | P | SYSTEM-1 supply voltage (1.65 V to 5.5 V)
  status: extracted
- key: pin_type.2
  value: ground
  applies_to: [SOT-23-6, SC70-6, USON-6, SOT-5X3]
  evidence:
    page: 3
    box: [54, 570.8, 557.8, 584]
    text: GND | 2 | B1 | G | Device GND
  status: extracted
- key: pin_type.3
  value: bidirectional
  applies_to: [SOT-23-6, SC70-6, USON-6, SOT-5X3]
  evidence:
    page: 3
    box: [54, 584, 557.8, 597.2]
    text: A | 3 | C1 | I/O | Output level depends on VCC1 voltage.
  status: extracted
- key: pin_type.4
  value: bidirectional
  applies_to: [SOT-23-6, SC70-6, USON-6, SOT-5X3]
  evidence:
    page: 3
    box: [54, 597.2, 557.8, 610.4]
    text: B | 4 | C2 | I/O | Input threshold value depends on VCC2 voltage.
  status: extracted
- key: pin_type.5
  value: input
  applies_to: [SOT-23-6, SC70-6, USON-6, SOT-5X3]
  evidence:
    page: 3
    box: [54, 610.4, 557.8, 623.6]
    text: DIR | 5 | B2 | I | GND (low level) determines B-port to A-port direction.
  status: extracted
- key: pin_type.6
  value: power
  applies_to: [SOT-23-6, SC70-6, USON-6, SOT-5X3]
  evidence:
    page: 3
    box: [54, 623.6, 557.8, 636.8]
    text: VCCB | 6 | A2 | P | SYSTEM-2 supply voltage (1.65 V to 5.5 V)
  status: extracted
- key: pin_type.A1
  value: power
  applies_to: [SN74LVC1T45YZPR]
  evidence:
    page: 3
    box: [54, 557.6, 557.8, 570.8]
    text: VCCA | 1 | A1 | P | SYSTEM-1 supply voltage (1.65 V to 5.5 V)
  status: extracted
- key: pin_type.A2
  value: power
  applies_to: [SN74LVC1T45YZPR]
  evidence:
    page: 3
    box: [54, 623.6, 557.8, 636.8]
    text: VCCB | 6 | A2 | P | SYSTEM-2 supply voltage (1.65 V to 5.5 V)
  status: extracted
- key: pin_type.B1
  value: ground
  applies_to: [SN74LVC1T45YZPR]
  evidence:
    page: 3
    box: [54, 570.8, 557.8, 584]
    text: GND | 2 | B1 | G | Device GND
  status: extracted
- key: pin_type.B2
  value: input
  applies_to: [SN74LVC1T45YZPR]
  evidence:
    page: 3
    box: [54, 610.4, 557.8, 623.6]
    text: DIR | 5 | B2 | I | GND (low level) determines B-port to A-port direction.
  status: extracted
- key: pin_type.C1
  value: bidirectional
  applies_to: [SN74LVC1T45YZPR]
  evidence:
    page: 3
    box: [54, 584, 557.8, 597.2]
    text: A | 3 | C1 | I/O | Output level depends on VCC1 voltage.
  status: extracted
- key: pin_type.C2
  value: bidirectional
  applies_to: [SN74LVC1T45YZPR]
  evidence:
    page: 3
    box: [54, 597.2, 557.8, 610.4]
    text: B | 4 | C2 | I/O | Input threshold value depends on VCC2 voltage.
  status: extracted
- key: pin_rating.1
  min: -0.5
  max: 6.5
  unit: V
  applies_to: [SOT-23-6, SC70-6, USON-6, SOT-5X3]
  evidence:
    page: 4
    box: [54, 138.1, 557.8, 160.4]
    text: VCCA VCCB Supply voltage | –0.5 | 6.5 | V
  status: extracted
- key: pin_rating.3
  min: -0.5
  unit: V
  applies_to: [SOT-23-6, SC70-6, USON-6, SOT-5X3]
  evidence:
    page: 4
    box: [283.4, 186.8, 507.2, 200]
    text: VO | Voltage range applied to any output in the high or low stat… | A port | –0.5 | VCCA + 0.5 | V
  status: extracted
- key: pin_rating.4
  min: -0.5
  unit: V
  applies_to: [SOT-23-6, SC70-6, USON-6, SOT-5X3]
  evidence:
    page: 4
    box: [283.4, 200, 507.2, 213.2]
    text: VO | Voltage range applied to any output in the high or low stat… | B port | –0.5 | VCCB + 0.5 | V
  status: extracted
- key: pin_rating.6
  min: -0.5
  max: 6.5
  unit: V
  applies_to: [SOT-23-6, SC70-6, USON-6, SOT-5X3]
  evidence:
    page: 4
    box: [54, 138.1, 557.8, 160.4]
    text: VCCA VCCB Supply voltage | –0.5 | 6.5 | V
  status: extracted
- key: pin_rating.A1
  min: -0.5
  max: 6.5
  unit: V
  applies_to: [SN74LVC1T45YZPR]
  evidence:
    page: 4
    box: [54, 138.1, 557.8, 160.4]
    text: VCCA VCCB Supply voltage | –0.5 | 6.5 | V
  status: extracted
- key: pin_rating.A2
  min: -0.5
  max: 6.5
  unit: V
  applies_to: [SN74LVC1T45YZPR]
  evidence:
    page: 4
    box: [54, 138.1, 557.8, 160.4]
    text: VCCA VCCB Supply voltage | –0.5 | 6.5 | V
  status: extracted
- key: pin_rating.C1
  min: -0.5
  unit: V
  applies_to: [SN74LVC1T45YZPR]
  evidence:
    page: 4
    box: [283.4, 186.8, 507.2, 200]
    text: VO | Voltage range applied to any output in the high or low stat… | A port | –0.5 | VCCA + 0.5 | V
  status: extracted
- key: pin_rating.C2
  min: -0.5
  unit: V
  applies_to: [SN74LVC1T45YZPR]
  evidence:
    page: 4
    box: [283.4, 200, 507.2, 213.2]
    text: VO | Voltage range applied to any output in the high or low stat… | B port | –0.5 | VCCB + 0.5 | V
  status: extracted
- key: rating.supply
  min: -0.5
  max: 6.5
  unit: V
  conditions: VCCA
  evidence:
    page: 4
    box: [54, 138.1, 557.8, 160.4]
    text: VCCA VCCB Supply voltage | –0.5 | 6.5 | V
  status: extracted
- key: rating.input_voltage
  min: -0.5
  max: 6.5
  unit: V
  evidence:
    page: 4
    box: [54, 160.4, 557.8, 173.6]
    text: VI Input voltage(2) | –0.5 | 6.5 | V
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 18
    box: [586.1, 426.2, 642.8, 449.7]
    text: -40 to 85
  status: extracted
- key: rating.storage_temp
  min: -65
  max: 150
  unit: °C
  evidence:
    page: 4
    box: [54, 279.2, 557.8, 292.4]
    text: Tstg Storage temperature | –65 | 150 | °C
  status: extracted
- key: rating.esd
  max: 2000
  unit: V
  evidence:
    page: 4
    box: [195, 381, 512.4, 394.2]
    text: V(ESD) Electrostatic discharge | Human-body model (HBM), per ANSI/ESDA/JEDEC JS-001(1) | ±2000 | V
  status: extracted
- key: electrical.supply
  min: 1.65
  max: 5.5
  unit: V
  conditions: VCCA
  evidence:
    page: 4
    box: [54, 497, 514.6, 510.2]
    text: VCCA | Supply voltage | 1.65 | 5.5 | V
  status: extracted
- key: electrical.stated_supply
  min: 1.65
  max: 5.5
  unit: V
  evidence:
    page: 1
    box: [318, 170.1, 557.6, 180.8]
    text: voltage from 1.65 V to 5.5 V. The B port is
  status: extracted
- key: electrical.operating_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 5
    box: [54, 422.2, 557.8, 435.4]
    text: TA Operating free-air temperature | –40 | 85 | °C
  status: extracted
- key: electrical.vih
  min: 0.7*VDD
  unit: V
  conditions: VDD=VCCI; VCCI=4.5 to 5.5 V
  evidence:
    page: 4
    box: [428, 563, 464.3, 576.2]
    text: VIH High-level input voltage | Data inputs(4) | VCCI × 0.7 | V
  status: extracted
  alternatives:
  - min: 2
    unit: V
    conditions: VCCI=3 to 3.6 V
    evidence:
      page: 4
      box: [448.7, 549.8, 464.3, 563]
      text: VIH High-level input voltage | Data inputs(4) | 2 | V
  - min: 1.7
    unit: V
    conditions: VCCI=2.3 to 2.7 V
    evidence:
      page: 4
      box: [448.7, 536.6, 464.3, 549.8]
      text: VIH High-level input voltage | Data inputs(4) | 1.7 | V
  - min: 0.65*VDD
    unit: V
    conditions: VDD=VCCA; VCCI=1.65 to 1.95 V
    evidence:
      page: 5
      box: [421.2, 118.6, 464.3, 131.9]
      text: VIH High-level input voltage | DIR (referenced to VCCA)(5) | VCCA × 0.65 | V
- key: electrical.vil
  max: 0.3*VDD
  unit: V
  conditions: VDD=VCCI; VCCI=4.5 to 5.5 V
  evidence:
    page: 4
    box: [478.3, 615.8, 514.6, 629]
    text: VIL Low-level input voltage | Data inputs(4) | VCCI × 0.3 | V
  status: extracted
  alternatives:
  - max: 0.8
    unit: V
    conditions: VCCI=3 to 3.6 V
    evidence:
      page: 4
      box: [496.8, 602.6, 514.6, 615.8]
      text: VIL Low-level input voltage | Data inputs(4) | 0.8 | V
  - max: 0.7
    unit: V
    conditions: VCCI=2.3 to 2.7 V
    evidence:
      page: 4
      box: [496.8, 589.4, 514.6, 602.6]
      text: VIL Low-level input voltage | Data inputs(4) | 0.7 | V
  - max: 0.35*VDD
    unit: V
    conditions: VDD=VCCA; VCCI=1.65 to 1.95 V
    evidence:
      page: 5
      box: [471.5, 171.5, 514.6, 184.6]
      text: VIL Low-level input voltage | DIR (referenced to VCCA)(5) | VCCA × 0.35 | V
- key: electrical.voh
  min: VDD-0.1
  unit: V
  conditions: VDD=VCCO; IOH = –100 μA, VI = VIH, VCCA=1.65 to 4.5 V, VCCB=1.65 to 4.5 V
  evidence:
    page: 6
    box: [410.1, 114.2, 449.1, 127.5]
    text: VOH | VCCO – 0.1 | V
  status: extracted
  alternatives:
  - min: 3.8
    unit: V
    conditions: IOH = –32 mA, VI = VIH, VCCA=4.5 V, VCCB=4.5 V
    evidence:
      page: 6
      box: [434.4, 167.1, 449.1, 180.2]
      text: VOH | 3.8 | V
  - min: 2.4
    unit: V
    conditions: IOH = –24 mA, VI = VIH, VCCA=3 V, VCCB=3 V
    evidence:
      page: 6
      box: [434.4, 153.9, 449.1, 167.1]
      text: VOH | 2.4 | V
  - min: 1.9
    unit: V
    conditions: IOH = –8 mA, VI = VIH, VCCA=2.3 V, VCCB=2.3 V
    evidence:
      page: 6
      box: [434.4, 140.6, 449.1, 153.9]
      text: VOH | 1.9 | V
  - min: 1.2
    unit: V
    conditions: IOH = –4 mA, VI = VIH, VCCA=1.65 V, VCCB=1.65 V
    evidence:
      page: 6
      box: [434.4, 127.5, 449.1, 140.6]
      text: VOH | 1.2 | V
- key: electrical.vol
  max: 0.1
  unit: V
  conditions: IOL = 100 μA, VI = VIL, VCCA=1.65 to 4.5 V, VCCB=1.65 to 4.5 V
  evidence:
    page: 6
    box: [496.1, 180.2, 519.6, 193.5]
    text: VOL | 0.1 | V
  status: extracted
  alternatives:
  - max: 0.55
    unit: V
    conditions: IOL = 32 mA, VI = VIL, VCCA=4.5 V, VCCB=4.5 V
    evidence:
      page: 6
      box: [496.1, 233.1, 519.7, 246.2]
      text: VOL | 0.55 | V
  - max: 0.55
    unit: V
    conditions: IOL = 24 mA, VI = VIL, VCCA=3 V, VCCB=3 V
    evidence:
      page: 6
      box: [496.1, 219.8, 519.7, 233.1]
      text: VOL | 0.55 | V
  - max: 0.3
    unit: V
    conditions: IOL = 8 mA, VI = VIL, VCCA=2.3 V, VCCB=2.3 V
    evidence:
      page: 6
      box: [496.1, 206.6, 519.6, 219.8]
      text: VOL | 0.3 | V
  - max: 0
    unit: V
    evidence:
      page: 11
      box: [260, 454, 545, 468.2]
      text: VOL | (see Note B) | 0 V
  - max: 0.45
    unit: V
    conditions: IOL = 4 mA, VI = VIL, VCCA=1.65 V, VCCB=1.65 V
    evidence:
      page: 6
      box: [496.1, 193.5, 519.7, 206.6]
      text: VOL | 0.45 | V
- key: output.drive
  min: 32
  unit: mA
  conditions: IOH = –32 mA, VI = VIH, VCCA=4.5 V, VCCB=4.5 V
  method: derived
  evidence:
    page: 6
    box: [434.4, 167.1, 449.1, 180.2]
    text: VOH | 3.8 | V
  status: extracted
  alternatives:
  - min: 24
    unit: mA
    conditions: IOH = –24 mA, VI = VIH, VCCA=3 V, VCCB=3 V
    method: derived
    evidence:
      page: 6
      box: [434.4, 153.9, 449.1, 167.1]
      text: VOH | 2.4 | V
  - min: 8
    unit: mA
    conditions: IOH = –8 mA, VI = VIH, VCCA=2.3 V, VCCB=2.3 V
    method: derived
    evidence:
      page: 6
      box: [434.4, 140.6, 449.1, 153.9]
      text: VOH | 1.9 | V
  - min: 4
    unit: mA
    conditions: IOH = –4 mA, VI = VIH, VCCA=1.65 V, VCCB=1.65 V
    method: derived
    evidence:
      page: 6
      box: [434.4, 127.5, 449.1, 140.6]
      text: VOH | 1.2 | V
- key: switching.delay
  min: 3
  max: 17.7
  unit: ns
  conditions: vccb=1.8v±0.15v
  evidence:
    page: 7
    box: [54, 136.5, 307.9, 149.6]
    text: tPLH | A | B | 3 | 17.7 | ns
  status: extracted
  alternatives:
  - min: 2.2
    max: 10.3
    unit: ns
    conditions: vccb=2.5v±0.2v
    evidence:
      page: 7
      box: [54, 136.5, 377.1, 149.6]
      text: tPLH | A | B | 2.2 | 10.3 | ns
  - min: 1.7
    max: 8.3
    unit: ns
    conditions: vccb=3.3v±0.3v
    evidence:
      page: 7
      box: [54, 136.5, 446.3, 149.6]
      text: tPLH | A | B | 1.7 | 8.3 | ns
  - min: 1.4
    max: 7.2
    unit: ns
    conditions: vccb=5v±0.5v
    evidence:
      page: 7
      box: [54, 136.5, 515.4, 149.6]
      text: tPLH | A | B | 1.4 | 7.2 | ns
  - min: 4.2
    max: 16
    unit: ns
    conditions: vccb=1.8v±0.15v
    evidence:
      page: 7
      box: [54, 228.8, 307.9, 242.1]
      text: tPLZ | DIR | B | 4.2 | 16 | ns
  - min: 3.7
    max: 9.2
    unit: ns
    conditions: vccb=2.5v±0.2v
    evidence:
      page: 7
      box: [54, 228.8, 377.1, 242.1]
      text: tPLZ | DIR | B | 3.7 | 9.2 | ns
  - min: 3.3
    max: 8.4
    unit: ns
    conditions: vccb=3.3v±0.3v
    evidence:
      page: 7
      box: [54, 228.8, 446.3, 242.1]
      text: tPLZ | DIR | B | 3.3 | 8.4 | ns
  - min: 2.4
    max: 6.4
    unit: ns
    conditions: vccb=5v±0.5v
    evidence:
      page: 7
      box: [54, 228.8, 515.4, 242.1]
      text: tPLZ | DIR | B | 2.4 | 6.4 | ns
- key: switching.delay_falling
  min: 2.8
  max: 14.3
  unit: ns
  conditions: vccb=1.8v±0.15v
  evidence:
    page: 7
    box: [54, 149.6, 307.9, 162.9]
    text: tPHL | A | B | 2.8 | 14.3 | ns
  status: extracted
  alternatives:
  - min: 2.2
    max: 8.5
    unit: ns
    conditions: vccb=2.5v±0.2v
    evidence:
      page: 7
      box: [54, 149.6, 377.1, 162.9]
      text: tPHL | A | B | 2.2 | 8.5 | ns
  - min: 1.8
    max: 7.1
    unit: ns
    conditions: vccb=3.3v±0.3v
    evidence:
      page: 7
      box: [54, 149.6, 446.3, 162.9]
      text: tPHL | A | B | 1.8 | 7.1 | ns
  - min: 1.7
    max: 7
    unit: ns
    conditions: vccb=5v±0.5v
    evidence:
      page: 7
      box: [54, 149.6, 515.4, 162.9]
      text: tPHL | A | B | 1.7 | 7 | ns
- key: msl.level
  value: '1'
  evidence:
    page: 18
    box: [501.1, 426.2, 586.1, 449.7]
    text: Level-1-260C-UNLIM
  status: extracted
- key: reflow.peak
  max: 260
  unit: °C
  evidence:
    page: 18
    box: [501.1, 426.2, 586.1, 449.7]
    text: Level-1-260C-UNLIM
  status: extracted
- key: design.decoupling
  value: advised
  evidence:
    page: 16
    box: [54, 225.4, 308.4, 236.1]
    text: Bypass capacitors should be
  status: extracted
findings: []
...
