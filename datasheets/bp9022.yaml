partproof_record: 1
mpn: BP9022
revision: '1.0'
source: {name: bp9022.pdf, sha256: 997aec7cb4fabbc7848b24b1fa5063be8f3c6ef6a15986665e3941fda809121a}
variants:
- {mpn: BP9022, package: SOP8}
parameters:
- key: mpn
  value: BP9022
  evidence:
    page: 1
    box: [448.9, 53.2, 534.2, 81.1]
    text: BP9022
  status: extracted
- key: revision
  value: '1.0'
  evidence:
    page: 1
    box: [56.6, 786, 120.8, 794.1]
    text: BP9022_DS_Rev.1.0
  status: extracted
- key: category
  value: led_driver
  evidence:
    page: 1
    box: [342.8, 89.2, 538.7, 104.3]
    text: 高精度 PSR LED 恒流驱动芯片
  status: extracted
- key: package.name
  value: SOP8
  evidence:
    page: 2
    box: [153.9, 176.5, 249.8, 221.5]
    text: SOP8
  status: extracted
- key: package.pins
  value: '8'
  evidence:
    page: 2
    box: [153.9, 176.5, 249.8, 221.5]
    text: SOP8
  status: extracted
- key: packing.reel_quantity
  typ: 500
  evidence:
    page: 2
    box: [345.7, 176.5, 441.7, 221.5]
    text: 到 105 ℃ 编带 2,500 颗/盘 BP9022 XXXXXY
  status: extracted
- key: pin.1
  value: OTHER
  evidence:
    page: 2
    box: [58.6, 465.3, 536.6, 489.9]
    text: 1 | CS | 电流采样端，采样电阻接在 CS 和 GND 端之间
  status: extracted
- key: pin.2
  value: GND
  evidence:
    page: 2
    box: [58.6, 489.9, 536.6, 514.5]
    text: 2 | GND | 芯片地
  status: extracted
- key: pin.3
  value: OTHER
  evidence:
    page: 2
    box: [58.6, 514.5, 536.6, 539.1]
    text: 3 | ROVP | 开路保护电压调节端，接电阻到地
  status: extracted
- key: pin.4
  value: VDD
  evidence:
    page: 2
    box: [58.6, 539.1, 536.6, 563.7]
    text: 4 | VCC | 芯片电源
  status: extracted
- key: pin.5
  value: OTHER
  evidence:
    page: 2
    box: [58.6, 563.7, 536.6, 588.3]
    text: 5,6 | DRAIN | 内部高压功率管漏极
  status: extracted
- key: pin.6
  value: OTHER
  evidence:
    page: 2
    box: [58.6, 563.7, 536.6, 588.3]
    text: 5,6 | DRAIN | 内部高压功率管漏极
  status: extracted
- key: pin.7
  value: NC
  evidence:
    page: 2
    box: [58.6, 588.3, 536.6, 612.7]
    text: 7,8 | NC | 无连接，必须悬空
  status: extracted
- key: pin.8
  value: NC
  evidence:
    page: 2
    box: [58.6, 588.3, 536.6, 612.7]
    text: 7,8 | NC | 无连接，必须悬空
  status: extracted
- key: pin_name.1
  value: CS
  evidence:
    page: 2
    box: [58.6, 465.3, 536.6, 489.9]
    text: 1 | CS | 电流采样端，采样电阻接在 CS 和 GND 端之间
  status: extracted
- key: pin_name.2
  value: GND
  evidence:
    page: 2
    box: [58.6, 489.9, 536.6, 514.5]
    text: 2 | GND | 芯片地
  status: extracted
- key: pin_name.3
  value: ROVP
  evidence:
    page: 2
    box: [58.6, 514.5, 536.6, 539.1]
    text: 3 | ROVP | 开路保护电压调节端，接电阻到地
  status: extracted
- key: pin_name.4
  value: VCC
  evidence:
    page: 2
    box: [58.6, 539.1, 536.6, 563.7]
    text: 4 | VCC | 芯片电源
  status: extracted
- key: pin_name.5
  value: DRAIN
  evidence:
    page: 2
    box: [58.6, 563.7, 536.6, 588.3]
    text: 5,6 | DRAIN | 内部高压功率管漏极
  status: extracted
- key: pin_name.6
  value: DRAIN
  evidence:
    page: 2
    box: [58.6, 563.7, 536.6, 588.3]
    text: 5,6 | DRAIN | 内部高压功率管漏极
  status: extracted
- key: pin_name.7
  value: NC
  evidence:
    page: 2
    box: [58.6, 588.3, 536.6, 612.7]
    text: 7,8 | NC | 无连接，必须悬空
  status: extracted
- key: pin_name.8
  value: NC
  evidence:
    page: 2
    box: [58.6, 588.3, 536.6, 612.7]
    text: 7,8 | NC | 无连接，必须悬空
  status: extracted
- key: pin_type.2
  value: ground
  evidence:
    page: 2
    box: [58.6, 489.9, 536.6, 514.5]
    text: 2 | GND | 芯片地
  status: extracted
- key: pin_type.4
  value: power
  evidence:
    page: 2
    box: [58.6, 539.1, 536.6, 563.7]
    text: 4 | VCC | 芯片电源
  status: extracted
- key: pin_type.5
  value: passive
  evidence:
    page: 2
    box: [58.6, 563.7, 536.6, 588.3]
    text: 5,6 | DRAIN | 内部高压功率管漏极
  status: extracted
- key: pin_type.6
  value: passive
  evidence:
    page: 2
    box: [58.6, 563.7, 536.6, 588.3]
    text: 5,6 | DRAIN | 内部高压功率管漏极
  status: extracted
- key: pin_type.7
  value: unconnected
  evidence:
    page: 2
    box: [58.6, 588.3, 536.6, 612.7]
    text: 7,8 | NC | 无连接，必须悬空
  status: extracted
- key: pin_type.8
  value: unconnected
  evidence:
    page: 2
    box: [58.6, 588.3, 536.6, 612.7]
    text: 7,8 | NC | 无连接，必须悬空
  status: extracted
- key: pin_rating.1
  min: -0.3
  max: 6
  unit: V
  evidence:
    page: 3
    box: [98.3, 216.5, 497, 241.1]
    text: CS | 电流采样端 | -0.3~6 | V
  status: extracted
- key: pin_rating.3
  min: -0.3
  max: 6
  unit: V
  evidence:
    page: 3
    box: [98.3, 241.1, 497, 265.7]
    text: ROVP | 开路保护电压调节端 | -0.3~6 | V
  status: extracted
- key: pin_rating.5
  min: -0.3
  max: 650
  unit: V
  evidence:
    page: 3
    box: [98.3, 191.9, 497, 216.5]
    text: DRAIN | 内部高压功率管漏极到源极峰值电压 | -0.3~650 | V
  status: extracted
- key: pin_rating.6
  min: -0.3
  max: 650
  unit: V
  evidence:
    page: 3
    box: [98.3, 191.9, 497, 216.5]
    text: DRAIN | 内部高压功率管漏极到源极峰值电压 | -0.3~650 | V
  status: extracted
- key: rating.power
  max: 450
  unit: mW
  evidence:
    page: 3
    box: [98.3, 265.7, 497, 290.3]
    text: PDMAX | 功耗(注 2) | 0.45 | W
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 105
  unit: °C
  evidence:
    page: 2
    box: [249.8, 176.5, 345.7, 221.5]
    text: -40 ℃到 105 ℃
  status: extracted
- key: rating.storage_temp
  min: -55
  max: 150
  unit: °C
  evidence:
    page: 3
    box: [98.3, 339.5, 497, 364.1]
    text: TSTG | 储存温度范围 | -55 to 150 | ℃
  status: extracted
- key: rating.esd
  max: 2000
  unit: V
  evidence:
    page: 3
    box: [161.4, 364.1, 497, 388.5]
    text: ESD (注 3) | 2 | KV
  status: extracted
- key: switching.delay
  typ: 200
  unit: ns
  conditions: VCC =15 V, TA =25 ℃
  evidence:
    page: 4
    box: [61.2, 338.8, 522.7, 355.4]
    text: TDELAY | 芯片关断延迟 | 200 | ns
  status: extracted
- key: timing.data_rate
  typ: 120
  unit: kbit/s
  conditions: VCC =15 V, TA =25 ℃
  evidence:
    page: 4
    box: [61.2, 391, 522.7, 408.8]
    text: FMAX | 最大工作频率 | 120 | KHz
  status: extracted
- key: design.decoupling
  value: advised
  evidence:
    page: 6
    box: [308.3, 379.2, 350.5, 390.5]
    text: 要遵循以下指南： 旁路电容
  status: extracted
findings:
- {rule: sheet.missing, subject: msl.level, verdict: warn, message: Neither a moisture level nor a floor life was found.}
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
- {rule: sheet.missing, subject: reflow, verdict: warn, message: 'The text gives no reflow profile (soak, slopes, time above liquidus); the curve may be only a picture.'}
...
