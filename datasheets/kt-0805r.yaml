partproof_record: 1
mpn: KT-0805R
revision: '1'
source: {name: kt-0805r.pdf, sha256: c65d1961751fd4ef8579ca34a871c45954e370a4a3a4e19565f281c595e88126}
parameters:
- key: mpn
  value: KT-0805R
  evidence:
    page: 1
    box: [54, 313.3, 263.9, 329.4]
    text: 'PART NUMBER: KT-0805R(侧发光)'
  status: extracted
- key: vendor
  value: 湖北匡通电子股份有限公司
  evidence:
    page: 1
    box: [141.6, 57.1, 453.6, 85]
    text: 湖北匡通电子股份有限公司
  status: extracted
- key: category
  value: led
  evidence:
    page: 2
    box: [54, 205.6, 146.5, 214.2]
    text: _WIDE VIEWING ANGLE.
  status: extracted
- key: kind
  value: led
  evidence:
    page: 3
    box: [81.7, 175.3, 460, 191.4]
    text: E6X0802URAC1UDA | RED | 70 | 150
  status: extracted
- key: compliance.rohs
  value: compliant
  evidence:
    page: 2
    box: [54, 268, 129.4, 276.6]
    text: _RoHS COMPLIANT.
  status: extracted
- key: packing.reel_quantity
  typ: 3000
  evidence:
    page: 2
    box: [54, 252.4, 164.1, 261]
    text: '_PACKAGE: 3000PCS / REEL.'
  status: extracted
- key: rating.power
  max: 75
  unit: mW
  conditions: TA=25°C
  evidence:
    page: 3
    box: [75.5, 570.8, 519.6, 586.9]
    text: Power dissipation | 75 | mW
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 3
    box: [75.5, 635.2, 519.6, 651.3]
    text: Operating/Storage Temperature | -40°C To +85°C
  status: extracted
- key: rating.storage_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 3
    box: [75.5, 635.2, 519.6, 651.3]
    text: Operating/Storage Temperature | -40°C To +85°C
  status: extracted
- key: electrical.reverse_current
  max: 2
  unit: µA
  conditions: VR = 7V; TA=25°C
  evidence:
    page: 3
    box: [77, 350.9, 437, 366.8]
    text: IR | Reverse Curren | RED | 2 | uA
  status: extracted
- key: optical.red.peak_wavelength
  typ: 617
  max: 625
  unit: nm
  conditions: IF=20mA; TA=25°C
  evidence:
    page: 3
    box: [77, 270.4, 437, 286.5]
    text: λpeak | Peak Wavelength | RED | 617 | 625 | nm
  status: extracted
- key: optical.red.intensity
  min: 70
  typ: 150
  unit: mcd
  conditions: E6X0802URAC1UDA
  evidence:
    page: 3
    box: [81.7, 175.3, 460, 191.4]
    text: E6X0802URAC1UDA | RED | 70 | 150
  status: extracted
- key: optical.red.forward_voltage
  typ: 1.9
  max: 2.2
  unit: V
  conditions: IF=20mA; TA=25°C
  evidence:
    page: 3
    box: [77, 334.8, 437, 350.9]
    text: VF | Forward Voltage | RED | 1.9 | 2.2 | V
  status: extracted
- key: msl.floor_life
  max: 24
  unit: h
  evidence:
    page: 7
    box: [92, 727, 456.5, 738.2]
    text: 后使用时间超过 24H 未用完
  status: extracted
- key: msl.shelf_life
  max: 15
  unit: d
  evidence:
    page: 7
    box: [92, 434.8, 420.4, 446]
    text: 包装材料未超过 15 天可正常使用
  status: extracted
- key: bake.temp
  typ: 85
  unit: °C
  evidence:
    page: 7
    box: [92.4, 591.6, 535.2, 602.8]
    text: 铝箔袋取出烘烤 85℃/6H 除湿 后才可
  status: extracted
- key: bake.time
  min: 6
  unit: h
  evidence:
    page: 7
    box: [92.4, 591.6, 535.2, 602.8]
    text: 袋取出烘烤 85℃/6H 除湿 后才可使 用
  status: extracted
- key: reflow.peak
  max: 240
  unit: °C
  method: picture
  evidence:
    page: 6
    box: [329.5, 431.2, 343.7, 437.8]
    method: picture
    text: 240 °
  status: extracted
- key: reflow.time_at_peak
  max: 10
  unit: s
  method: picture
  evidence:
    page: 6
    box: [452.8, 410.9, 491.1, 418.3]
    method: picture
    text: 10 sec max
  status: extracted
- key: reflow.soak_temp
  min: 180
  max: 200
  unit: °C
  method: picture
  evidence:
    page: 6
    box: [314.6, 479.2, 343, 486.5]
    method: picture
    text: 180~200°
  status: extracted
- key: reflow.ramp_up
  max: 4
  unit: °C/s
  method: picture
  evidence:
    page: 6
    box: [394.9, 447.9, 444, 454.5]
    method: picture
    text: 4 °C /sec max.
  status: extracted
- key: reflow.passes
  max: 2
  evidence:
    page: 6
    box: [92, 166.5, 464.7, 177.7]
    text: 产品最多只可回焊两次,且在首次回焊后
  status: extracted
- key: reliability.1
  value: 温度循环
  conditions: JEITA ED-4701; -40℃～25℃～100℃～ 25℃ 30 分钟 5 分钟 30 分 钟 5 分钟; 循环 100 回 合; 50; 0/50
  evidence:
    page: 5
    box: [52.9, 214.1, 531.2, 292.4]
    text: 1 | 温度循环 | JEITA ED-4701 | -40℃～25℃～100℃～ 25℃ 30 分钟 5 分钟 30 分 钟 5 分钟 | 循环 100 回 合 | 50 | 0/50
  status: extracted
- key: reliability.2
  value: 冷热冲击
  conditions: MIL-STD-202G; -40℃～100℃ 15 分钟 15 分钟; 循环 500 回 合; 50; 0/50
  evidence:
    page: 5
    box: [52.9, 292.4, 531.2, 339.7]
    text: 2 | 冷热冲击 | MIL-STD-202G | -40℃～100℃ 15 分钟 15 分钟 | 循环 500 回 合 | 50 | 0/50
  status: extracted
- key: reliability.3
  value: 高温储存
  conditions: JEITA ED-4701 200 201; Ta=100℃; 1000 小 时; 50; 0/50
  evidence:
    page: 5
    box: [52.9, 339.7, 531.2, 387]
    text: 3 | 高温储存 | JEITA ED-4701 200 201 | Ta=100℃ | 1000 小 时 | 50 | 0/50
  status: extracted
- key: reliability.4
  value: 低温储存
  conditions: JEITA ED-4701 200 201; Ta=-40℃; 1000 小 时; 50; 0/50
  evidence:
    page: 5
    box: [52.9, 387, 531.2, 418.7]
    text: 4 | 低温储存 | JEITA ED-4701 200 201 | Ta=-40℃ | 1000 小 时 | 50 | 0/50
  status: extracted
- key: reliability.5
  value: 常温寿命 试验
  conditions: Ta=25±5℃ IF=20mA; 1000 小 时; 50; 0/50
  evidence:
    page: 5
    box: [350, 418.7, 441.5, 450.4]
    text: 5 | 常温寿命 试验 | Ta=25±5℃ IF=20mA | 1000 小 时 | 50 | 0/50
  status: extracted
- key: reliability.6
  value: 高温高湿 寿命试验
  conditions: Ta=60℃ RH=85% IF=20mA; 1000 小 时; 50; 0/50
  evidence:
    page: 5
    box: [350, 466.5, 441.5, 498.2]
    text: 6 | 高温高湿 寿命试验 | Ta=60℃ RH=85% IF=20mA | 1000 小 时 | 50 | 0/50
  status: extracted
- key: reliability.7
  value: 可焊性 （回流焊）
  conditions: JEITA ED-4701 300 303; Tsol=235℃±5℃,5 秒 使用助焊剂; 焊接一 次，5 秒; 10; 0/10
  evidence:
    page: 5
    box: [52.9, 514.3, 531.2, 556.2]
    text: 7 | 可焊性 （回流焊） | JEITA ED-4701 300 303 | Tsol=235℃±5℃,5 秒 使用助焊剂 | 焊接一 次，5 秒 | 10 | 0/10
  status: extracted
- key: reliability.8
  value: 耐焊性 (回流焊）
  conditions: JEITA ED-4701 300 301; Tsol=260℃,10 秒 预处理：35℃ 95%RH 96 小时; 焊接二 次，每次 10 秒; 10; 0/10
  evidence:
    page: 5
    box: [52.9, 556.2, 531.2, 604.6]
    text: 8 | 耐焊性 (回流焊） | JEITA ED-4701 300 301 | Tsol=260℃,10 秒 预处理：35℃ 95%RH 96 小时 | 焊接二 次，每次 10 秒 | 10 | 0/10
  status: extracted
findings:
- {rule: sheet.missing, subject: pin, verdict: warn, message: No pin table was found; the pinout may be only a drawing.}
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “Stored in 30%RH for moisture” (page 7).'
  places:
  - page: 7
    box: [103, 569.6, 262.8, 580.7]
    text: Stored in 30%RH for moisture
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “空包装材料超过 15 天(含)以上未使用” (page 7).'
  places:
  - page: 7
    box: [92.4, 591.6, 535.2, 602.8]
    text: 空包装材料超过 15 天(含)以上未使用
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “used for and over 15days after being” (page 7).'
  places:
  - page: 7
    box: [92.4, 631.4, 526.1, 642.5]
    text: used for and over 15days after being
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “空包装材料超过 60 天（含）以上未使用” (page 7).'
  places:
  - page: 7
    box: [92, 668.1, 517.1, 679.3]
    text: 空包装材料超过 60 天（含）以上未使用
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “be used for or over 60days after being” (page 7).'
  places:
  - page: 7
    box: [92, 690.2, 522.9, 701.3]
    text: be used for or over 60days after being
other_rows:
- page: 3
  box: [77, 302.6, 518, 318.7]
  text: ∆λ1/2 | Spectral Line Half-width | RED | 25 | nm | IF=20mA
- page: 3
  box: [77, 318.7, 518, 334.8]
  text: C | Capacitance | RED | 105 | pF | VF=0V;f=1MHz
- page: 3
  box: [75.5, 586.9, 519.6, 603]
  text: DC Forward Current | 30 | mA
- page: 3
  box: [75.5, 603, 519.6, 619.1]
  text: Peak Forward Current [1] | 80 | mA
- page: 3
  box: [75.5, 619.1, 519.6, 635.2]
  text: Reverse Voltage | 5 | V
- page: 4
  box: [131.8, 383.6, 488.8, 426.5]
  method: picture
  text: 1.5 | 1.7 1.9 2.1 2.3 Forward Voltage(V) FORWARD CURRENT FORWARD … | 2.5 Vs. | 0 | 10 20 Ir-Forward LUMINOUS FORWARD | 30 40 Current INTENSITY CURRENT | 50 (mA) Vs.
- page: 4
  box: [128.3, 555.2, 487.3, 598.3]
  method: picture
  text: 0 | 20 40 60 80 100 Ambient Temperature Ta(°C) FORWARD CURRENT … | 40 -20 0 20 40 60 80 Ambient Temperature Ta(C) LUMINOUS INT…
- page: 4
  box: [238, 735.7, 339.8, 762.5]
  method: picture
  text: SPATIAL | 0 | 0.5
- page: 6
  box: [175.8, 292.5, 367.7, 303.6]
  method: picture
  text: 预热温度 Pre-heat 预热时间 Pre-heat time 峰值温度 Peak temperature 焊接时间… | 140 160° C | 180 ~ 200 C | 温度 Temperature 焊接时间 Soldering time | 350° C Max. 3 sec. Max. (one time only)
- page: 6
  box: [175.8, 304.2, 367.7, 315.2]
  method: picture
  text: 预热温度 Pre-heat 预热时间 Pre-heat time 峰值温度 Peak temperature 焊接时间… | 120 sec. Max. | 120 sec. Max. | 温度 Temperature 焊接时间 Soldering time | 350° C Max. 3 sec. Max. (one time only)
- page: 6
  box: [175.8, 315.5, 367.7, 326.6]
  method: picture
  text: 预热温度 Pre-heat 预热时间 Pre-heat time 峰值温度 Peak temperature 焊接时间… | 230° C Max. | 240° C Max. | 温度 Temperature 焊接时间 Soldering time | 350° C Max. 3 sec. Max. (one time only)
- page: 6
  box: [175.8, 327.9, 367.7, 338.9]
  method: picture
  text: 预热温度 Pre-heat 预热时间 Pre-heat time 峰值温度 Peak temperature 焊接时间… | 10 sec. Max. | 10 sec. Max. | 温度 Temperature 焊接时间 Soldering time | 350° C Max. 3 sec. Max. (one time only)
- page: 6
  box: [175.8, 339.6, 367.7, 350.6]
  method: picture
  text: 预热温度 Pre-heat 预热时间 Pre-heat time 峰值温度 Peak temperature 焊接时间… | 参考下图 | 参考下图 | 温度 Temperature 焊接时间 Soldering time | 350° C Max. 3 sec. Max. (one time only)
...
