partproof_record: 1
mpn: HT6872
revision: '1'
source: {name: ht6872.pdf, sha256: 764ce2bccf57950076634074258dca561eee3a3ecaf0f50541a40ff0764b707f}
variants:
- {mpn: HT6872 (SOP8), package: SOP8}
- {mpn: HT6872 (WLCSP-9), package: WLCSP-9}
parameters:
- key: mpn
  value: HT6872
  evidence:
    page: 1
    box: [494.5, 37.2, 544.3, 52.2]
    text: HT6872
  status: extracted
- key: category
  value: amplifier
  evidence:
    page: 1
    box: [388.7, 53.8, 544.3, 65]
    text: 顶 D 类音频功率放大器
  status: extracted
- key: package.name
  value: SOP8
  applies_to: [HT6872 (SOP8)]
  evidence:
    page: 1
    box: [48.2, 387.2, 273.4, 398.4]
    text: SOP8、SOP8-PP和WLCSP-9
  status: extracted
  alternatives:
  - value: WLCSP-9
    applies_to: [HT6872 (WLCSP-9)]
    evidence:
      page: 1
      box: [48.2, 387.2, 273.4, 398.4]
      text: SOP8、SOP8-PP和WLCSP-9
- key: package.pins
  value: '8'
  applies_to: [HT6872 (SOP8)]
  evidence:
    page: 1
    box: [48.2, 387.2, 273.4, 398.4]
    text: SOP8、SOP8-PP和WLCSP-9
  status: extracted
  alternatives:
  - value: '9'
    applies_to: [HT6872 (WLCSP-9)]
    evidence:
      page: 1
      box: [48.2, 387.2, 273.4, 398.4]
      text: SOP8、SOP8-PP和WLCSP-9
- key: pin.1
  value: OTHER
  applies_to: [HT6872 (SOP8)]
  evidence:
    page: 2
    box: [47.1, 335, 547.3, 349.8]
    text: 1 | C2 | CTRL | I | PN | ACF模式和关断模式控制端
  status: extracted
- key: pin.2
  value: OTHER
  applies_to: [HT6872 (SOP8)]
  evidence:
    page: 2
    box: [47.1, 349.8, 547.3, 364.2]
    text: 2 | B2 | BYPASS | A | PN | 模拟参考电压
  status: extracted
- key: pin.3
  value: OTHER
  applies_to: [HT6872 (SOP8)]
  evidence:
    page: 2
    box: [47.1, 364.2, 547.3, 378.6]
    text: 3 | C1 | IN- | A | PN | 反相输入端（差分-）
  status: extracted
- key: pin.4
  value: OTHER
  applies_to: [HT6872 (SOP8)]
  evidence:
    page: 2
    box: [47.1, 378.6, 547.3, 393]
    text: 4 | A1 | IN+ | A | PN | 同相输入端（差分+）
  status: extracted
- key: pin.5
  value: OTHER
  applies_to: [HT6872 (SOP8)]
  evidence:
    page: 2
    box: [47.1, 393, 547.3, 407.4]
    text: 5 | A3 | OUT+ | O | - | 同相输出端（BTL+）
  status: extracted
- key: pin.6
  value: VDD
  applies_to: [HT6872 (SOP8)]
  evidence:
    page: 2
    box: [47.1, 407.4, 547.3, 421.8]
    text: 6 | A2 | VDD | Power | - | 电源
  status: extracted
- key: pin.7
  value: GND
  applies_to: [HT6872 (SOP8)]
  evidence:
    page: 2
    box: [47.1, 421.8, 547.3, 436.2]
    text: 7 | B1/B3 | GND | GND | - | 地
  status: extracted
- key: pin.8
  value: OTHER
  applies_to: [HT6872 (SOP8)]
  evidence:
    page: 2
    box: [47.1, 436.2, 547.3, 451]
    text: 8 | C3 | OUT- | O | - | 反相输出端（BTL-）
  status: extracted
- key: pin_name.1
  value: CTRL
  applies_to: [HT6872 (SOP8)]
  evidence:
    page: 2
    box: [47.1, 335, 547.3, 349.8]
    text: 1 | C2 | CTRL | I | PN | ACF模式和关断模式控制端
  status: extracted
- key: pin_name.2
  value: BYPASS
  applies_to: [HT6872 (SOP8)]
  evidence:
    page: 2
    box: [47.1, 349.8, 547.3, 364.2]
    text: 2 | B2 | BYPASS | A | PN | 模拟参考电压
  status: extracted
- key: pin_name.3
  value: IN-
  applies_to: [HT6872 (SOP8)]
  evidence:
    page: 2
    box: [47.1, 364.2, 547.3, 378.6]
    text: 3 | C1 | IN- | A | PN | 反相输入端（差分-）
  status: extracted
- key: pin_name.4
  value: IN+
  applies_to: [HT6872 (SOP8)]
  evidence:
    page: 2
    box: [47.1, 378.6, 547.3, 393]
    text: 4 | A1 | IN+ | A | PN | 同相输入端（差分+）
  status: extracted
- key: pin_name.5
  value: OUT+
  applies_to: [HT6872 (SOP8)]
  evidence:
    page: 2
    box: [47.1, 393, 547.3, 407.4]
    text: 5 | A3 | OUT+ | O | - | 同相输出端（BTL+）
  status: extracted
- key: pin_name.6
  value: VDD
  applies_to: [HT6872 (SOP8)]
  evidence:
    page: 2
    box: [47.1, 407.4, 547.3, 421.8]
    text: 6 | A2 | VDD | Power | - | 电源
  status: extracted
- key: pin_name.7
  value: GND
  applies_to: [HT6872 (SOP8)]
  evidence:
    page: 2
    box: [47.1, 421.8, 547.3, 436.2]
    text: 7 | B1/B3 | GND | GND | - | 地
  status: extracted
- key: pin_name.8
  value: OUT-
  applies_to: [HT6872 (SOP8)]
  evidence:
    page: 2
    box: [47.1, 436.2, 547.3, 451]
    text: 8 | C3 | OUT- | O | - | 反相输出端（BTL-）
  status: extracted
- key: pin_name.A1
  value: IN+
  applies_to: [HT6872 (WLCSP-9)]
  evidence:
    page: 2
    box: [47.1, 378.6, 547.3, 393]
    text: 4 | A1 | IN+ | A | PN | 同相输入端（差分+）
  status: extracted
- key: pin_name.A2
  value: VDD
  applies_to: [HT6872 (WLCSP-9)]
  evidence:
    page: 2
    box: [47.1, 407.4, 547.3, 421.8]
    text: 6 | A2 | VDD | Power | - | 电源
  status: extracted
- key: pin_name.A3
  value: OUT+
  applies_to: [HT6872 (WLCSP-9)]
  evidence:
    page: 2
    box: [47.1, 393, 547.3, 407.4]
    text: 5 | A3 | OUT+ | O | - | 同相输出端（BTL+）
  status: extracted
- key: pin_name.B1
  value: GND
  applies_to: [HT6872 (WLCSP-9)]
  evidence:
    page: 2
    box: [47.1, 421.8, 547.3, 436.2]
    text: 7 | B1/B3 | GND | GND | - | 地
  status: extracted
- key: pin_name.B2
  value: BYPASS
  applies_to: [HT6872 (WLCSP-9)]
  evidence:
    page: 2
    box: [47.1, 349.8, 547.3, 364.2]
    text: 2 | B2 | BYPASS | A | PN | 模拟参考电压
  status: extracted
- key: pin_name.B3
  value: GND
  applies_to: [HT6872 (WLCSP-9)]
  evidence:
    page: 2
    box: [47.1, 421.8, 547.3, 436.2]
    text: 7 | B1/B3 | GND | GND | - | 地
  status: extracted
- key: pin_name.C1
  value: IN-
  applies_to: [HT6872 (WLCSP-9)]
  evidence:
    page: 2
    box: [47.1, 364.2, 547.3, 378.6]
    text: 3 | C1 | IN- | A | PN | 反相输入端（差分-）
  status: extracted
- key: pin_name.C2
  value: CTRL
  applies_to: [HT6872 (WLCSP-9)]
  evidence:
    page: 2
    box: [47.1, 335, 547.3, 349.8]
    text: 1 | C2 | CTRL | I | PN | ACF模式和关断模式控制端
  status: extracted
- key: pin_name.C3
  value: OUT-
  applies_to: [HT6872 (WLCSP-9)]
  evidence:
    page: 2
    box: [47.1, 436.2, 547.3, 451]
    text: 8 | C3 | OUT- | O | - | 反相输出端（BTL-）
  status: extracted
- key: pin_type.1
  value: input
  applies_to: [HT6872 (SOP8)]
  evidence:
    page: 2
    box: [47.1, 335, 547.3, 349.8]
    text: 1 | C2 | CTRL | I | PN | ACF模式和关断模式控制端
  status: extracted
- key: pin_type.2
  value: passive
  applies_to: [HT6872 (SOP8)]
  evidence:
    page: 2
    box: [47.1, 349.8, 547.3, 364.2]
    text: 2 | B2 | BYPASS | A | PN | 模拟参考电压
  status: extracted
- key: pin_type.3
  value: input
  applies_to: [HT6872 (SOP8)]
  evidence:
    page: 2
    box: [47.1, 364.2, 547.3, 378.6]
    text: 3 | C1 | IN- | A | PN | 反相输入端（差分-）
  status: extracted
- key: pin_type.4
  value: input
  applies_to: [HT6872 (SOP8)]
  evidence:
    page: 2
    box: [47.1, 378.6, 547.3, 393]
    text: 4 | A1 | IN+ | A | PN | 同相输入端（差分+）
  status: extracted
- key: pin_type.5
  value: output
  applies_to: [HT6872 (SOP8)]
  evidence:
    page: 2
    box: [47.1, 393, 547.3, 407.4]
    text: 5 | A3 | OUT+ | O | - | 同相输出端（BTL+）
  status: extracted
- key: pin_type.6
  value: power
  applies_to: [HT6872 (SOP8)]
  evidence:
    page: 2
    box: [47.1, 407.4, 547.3, 421.8]
    text: 6 | A2 | VDD | Power | - | 电源
  status: extracted
- key: pin_type.7
  value: ground
  applies_to: [HT6872 (SOP8)]
  evidence:
    page: 2
    box: [47.1, 421.8, 547.3, 436.2]
    text: 7 | B1/B3 | GND | GND | - | 地
  status: extracted
- key: pin_type.8
  value: output
  applies_to: [HT6872 (SOP8)]
  evidence:
    page: 2
    box: [47.1, 436.2, 547.3, 451]
    text: 8 | C3 | OUT- | O | - | 反相输出端（BTL-）
  status: extracted
- key: pin_type.A1
  value: input
  applies_to: [HT6872 (WLCSP-9)]
  evidence:
    page: 2
    box: [47.1, 378.6, 547.3, 393]
    text: 4 | A1 | IN+ | A | PN | 同相输入端（差分+）
  status: extracted
- key: pin_type.A2
  value: power
  applies_to: [HT6872 (WLCSP-9)]
  evidence:
    page: 2
    box: [47.1, 407.4, 547.3, 421.8]
    text: 6 | A2 | VDD | Power | - | 电源
  status: extracted
- key: pin_type.A3
  value: output
  applies_to: [HT6872 (WLCSP-9)]
  evidence:
    page: 2
    box: [47.1, 393, 547.3, 407.4]
    text: 5 | A3 | OUT+ | O | - | 同相输出端（BTL+）
  status: extracted
- key: pin_type.B1
  value: ground
  applies_to: [HT6872 (WLCSP-9)]
  evidence:
    page: 2
    box: [47.1, 421.8, 547.3, 436.2]
    text: 7 | B1/B3 | GND | GND | - | 地
  status: extracted
- key: pin_type.B2
  value: passive
  applies_to: [HT6872 (WLCSP-9)]
  evidence:
    page: 2
    box: [47.1, 349.8, 547.3, 364.2]
    text: 2 | B2 | BYPASS | A | PN | 模拟参考电压
  status: extracted
- key: pin_type.B3
  value: ground
  applies_to: [HT6872 (WLCSP-9)]
  evidence:
    page: 2
    box: [47.1, 421.8, 547.3, 436.2]
    text: 7 | B1/B3 | GND | GND | - | 地
  status: extracted
- key: pin_type.C1
  value: input
  applies_to: [HT6872 (WLCSP-9)]
  evidence:
    page: 2
    box: [47.1, 364.2, 547.3, 378.6]
    text: 3 | C1 | IN- | A | PN | 反相输入端（差分-）
  status: extracted
- key: pin_type.C2
  value: input
  applies_to: [HT6872 (WLCSP-9)]
  evidence:
    page: 2
    box: [47.1, 335, 547.3, 349.8]
    text: 1 | C2 | CTRL | I | PN | ACF模式和关断模式控制端
  status: extracted
- key: pin_type.C3
  value: output
  applies_to: [HT6872 (WLCSP-9)]
  evidence:
    page: 2
    box: [47.1, 436.2, 547.3, 451]
    text: 8 | C3 | OUT- | O | - | 反相输出端（BTL-）
  status: extracted
- key: pin_rating.3
  min: -0.6
  max: VDD+0.6
  unit: V
  applies_to: [HT6872 (SOP8)]
  evidence:
    page: 2
    box: [52.8, 557.9, 541.5, 571.9]
    text: 输入信号电压范围 (IN+, IN-) | VIN | VSS－0.6 | VDD＋0.6 | V
  status: extracted
- key: pin_rating.4
  min: -0.6
  max: VDD+0.6
  unit: V
  applies_to: [HT6872 (SOP8)]
  evidence:
    page: 2
    box: [52.8, 557.9, 541.5, 571.9]
    text: 输入信号电压范围 (IN+, IN-) | VIN | VSS－0.6 | VDD＋0.6 | V
  status: extracted
- key: pin_rating.6
  min: -0.3
  max: 6.5
  unit: V
  applies_to: [HT6872 (SOP8)]
  evidence:
    page: 2
    box: [52.8, 543.4, 541.5, 557.9]
    text: 电源电压范围 | VDD | -0.3 | 6.5 | V
  status: extracted
- key: pin_rating.A1
  min: -0.6
  max: VDD+0.6
  unit: V
  applies_to: [HT6872 (WLCSP-9)]
  evidence:
    page: 2
    box: [52.8, 557.9, 541.5, 571.9]
    text: 输入信号电压范围 (IN+, IN-) | VIN | VSS－0.6 | VDD＋0.6 | V
  status: extracted
- key: pin_rating.A2
  min: -0.3
  max: 6.5
  unit: V
  applies_to: [HT6872 (WLCSP-9)]
  evidence:
    page: 2
    box: [52.8, 543.4, 541.5, 557.9]
    text: 电源电压范围 | VDD | -0.3 | 6.5 | V
  status: extracted
- key: pin_rating.C1
  min: -0.6
  max: VDD+0.6
  unit: V
  applies_to: [HT6872 (WLCSP-9)]
  evidence:
    page: 2
    box: [52.8, 557.9, 541.5, 571.9]
    text: 输入信号电压范围 (IN+, IN-) | VIN | VSS－0.6 | VDD＋0.6 | V
  status: extracted
- key: rating.supply
  min: -0.3
  max: 6.5
  unit: V
  evidence:
    page: 2
    box: [52.8, 543.4, 541.5, 557.9]
    text: 电源电压范围 | VDD | -0.3 | 6.5 | V
  status: extracted
- key: rating.input_voltage
  min: -0.6
  max: VDD+0.6
  unit: V
  evidence:
    page: 2
    box: [52.8, 557.9, 541.5, 571.9]
    text: 输入信号电压范围 (IN+, IN-) | VIN | VSS－0.6 | VDD＋0.6 | V
  status: extracted
  alternatives:
  - min: -0.3
    max: VDD+0.3
    unit: V
    evidence:
      page: 2
      box: [52.8, 571.9, 541.5, 585.9]
      text: 输入信号电压范围 (除IN+, IN-外) | VIN | VSS－0.3 | VDD＋0.3 | V
- key: rating.operating_temp
  min: -20
  max: 85
  unit: °C
  conditions: tSD (Min.)=50ms
  evidence:
    page: 2
    box: [379.3, 709.6, 422, 723.7]
    text: 工作环境温度 | Ta | -20 | 25 | 85 | ℃
  status: extracted
  alternatives:
  - min: -30
    max: 85
    unit: °C
    conditions: tSD (Min.)=80ms
    evidence:
      page: 2
      box: [379.3, 723.7, 422, 737.6]
      text: 工作环境温度 | Ta | -30 | 25 | 85 | ℃
- key: rating.storage_temp
  min: -50
  max: 150
  unit: °C
  evidence:
    page: 2
    box: [52.8, 613.9, 541.5, 627.8]
    text: 储存温度 | TSTG | -50 | 150 | ℃
  status: extracted
- key: electrical.supply
  min: 2.5
  typ: 5
  max: 6.5
  unit: V
  evidence:
    page: 2
    box: [53.1, 695.1, 541.2, 709.6]
    text: 电源电压 | VDD | 2.5 | 5 | 6.5 | V
  status: extracted
- key: electrical.stated_supply
  min: 3.3
  max: 5.5
  unit: V
  evidence:
    page: 7
    box: [316.6, 377, 376.8, 391.7]
    text: 电源电压VDD 3.3V~5.5V 6.5V
  status: extracted
- key: electrical.operating_temp
  min: -20
  typ: 25
  max: 85
  unit: °C
  conditions: tSD (Min.)=50ms
  evidence:
    page: 2
    box: [379.3, 709.6, 422, 723.7]
    text: 工作环境温度 | Ta | -20 | 25 | 85 | ℃
  status: extracted
  alternatives:
  - min: -30
    typ: 25
    max: 85
    unit: °C
    conditions: tSD (Min.)=80ms
    evidence:
      page: 2
      box: [379.3, 723.7, 422, 737.6]
      text: 工作环境温度 | Ta | -30 | 25 | 85 | ℃
- key: electrical.quiescent_current
  typ: 2.64
  unit: mA
  conditions: VDD=3.6V, Vin=0V、 No load
  evidence:
    page: 3
    box: [421.6, 190.9, 464.3, 215.9]
    text: 静态电流 | IDD | 2.64 | mA
  status: extracted
  alternatives:
  - typ: 3.26
    unit: mA
    conditions: VDD=5.0V, Vin=0V、 No load
    evidence:
      page: 3
      box: [421.6, 215.9, 464.3, 240.9]
      text: 静态电流 | IDD | 3.26 | mA
  - typ: 4.04
    unit: mA
    conditions: VDD=6.5V, Vin=0V、 No load
    evidence:
      page: 3
      box: [421.6, 240.9, 464.3, 265.9]
      text: 静态电流 | IDD | 4.04 | mA
- key: design.decoupling
  value: advised
  evidence:
    page: 11
    box: [70.3, 445.2, 547.1, 457.2]
    text: CS ：电源去耦电容
  status: extracted
- key: design.decoupling_capacitance
  typ: 1000
  unit: nF
  evidence:
    page: 11
    box: [70.3, 445.2, 547.1, 457.2]
    text: 串联电阻）的电容（不小于 1µF）
  status: extracted
findings:
- {rule: sheet.missing, subject: msl.level, verdict: warn, message: Neither a moisture level nor a floor life was found.}
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
...
