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
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
- {rule: sheet.missing, subject: reflow, verdict: warn, message: 'The text gives no reflow profile (soak, slopes, time above liquidus); the curve may be only a picture.'}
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
...
