partproof_record: 1
mpn: UNNAMED-4020
revision: '1'
source: {name: unnamed-4020.txt, sha256: 9f9a472a40f9a7ada7c4bfb7f050bac97a4cdc51c5906c95f7c537ae7861975f}
parameters:
- key: category
  value: pixel
  evidence: {line: 3, text: 4020 幻彩 贴片式发光二极管}
  status: extracted
- key: kind
  value: led
  evidence: {line: 115, text: 光强 light intensity | 红 red | IV | - | 200 | - | mcd}
  status: extracted
- key: compliance.rohs
  value: compliant
  evidence: {line: 11, text: 环保工艺符合 ROHS 要求}
  status: extracted
- key: package.length
  typ: 3.95
  unit: mm
  evidence: {line: 7, text: '观尺寸 (L/W/H) :3.95*1.95*1.7 mm'}
  status: extracted
- key: package.width
  typ: 1.95
  unit: mm
  evidence: {line: 7, text: '观尺寸 (L/W/H) :3.95*1.95*1.7 mm'}
  status: extracted
- key: package.height
  typ: 1.7
  unit: mm
  evidence: {line: 7, text: '观尺寸 (L/W/H) :3.95*1.95*1.7 mm'}
  status: extracted
- key: pin.1
  value: GND
  evidence: {line: 247, text: 1 | GND | 信号地及电源地 Signal ground and power ground}
  status: extracted
- key: pin.2
  value: DOUT
  evidence: {line: 248, text: 2 | DO | 显示数据级联输出 Display data cascade output}
  status: extracted
- key: pin.3
  value: VDD
  evidence: {line: 249, text: 3 | VDD | 内部IC电源正及RGB正极 Internal IC power positive and RGB positive}
  status: extracted
- key: pin.4
  value: DIN
  evidence: {line: 250, text: 4 | DI | 显示数据输入 Display data input}
  status: extracted
- key: pin_name.1
  value: GND
  evidence: {line: 247, text: 1 | GND | 信号地及电源地 Signal ground and power ground}
  status: extracted
- key: pin_name.2
  value: DO
  evidence: {line: 248, text: 2 | DO | 显示数据级联输出 Display data cascade output}
  status: extracted
- key: pin_name.3
  value: VDD
  evidence: {line: 249, text: 3 | VDD | 内部IC电源正及RGB正极 Internal IC power positive and RGB positive}
  status: extracted
- key: pin_name.4
  value: DI
  evidence: {line: 250, text: 4 | DI | 显示数据输入 Display data input}
  status: extracted
- key: pin_type.1
  value: ground
  evidence: {line: 247, text: 1 | GND | 信号地及电源地 Signal ground and power ground}
  status: extracted
- key: pin_type.2
  value: output
  evidence: {line: 248, text: 2 | DO | 显示数据级联输出 Display data cascade output}
  status: extracted
- key: pin_type.3
  value: power
  evidence: {line: 249, text: 3 | VDD | 内部IC电源正及RGB正极 Internal IC power positive and RGB positive}
  status: extracted
- key: pin_type.4
  value: input
  evidence: {line: 250, text: 4 | DI | 显示数据输入 Display data input}
  status: extracted
- key: rating.supply
  min: 4.5
  typ: 5
  max: 5.5
  unit: V
  conditions: Ta=25℃
  evidence: {line: 104, text: 供电电压 Supply Voltage | VDD | 5±0.5V | V}
  status: extracted
- key: rating.input_voltage
  min: 3.5
  max: 5
  unit: V
  conditions: Ta=25℃
  evidence: {line: 105, text: 逻辑输入电压 Logic input Voltage | VDI | 3.5 -5.0 | V}
  status: extracted
- key: rating.output_voltage
  max: 24
  unit: V
  conditions: Ta=25℃
  evidence: {line: 106, text: 输出端口耐压 Output port withstand voltage | V OUT | 24 | V}
  status: extracted
- key: rating.operating_temp
  min: -20
  max: 85
  unit: °C
  evidence: {line: 107, text: 工作温度 Operating Temperature | Topr | -20 ~ +85℃}
  status: extracted
- key: rating.storage_temp
  min: -40
  max: 85
  unit: °C
  evidence: {line: 108, text: 存储温度 Storage Temperature | Tstg | -40 ~ +85℃}
  status: extracted
- key: rating.esd
  max: 3000
  unit: V
  conditions: Ta=25℃
  evidence: {line: 110, text: 抗静电能力 ESD Sensitivity | ESD | 3000V HBM}
  status: extracted
- key: electrical.stated_supply
  min: 4.5
  max: 5.5
  unit: V
  evidence: {line: 64, text: VDD 在 4.5-5.5V 以上 100%正常工作}
  status: extracted
- key: electrical.vih
  min: 0.7*VDD
  unit: V
  conditions: DIN, SET; ta=25 °C
  evidence: {line: 132, text: 高电平输入电压 High level input voltage | VIH | 0.7Vdd | - | - | V}
  status: extracted
- key: electrical.vil
  max: 0.3*VDD
  unit: V
  conditions: DIN, SET; ta=25 °C
  evidence: {line: 133, text: 低电平输入电压 Low level input voltage | VIL | - | - | 0.3Vdd | V}
  status: extracted
- key: electrical.hysteresis
  typ: 0.35
  unit: V
  conditions: DIN, SET; ta=25 °C
  evidence: {line: 134, text: 滞后电压 Hysteresis voltage | VH | - | 0.35 | - | V}
  status: extracted
- key: electrical.input_current
  max: 1
  unit: µA
  conditions: ta=25 °C
  evidence: {line: 130, text: 输入电流 Input current | Ii | - | - | ±1 | µA}
  status: extracted
- key: electrical.input_capacitance
  max: 15
  unit: pF
  conditions: ta=-40 ~ +85 °C
  evidence: {line: 145, text: 输入电容 Input capacitance | CI | - | - | 15 | pF}
  status: extracted
- key: electrical.channel_current
  typ: 12
  unit: mA
  conditions: R, G, B; ta=25 °C
  evidence: {line: 129, text: 低电平输出电流 Low level output current | Iout | - | 12 | - | mA}
  status: extracted
- key: electrical.stated_channel_current
  typ: 12
  unit: mA
  evidence: {line: 62, text: 6. 采用优化预置 12mA/通道恒流模式}
  status: extracted
- key: electrical.quiescent_power
  typ: 2
  unit: mW
  conditions: ta=25 °C
  evidence: {line: 136, text: 静态功耗 Static power onsumption | LDD | - | 2 | - | mW}
  status: extracted
- key: electrical.power
  typ: 200
  unit: mW
  conditions: ta=25 °C
  evidence: {line: 135, text: 消耗功率 Consumed power | PD | - | 200 | - | mW}
  status: extracted
- key: electrical.pwm_frequency
  typ: 1.5
  unit: kHz
  evidence: {line: 58, text: 端口扫描频率 1.5KHz / s}
  status: extracted
- key: switching.oscillator
  typ: 800
  unit: kHz
  conditions: ta=-40 ~ +85 °C
  evidence: {line: 141, text: 振荡频率 Frequency | Fosc | - | 800 | - | KHz}
  status: extracted
- key: switching.delay
  max: 300
  unit: ns
  conditions: CI = 15 pF, DIN → DOUT, RI = 10 kΩ; ta=-40 ~ +85 °C
  evidence: {line: 142, text: 传输延迟时间 Transmission delay time | Tflz | - | - | 300 | ns}
  status: extracted
- key: switching.fall_time
  max: 120000
  unit: ns
  conditions: CI = 300 pF, OUTR/OUTG/OUTB; ta=-40 ~ +85 °C
  evidence: {line: 143, text: 下降时间 Descent time | Tthz | - | - | 120 | µs}
  status: extracted
- key: timing.t0h
  min: 200
  typ: 280
  max: 350
  unit: ns
  evidence: {line: 174, text: 输入 0 码高电平时间 Input 0 code high level time | Tin0h | 0.20 | 0.28 | 0.35 | us}
  status: extracted
  alternatives:
  - min: 200
    typ: 280
    max: 410
    unit: ns
    evidence: {line: 183, text: '高电平时间介于 200ns~410ns, IC 判断为“0”码'}
    more_evidence:
    - {line: 174, text: 输入 0 码高电平时间 Input 0 code high level time | Tin0h | 0.20 | 0.28 | 0.35 | us}
- key: timing.t0l
  min: 1550
  typ: 1720
  max: 30000
  unit: ns
  evidence: {line: 176, text: 输入 0 码低电平时间 Input 0 code low level time | T0 | 1.55 | 1.72 | 30 | us}
  status: extracted
- key: timing.t1h
  min: 650
  typ: 900
  max: 1000
  unit: ns
  evidence: {line: 175, text: 输入 1 码高电平时间 Input 1 code high level time | Tin1h | 0.65 | 0.9 | 1.0 | us}
  status: extracted
  alternatives:
  - min: 640
    typ: 900
    max: 1000
    unit: ns
    evidence: {line: 183, text: '高电平时间介于 640ns~1000ns, 判断为“1”码'}
    more_evidence:
    - {line: 175, text: 输入 1 码高电平时间 Input 1 code high level time | Tin1h | 0.65 | 0.9 | 1.0 | us}
- key: timing.t1l
  min: 1100
  typ: 1100
  max: 30000
  unit: ns
  evidence: {line: 177, text: 输入 1 码低电平时间 Input 1 code low level time | T1 | 1.10 | 1.10 | 30 | us}
  status: extracted
- key: timing.period
  min: 1750
  max: 35000
  unit: ns
  evidence: {line: 178, text: 0 码/1 码周期 0 code /1 code cycle | T0/T1 | 1.75 | - | 35 | us}
  status: extracted
- key: timing.reset
  min: 30000
  typ: 150000
  unit: ns
  evidence: {line: 179, text: RESET 码低电平时间 Reset code low level time | reset | 30 | 150 | - | us}
  status: extracted
  alternatives:
  - min: 100000
    typ: 150000
    unit: ns
    evidence: {line: 185, text: '复位时间最小为 100us, 为了留有余度,'}
    more_evidence:
    - {line: 179, text: RESET 码低电平时间 Reset code low level time | reset | 30 | 150 | - | us}
- key: timing.data_rate
  min: 800
  typ: 800
  unit: kbit/s
  conditions: 占空比 50 % 50% duty cycle; ta=-40 ~ +85 °C
  evidence: {line: 144, text: 数据传输率 Data transmission rate | Fd | 800 | - | - | Kbps}
  more_evidence:
  - {line: 54, text: 4. 数据传输频率 800Kbps/秒}
  status: extracted
- key: protocol.color_order
  value: GRB
  evidence: {line: 163, text: '注: 高位先发, 按照 GRB 的顺序发送数据'}
  status: extracted
- key: protocol.bits_per_pixel
  value: '24'
  evidence: {line: 159, text: '24bit 数据结构: 24bit'}
  status: extracted
- key: timing_advice.t0h
  typ: 280
  unit: ns
  evidence: {line: 190, text: 'TOH | 0 码, 高电平时间 0 code, high level time | 0.28us'}
  status: extracted
- key: timing_advice.t0l
  typ: 1720
  unit: ns
  evidence: {line: 192, text: 'TOL | 0 码, 低电平时间 0 code, low level time | 1.72μs'}
  status: extracted
- key: timing_advice.t1h
  typ: 900
  unit: ns
  evidence: {line: 191, text: 'T1H | 1 码, 高电平时间 1code, high level time | 0.9us'}
  status: extracted
- key: timing_advice.t1l
  typ: 1100
  unit: ns
  evidence: {line: 193, text: 'T1L | 1 码, 低电平时间 1 code, low level time | 1.1μs'}
  status: extracted
- key: timing_advice.reset
  min: 80000
  unit: ns
  evidence: {line: 195, text: 'reset | Reset 码, 低电平时间 Reset code, low level time | 80us'}
  status: extracted
- key: optical.red.wavelength
  min: 620
  max: 630
  unit: nm
  conditions: Ta=25℃
  evidence: {line: 118, text: 主波长 Main wavelength | 红 red | λD | 620 | - | 630 | nm}
  status: extracted
- key: optical.green.wavelength
  min: 520
  max: 530
  unit: nm
  conditions: Ta=25℃
  evidence: {line: 119, text: 绿 green | 520 | - | 530}
  status: extracted
- key: optical.blue.wavelength
  min: 465
  max: 475
  unit: nm
  conditions: Ta=25℃
  evidence: {line: 120, text: 蓝 blue | 465 | - | 475}
  status: extracted
- key: optical.red.peak_wavelength
  typ: 625
  unit: nm
  conditions: Ta=25℃
  evidence: {line: 121, text: 峰值波长 Peak wavelength | 红 red | λP | - | 625 | - | nm}
  status: extracted
- key: optical.green.peak_wavelength
  typ: 525
  unit: nm
  conditions: Ta=25℃
  evidence: {line: 122, text: 绿 green | - | 525 | -}
  status: extracted
- key: optical.blue.peak_wavelength
  typ: 470
  unit: nm
  conditions: Ta=25℃
  evidence: {line: 123, text: 蓝 blue | - | 470 | -}
  status: extracted
- key: optical.red.intensity
  typ: 200
  unit: mcd
  conditions: IF=20mA; Ta=25℃
  evidence: {line: 115, text: 光强 light intensity | 红 red | IV | - | 200 | - | mcd}
  status: extracted
- key: optical.green.intensity
  typ: 800
  unit: mcd
  conditions: IF=20mA; Ta=25℃
  evidence: {line: 116, text: 绿 green | - | 800 | -}
  status: extracted
- key: optical.blue.intensity
  typ: 300
  unit: mcd
  conditions: IF=20mA; Ta=25℃
  evidence: {line: 117, text: 蓝 blue | - | 300 | -}
  status: extracted
- key: optical.viewing_angle
  typ: 120
  unit: °
  conditions: Ta=25℃
  evidence: {line: 124, text: 半光强视角 Half light angle | - | 2θ1/2 | - | 120 | - | Deg}
  status: extracted
- key: msl.level
  value: 5a
  evidence: {line: 13, text: '湿气敏感性等级 (MSL) :5a 级'}
  status: extracted
- key: msl.floor_life
  max: 168
  unit: h
  evidence: {line: 383, text: 且应该在 168 小时（7 天）内使用完}
  status: extracted
- key: msl.use_within
  max: 168
  unit: h
  evidence: {line: 383, text: 且应该在 168 小时（7 天）内使用完}
  status: extracted
- key: msl.shelf_life
  max: 365
  unit: d
  evidence: {line: 375, text: 未开封的产品有一年的保存时间}
  status: extracted
- key: storage.temp
  max: 30
  unit: °C
  evidence: {line: 379, text: 放在温度不高于 30℃}
  status: extracted
- key: storage.humidity
  max: 60
  unit: '%RH'
  evidence: {line: 379, text: 湿度不高于 60%RH 的环境中}
  status: extracted
- key: storage.open_humidity
  max: 10
  unit: '%RH'
  evidence: {line: 383, text: 湿度不高于 10%RH 的环境中}
  status: extracted
- key: bake.temp
  min: 55
  typ: 60
  max: 65
  unit: °C
  evidence: {line: 387, text: 烘焙条件：60±5) °C}
  status: extracted
- key: bake.time
  min: 24
  unit: h
  evidence: {line: 387, text: 持续24 小时}
  status: extracted
- key: reflow.peak
  max: 260
  unit: °C
  evidence: {line: 109, text: 回流焊温度 Circle solder Temperature | Tsol | 260℃ For 6 Seconds}
  status: extracted
- key: reflow.time_at_peak
  max: 6
  unit: s
  evidence: {line: 109, text: 回流焊温度 Circle solder Temperature | Tsol | 260℃ For 6 Seconds}
  status: extracted
- key: reflow.passes
  max: 2
  evidence: {line: 327, text: 焊接最多只能进行两次}
  status: extracted
- key: hand_solder.temp
  max: 300
  unit: °C
  evidence: {line: 307, text: 温度必须保持在 300℃ 以下}
  status: extracted
- key: hand_solder.time
  max: 3
  unit: s
  evidence: {line: 307, text: 续时间不得超过 3 秒}
  status: extracted
- key: hand_solder.power
  max: 30
  unit: W
  evidence: {line: 307, text: 荐使用功率低于 30 W 的烙铁}
  status: extracted
- key: hand_solder.passes
  max: 1
  evidence: {line: 307, text: 每个电极只能进行一次焊接}
  status: extracted
- key: design.series_resistor
  value: required
  evidence: {line: 415, text: '输入及输出端必需串接保护电阻 R1/R2,因线材及传'}
  status: extracted
- key: design.series_resistance
  min: 20
  typ: 500
  max: 2000
  unit: Ω
  evidence: {line: 415, text: '离长,一般建议在 20-2K Ω 之间取值,建议通'}
  more_evidence:
  - {line: 415, text: 通常建议取值 在 500 欧左右}
  status: extracted
- key: design.decoupling
  value: required
  evidence: {line: 412, text: '工作,各灯珠间的退偶电容则必不可少'}
  status: extracted
- key: handling.cleaning
  value: alcohol
  evidence: {line: 351, text: 在焊接后推荐使用酒精进行清洗}
  status: extracted
- key: reliability.1
  value: 常温寿命测试 Life test(room temperature)
  conditions: JIS7021:B4; Ta=25°C±5°C, IF=20mA; 1000Hrs; 22; 0
  evidence: {line: 220, text: '寿命测试 Life test | 常温寿命测试 Life test(room temperature) | JIS7021:B4 | Ta=25°C±5°C, IF=20mA | 1000Hrs | 22 | 0'}
  status: extracted
- key: reliability.2
  value: 高温存储 High temperature store
  conditions: JIS7021:B10 MIL-STD-202:210A MIL-STD-750:2031; Ta=85°C±5°C; 1000Hrs; 22; 0
  evidence: {line: 221, text: '环境测试 Ambience test | 高温存储 High temperature store | JIS7021:B10 MIL-STD-202:210A MIL-STD-750:2031 | Ta=85°C±5°C | 1000Hrs | 22 | 0'}
  status: extracted
- key: reliability.3
  value: 低温存储 Low temperature store
  conditions: JIS7021:B12; Ta=-35°C±5°C; 1000Hrs; 22; 0
  evidence: {line: 222, text: '低温存储 Low temperature store | JIS7021:B12 | Ta=-35°C±5°C | 1000Hrs | 22 | 0'}
  status: extracted
- key: reliability.4
  value: 高温高湿测试 High temperature/ humidity test
  conditions: JIS7021:B11 MIL-STD-202:103D; Ta=85°C±5°C RH=85%; 1000Hrs; 22; 0
  evidence: {line: 223, text: '高温高湿测试 High temperature/ humidity test | JIS7021:B11 MIL-STD-202:103D | Ta=85°C±5°C RH=85% | 1000Hrs | 22 | 0'}
  status: extracted
- key: reliability.5
  value: 冷热冲击测试 Cold / Heat strike test
  conditions: JIS7021::B4 MIL-STD-202:107D MIL-STD-750:1026; 30min -10°C±5°C ↔ 100°C±5°C 5min 5min; 50Cycles; 22; 0
  evidence: {line: 224, text: '冷热冲击测试 Cold / Heat strike test | JIS7021::B4 MIL-STD-202:107D MIL-STD-750:1026 | 30min -10°C±5°C ↔ 100°C±5°C 5min 5min | 50Cycles | 22 | 0'}
  status: extracted
- key: reliability.6
  value: 冷热循环测试 Cold and heat cycle test
  conditions: JIS7021:A3 MIL-STD-202:107D MIL-STD-705:105E; 5min 5min 5min -35°C~25°C~85°C~ -35°C 30min 5min 30min 5min; 50Cycles; 22; 0
  evidence: {line: 225, text: '冷热循环测试 Cold and heat cycle test | JIS7021:A3 MIL-STD-202:107D MIL-STD-705:105E | 5min 5min 5min -35°C~25°C~85°C~ -35°C 30min 5min 30min 5min | 50Cycles | 22 | 0'}
  status: extracted
findings:
- rule: sheet.conflict
  subject: timing.t0h
  verdict: warn
  message: T0H, high time of a 0 is given as 200 to 350 ns (typ. 280) (line 174) and as 200 to 410 ns (line 183).
  places:
  - {line: 174, text: 输入 0 码高电平时间 Input 0 code high level time | Tin0h | 0.20 | 0.28 | 0.35 | us}
  - {line: 183, text: '高电平时间介于 200ns~410ns, IC 判断为“0”码'}
- rule: sheet.conflict
  subject: timing.t1h
  verdict: warn
  message: T1H, high time of a 1 is given as 650 to 1000 ns (typ. 900) (line 175) and as 640 to 1000 ns (line 183).
  places:
  - {line: 175, text: 输入 1 码高电平时间 Input 1 code high level time | Tin1h | 0.65 | 0.9 | 1.0 | us}
  - {line: 183, text: '高电平时间介于 640ns~1000ns, 判断为“1”码'}
- rule: sheet.conflict
  subject: timing.reset
  verdict: warn
  message: Reset time is given as ≥ 30 µs (typ. 150) (line 179) and as ≥ 100 µs (line 185).
  places:
  - {line: 179, text: RESET 码低电平时间 Reset code low level time | reset | 30 | 150 | - | us}
  - {line: 185, text: '复位时间最小为 100us, 为了留有余度,'}
- rule: sheet.conflict
  subject: timing.data_rate
  verdict: warn
  message: A data rate of ≥ 800 kbit/s (typ. 800) (line 144) is 1250 ns a bit, but the bit times add up to at least 1750 ns.
  places:
  - {line: 144, text: 数据传输率 Data transmission rate | Fd | 800 | - | - | Kbps}
  - {line: 174, text: 输入 0 码高电平时间 Input 0 code high level time | Tin0h | 0.20 | 0.28 | 0.35 | us}
- rule: sheet.conflict
  subject: msl.floor_life
  verdict: warn
  message: The sheet allows ≤ 168 h (line 383) after opening, but level 5a (line 13) allows 24 h.
  places:
  - {line: 383, text: 且应该在 168 小时（7 天）内使用完}
  - {line: 13, text: '湿气敏感性等级 (MSL) :5a 级'}
- rule: sheet.repaired
  subject: optical.viewing_angle
  verdict: warn
  message: The cells stand one column off their header; they were read as min, typ, max and unit.
  places:
  - {line: 124, text: 半光强视角 Half light angle | - | 2θ1/2 | - | 120 | - | Deg}
- rule: sheet.repaired
  subject: timing.t0h
  verdict: warn
  message: The cells stand one column off their header; they were read as min, typ, max and unit.
  places:
  - {line: 174, text: 输入 0 码高电平时间 Input 0 code high level time | Tin0h | 0.20 | 0.28 | 0.35 | us}
- {rule: sheet.missing, subject: mpn, verdict: warn, message: The sheet gives no part number.}
- {rule: sheet.missing, subject: reflow, verdict: warn, message: 'The text gives no reflow profile (soak, slopes, time above liquidus); the curve may be only a picture.'}
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “的条件下持续 3 分钟” (line 351).'
  places:
  - {line: 351, text: 的条件下持续 3 分钟}
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “的条件下持续 30 秒” (line 351).'
  places:
  - {line: 351, text: 的条件下持续 30 秒}
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “under 30°C for 3 minutes or 50°C for 30” (line 355).'
  places:
  - {line: 355, text: under 30°C for 3 minutes or 50°C for 30}
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “or 50°C for 30 seconds. When using” (line 355).'
  places:
  - {line: 355, text: or 50°C for 30 seconds. When using}
other_rows:
- {line: 131, text: 输出管脚电流 Output pin current | Isink | - | 12 | - | mA | -}
- {line: 194, text: T | “0” 码或 “1” 码周期 "0" code or "1" code cycle | >2.0us | --}
- {line: 232, text: Reverse Current 反向电流 | IR | VR=5V | ---- | 5 μ A}
...
