partproof_record: 1
mpn: SC662K
revision: '1'
source: {name: sc662k.pdf, sha256: c3b9bdd5fb3c25a3031d8d04ed07abad7fa25c8a966ce1f9ae894b2acbe9461c}
variants:
- {mpn: SC662K, package: SOT23-3}
- {mpn: SC662K-33, package: SOT23-3}
parameters:
- key: mpn
  value: SC662K
  evidence:
    page: 1
    box: [48, 157.2, 567, 168.4]
    text: SC662K 是高纹波抑制率、低
  status: extracted
- key: vendor
  value: 深圳市富满电子集团股份有限公司
  evidence:
    page: 1
    box: [167.2, 46.7, 557.2, 74.5]
    text: 深圳市富满电子集团股份有限公司
  status: extracted
- key: category
  value: regulator
  evidence:
    page: 1
    box: [311, 101.1, 541.2, 120.4]
    text: 250mA 低压差电压稳压器 IC
  status: extracted
- key: package.name
  value: SOT23-3
  evidence:
    page: 1
    box: [48, 375.5, 164.1, 386.7]
    text: 封装形式：SOT23-3
  status: extracted
- key: package.pins
  value: '3'
  evidence:
    page: 1
    box: [48, 375.5, 164.1, 386.7]
    text: 封装形式：SOT23-3
  status: extracted
- key: pin.1
  value: GND
  evidence:
    page: 1
    box: [218.4, 596.4, 565.5, 630]
    text: VDD GND VOUT | 1 | GND | 接地引脚
  status: extracted
- key: pin.2
  value: OTHER
  evidence:
    page: 1
    box: [218.4, 630, 565.5, 663.6]
    text: VDD GND VOUT | 2 | VOUT | 电压输出端
  status: extracted
- key: pin.3
  value: VDD
  evidence:
    page: 1
    box: [218.4, 663.6, 565.5, 697]
    text: VDD GND VOUT | 3 | VDD | 电压输入端
  status: extracted
- key: pin_name.1
  value: GND
  evidence:
    page: 1
    box: [218.4, 596.4, 565.5, 630]
    text: VDD GND VOUT | 1 | GND | 接地引脚
  status: extracted
- key: pin_name.2
  value: VOUT
  evidence:
    page: 1
    box: [218.4, 630, 565.5, 663.6]
    text: VDD GND VOUT | 2 | VOUT | 电压输出端
  status: extracted
- key: pin_name.3
  value: VDD
  evidence:
    page: 1
    box: [218.4, 663.6, 565.5, 697]
    text: VDD GND VOUT | 3 | VDD | 电压输入端
  status: extracted
- key: pin_type.1
  value: ground
  evidence:
    page: 1
    box: [218.4, 596.4, 565.5, 630]
    text: VDD GND VOUT | 1 | GND | 接地引脚
  status: extracted
- key: pin_type.2
  value: power_out
  evidence:
    page: 1
    box: [218.4, 630, 565.5, 663.6]
    text: VDD GND VOUT | 2 | VOUT | 电压输出端
  status: extracted
- key: pin_type.3
  value: power
  evidence:
    page: 1
    box: [218.4, 663.6, 565.5, 697]
    text: VDD GND VOUT | 3 | VDD | 电压输入端
  status: extracted
- key: rating.supply
  max: 7
  unit: V
  evidence:
    page: 3
    box: [33.4, 182.6, 566.1, 210.4]
    text: Vin 脚电压 | VIN | 7.0 | V
  status: extracted
- key: rating.power
  max: 500
  unit: mW
  evidence:
    page: 3
    box: [33.4, 266, 566.1, 293.8]
    text: 允许最大功耗（SOT23-3） | Pd | 500 | mW
  status: extracted
- key: rating.operating_temp
  min: -25
  max: 85
  unit: °C
  evidence:
    page: 3
    box: [33.4, 293.8, 566.1, 321.6]
    text: 工作温度 | Topr | -25 ~ +85 | ℃
  status: extracted
- key: rating.storage_temp
  min: -40
  max: 125
  unit: °C
  evidence:
    page: 3
    box: [33.4, 321.6, 566.1, 349.2]
    text: 存贮温度 | Tstg | -40 ~ +125 | ℃
  status: extracted
- key: electrical.stated_supply
  max: 6
  unit: V
  evidence:
    page: 1
    box: [48, 250.7, 290.1, 261.9]
    text: 最大工作电压：6.0V
  status: extracted
- key: electrical.quiescent_current
  typ: 0.025
  max: 0.03
  unit: mA
  conditions: SC662K-33; V IN = Vout+1 V
  applies_to: [SC662K-33]
  evidence:
    page: 2
    box: [27, 556.6, 569.2, 580.5]
    text: 静态电流 | Iss | 25 | 30 | uA
  status: extracted
- key: output.voltage
  typ: 3.3
  unit: V
  applies_to: [SC662K-33]
  method: derived
  evidence:
    page: 2
    box: [27, 556.6, 569.2, 580.5]
    text: 静态电流 | Iss | 25 | 30 | uA
  status: extracted
- key: output.current
  max: 250
  unit: mA
  evidence:
    page: 1
    box: [311, 101.1, 541.2, 120.4]
    text: 250mA 低压差电压稳压器
  status: extracted
- key: output.dropout
  typ: 0.018
  unit: V
  conditions: SC662K-33; I OUT = 80 mA
  applies_to: [SC662K-33]
  evidence:
    page: 2
    box: [153, 513.3, 569.2, 533.1]
    text: 压差 (Note 3) | Vdif1 | 18 | mV
  status: extracted
  alternatives:
  - typ: 0.038
    unit: V
    conditions: SC662K-33; I OUT = 10mA
    applies_to: [SC662K-33]
    evidence:
      page: 2
      box: [153, 533.1, 569.2, 556.6]
      text: 压差 (Note 3) | Vdif2 | 38 | mV
findings:
- {rule: sheet.missing, subject: msl.level, verdict: warn, message: Neither a moisture level nor a floor life was found.}
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
- {rule: sheet.missing, subject: design.output_capacitor, verdict: warn, message: No value was found for “Capacitor at the output”.}
...
