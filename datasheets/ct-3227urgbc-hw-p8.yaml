partproof_record: 1
mpn: CT-3227URGBC/HW-P8
revision: A1
source: {name: ct-3227.txt, sha256: 3680b95056b78f241e9e3827ddc7ec71580ade5cc3de97e30ca3c026350cbfa1}
parameters:
- key: mpn
  value: CT-3227URGBC/HW-P8
  evidence: {line: 9, text: '产品型号: CT-3227URGBC/HW-P8'}
  status: extracted
- key: vendor
  value: 深圳市冲天光电科技有限公司
  evidence: {line: 17, text: 深圳市冲天光电科技有限公司}
  status: extracted
- key: revision
  value: A1
  evidence: {line: 45, text: 版本 A1}
  status: extracted
- key: date
  value: '2023-01-05'
  evidence: {line: 49, text: 发布日期 2023.01.05}
  status: extracted
- key: category
  value: pixel
  evidence: {line: 7, text: 1209 RGB 雾状幻彩贴片式发光二极管}
  status: extracted
- key: kind
  value: led
  evidence: {line: 190, text: R | 621-622}
  status: extracted
- key: pin.1
  value: GND
  evidence: {line: 109, text: 1 | GND | 信号地及电源地}
  status: extracted
- key: pin.2
  value: DOUT
  evidence: {line: 110, text: 2 | DOUT | 显示数据级联输出 (800K)}
  status: extracted
- key: pin.3
  value: VDD
  evidence: {line: 111, text: 3 | VDD | 内部 IC 电源正及 RGB 正}
  status: extracted
- key: pin.4
  value: DIN
  evidence: {line: 112, text: 4 | DIN | 显示数据输入 (800K)}
  status: extracted
- key: pin_name.1
  value: GND
  evidence: {line: 109, text: 1 | GND | 信号地及电源地}
  status: extracted
- key: pin_name.2
  value: DOUT
  evidence: {line: 110, text: 2 | DOUT | 显示数据级联输出 (800K)}
  status: extracted
- key: pin_name.3
  value: VDD
  evidence: {line: 111, text: 3 | VDD | 内部 IC 电源正及 RGB 正}
  status: extracted
- key: pin_name.4
  value: DIN
  evidence: {line: 112, text: 4 | DIN | 显示数据输入 (800K)}
  status: extracted
- key: pin_type.1
  value: ground
  evidence: {line: 109, text: 1 | GND | 信号地及电源地}
  status: extracted
- key: pin_type.2
  value: output
  evidence: {line: 110, text: 2 | DOUT | 显示数据级联输出 (800K)}
  status: extracted
- key: pin_type.3
  value: power
  evidence: {line: 111, text: 3 | VDD | 内部 IC 电源正及 RGB 正}
  status: extracted
- key: pin_type.4
  value: input
  evidence: {line: 112, text: 4 | DIN | 显示数据输入 (800K)}
  status: extracted
- key: rating.supply
  min: 3
  max: 7.5
  unit: V
  conditions: TA = 25°C, Vss = 0V
  evidence: {line: 117, text: 逻辑电源电压 | VDD | 3 . 0 ~ 7 . 5 | V}
  status: extracted
- key: rating.input_voltage
  min: -0.5
  max: 5.5
  unit: V
  conditions: TA = 25°C, Vss = 0V
  evidence: {line: 119, text: 逻辑输入电压 | VI | - 0 . 5 ~ 5 . 5 | V}
  status: extracted
- key: rating.output_voltage
  max: 9
  unit: V
  conditions: TA = 25°C, Vss = 0V
  evidence: {line: 118, text: R/G/B 输出端口耐压 | Vds | 9 | V}
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 85
  unit: °C
  evidence: {line: 120, text: 工作温度 | Topt | - 40 ~ + 85 | °C}
  status: extracted
- key: rating.storage_temp
  min: -50
  max: 150
  unit: °C
  evidence: {line: 121, text: 储存温度 | Tstg | - 50 ~ + 150 | °C}
  status: extracted
- key: rating.esd
  max: 5000
  unit: V
  conditions: TA = 25°C, Vss = 0V
  evidence: {line: 122, text: ESD 耐压 | VESD | 5 K | V}
  status: extracted
- key: electrical.supply
  min: 3
  typ: 5
  max: 7.5
  unit: V
  conditions: Ta = -40 ~+85°C, Vss = 0V
  evidence: {line: 127, text: 供电电压 | VDD | 3.0 | 5.0 | 7.5 | V}
  status: extracted
- key: electrical.operating_temp
  min: -30
  max: 70
  unit: °C
  evidence: {line: 128, text: 工作温度 | Ta | -30 | - | 70 | °C}
  status: extracted
- key: electrical.vih
  min: 0.7*VDD
  typ: 0.9*VDD
  max: VDD
  unit: V
  conditions: Ta = -40 ~+85°C, Vss = 0V, Vdd = 4.5 ~5.0V
  evidence: {line: 154, text: 高电平输入电压 | VIH | 0.7 VDD | 0.9 VDD | VDD | V}
  status: extracted
- key: electrical.vil
  min: 0
  typ: 0.1*VDD
  max: 0.3*VDD
  unit: V
  conditions: Ta = -40 ~+85°C, Vss = 0V, Vdd = 4.5 ~5.0V
  evidence: {line: 155, text: 低电平输入电压 | VIL | 0 | 0.1 VDD | 0.3 VDD | V}
  status: extracted
- key: electrical.output_voltage
  min: 8.5
  typ: 9
  max: 9.5
  unit: V
  conditions: Ta = -40 ~+85°C, Vss = 0V, Vdd = 4.5 ~5.0V
  evidence: {line: 152, text: R/G/B 输出端口耐压 | Vds | 8.5 | 9 | 9.5 | V}
  status: extracted
- key: electrical.channel_current
  min: 9.6
  typ: 12
  max: 14.4
  unit: mA
  conditions: Ta = -40 ~+85°C, Vss = 0V, Vdd = 4.5 ~5.0V
  evidence: {line: 153, text: R/G/B 输出驱动电流 | I0 | 9 . 6 | 12 | 14.4 | mA}
  status: extracted
- key: electrical.stated_channel_current
  typ: 12
  unit: mA
  evidence: {line: 68, text: 采用优化预置 12mA/通道恒流模式}
  status: extracted
- key: electrical.dout_source_current
  typ: 15
  unit: mA
  conditions: Ta = -40 ~+85°C, Vss = 0V, Vdd = 4.5 ~5.0V
  evidence: {line: 156, text: DOUT 拉电流能力 | IDOH | - | 15 | - | mA}
  status: extracted
- key: electrical.dout_sink_current
  typ: 30
  unit: mA
  conditions: Ta = -40 ~+85°C, Vss = 0V, Vdd = 4.5 ~5.0V
  evidence: {line: 157, text: DOUT 灌电流能力 | IDOL | - | 30 | - | mA}
  status: extracted
- key: electrical.quiescent_current
  min: 0.4
  typ: 0.65
  max: 0.9
  unit: mA
  conditions: Ta = -40 ~+85°C, Vss = 0V, Vdd = 4.5 ~5.0V
  evidence: {line: 159, text: 静态功耗 | IDD | 0.4 | 0.65 | 0.9 | mA}
  status: extracted
- key: electrical.pwm_frequency
  min: 3
  typ: 4
  max: 5
  unit: kHz
  conditions: Ta = -40 ~+85°C, Vss = 0V, Vdd = 4.5 ~5.0V
  evidence: {line: 158, text: PWM 频率 | FPWM | 3 | 4 | 5 | kHZ}
  status: extracted
  alternatives:
  - typ: 1.5
    unit: kHz
    evidence: {line: 67, text: 端口扫描频率 1.5KHz / s}
- key: switching.delay
  max: 200
  unit: ns
  conditions: DIN → DOUT; Ta = -40 ~+85°C, Vss = 0V, Vdd = 4.5 ~5.0V
  evidence: {line: 183, text: 传输延迟时间 | tPLZ | - | - | 200 | ns}
  status: extracted
  alternatives:
  - max: 400
    unit: ns
    evidence: {line: 216, text: 数据延迟时间为 0.4 μs)}
- key: switching.rise_time
  max: 400
  unit: ns
  conditions: Vds=1.5V I0=12mA; Ta = -40 ~+85°C, Vss = 0V, Vdd = 4.5 ~5.0V
  evidence: {line: 184, text: 输出电流转换时间 | Tr | - | - | 400 | ns}
  status: extracted
- key: switching.fall_time
  max: 400
  unit: ns
  conditions: Vds=1.5V I0=12mA; Ta = -40 ~+85°C, Vss = 0V, Vdd = 4.5 ~5.0V
  evidence: {line: 185, text: Tf | - | - | 400 | ns}
  status: extracted
- key: timing.t0h
  min: 245
  typ: 295
  max: 345
  unit: ns
  evidence: {line: 225, text: 'TOH | 0 码, 高电平时间 | 0.295μs | ± 0.05μs'}
  status: extracted
- key: timing.t0l
  min: 545
  typ: 595
  max: 645
  unit: ns
  evidence: {line: 227, text: 'TOL | 0 码, 低电平时间 | 0.595μs | ± 0.05μs'}
  status: extracted
- key: timing.t1h
  min: 545
  typ: 595
  max: 645
  unit: ns
  evidence: {line: 226, text: 'T1H | 1 码, 高电平时间 | 0.595μs | ± 0.05μs'}
  status: extracted
- key: timing.t1l
  min: 245
  typ: 295
  max: 345
  unit: ns
  evidence: {line: 228, text: 'T1L | 1 码, 低电平时间 | 0.295μs | ± 0.05μs'}
  status: extracted
- key: timing.reset
  min: 80000
  unit: ns
  evidence: {line: 229, text: 'Trst | Reset 码, 低电平时间 | ≥80μs'}
  status: extracted
- key: timing.data_rate
  typ: 800
  max: 1100
  unit: kbit/s
  conditions: Ta = -40 ~+85°C, Vss = 0V, Vdd = 4.5 ~5.0V
  evidence: {line: 182, text: 数据传输速率 | FDIN | - | 800 | 1100 | kHz}
  status: extracted
- key: protocol.color_order
  value: RGB
  evidence: {line: 243, text: R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0}
  status: extracted
- key: protocol.bits_per_pixel
  value: '24'
  evidence: {line: 243, text: R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0}
  status: extracted
- key: optical.red.wavelength
  min: 621
  max: 622
  unit: nm
  conditions: IF=20mA
  evidence: {line: 190, text: R | 621-622}
  status: extracted
- key: optical.green.wavelength
  min: 516
  max: 517.5
  unit: nm
  conditions: IF=20mA
  evidence: {line: 191, text: G | 516-517.5}
  status: extracted
- key: optical.blue.wavelength
  min: 466
  max: 467.5
  unit: nm
  conditions: IF=20mA
  evidence: {line: 192, text: B | 466-467.5}
  status: extracted
- key: optical.red.intensity
  min: 650
  max: 700
  unit: mcd
  conditions: IF=20mA
  evidence: {line: 190, text: R | 650-700}
  status: extracted
- key: optical.green.intensity
  min: 440
  max: 480
  unit: mcd
  conditions: IF=20mA
  evidence: {line: 191, text: G | 440-480}
  status: extracted
- key: optical.blue.intensity
  min: 140
  max: 150
  unit: mcd
  conditions: IF=20mA
  evidence: {line: 192, text: B | 140-150}
  status: extracted
- key: optical.red.forward_voltage
  min: 2.1
  max: 2.2
  unit: V
  conditions: IF=20mA
  evidence: {line: 190, text: R | 2.1-2.2}
  status: extracted
- key: optical.green.forward_voltage
  min: 3.1
  max: 3.2
  unit: V
  conditions: IF=20mA
  evidence: {line: 191, text: G | 3.1-3.2}
  status: extracted
- key: optical.blue.forward_voltage
  min: 3
  max: 3.1
  unit: V
  conditions: IF=20mA
  evidence: {line: 192, text: B | 3.0-3.1}
  status: extracted
- key: msl.floor_life
  max: 4
  unit: h
  evidence: {line: 290, text: 确保开袋产品在 4 小时内完成贴片固焊作}
  status: extracted
- key: msl.shelf_life
  max: 15
  unit: d
  evidence: {line: 290, text: 且在封口日期起 15 天内}
  status: extracted
- key: msl.between_passes
  max: 4
  unit: h
  evidence: {line: 304, text: 时间（建议不超过 4 小时）}
  status: extracted
- key: storage.temp
  min: 5
  max: 30
  unit: °C
  evidence: {line: 288, text: 荐储存环境：温度：5° C – 30° C}
  status: extracted
- key: storage.humidity
  max: 60
  unit: '%RH'
  evidence: {line: 288, text: 湿度：相对湿度 60% 以下}
  status: extracted
- key: bake.temp
  min: 60
  typ: 65
  max: 70
  unit: °C
  evidence: {line: 290, text: 用完的产品需以 65 ± 5℃/24H 除潮后密封}
  status: extracted
- key: bake.time
  min: 24
  unit: h
  evidence: {line: 290, text: 品需以 65 ± 5℃/24H 除潮后密封}
  status: extracted
- key: bake.humidity
  max: 10
  unit: '%RH'
  evidence: {line: 292, text: 65±5℃、相对湿度≤10%RH、烘烤时间≥24 小}
  status: extracted
- key: bake.leftovers
  value: 'yes'
  evidence: {line: 290, text: 若没有使用完的产品需以 65 ±}
  status: extracted
- key: reflow.peak
  max: 240
  unit: °C
  evidence: {line: 300, text: 时间是否控制在 240+0\−5℃/≤10 秒}
  status: extracted
- key: reflow.time_at_peak
  max: 10
  unit: s
  evidence: {line: 300, text: 制在 240+0\−5℃/≤10 秒}
  status: extracted
- key: reflow.passes
  max: 1
  evidence: {line: 304, text: 接次数不可超过 1 次}
  status: extracted
- key: hand_solder.temp
  max: 360
  unit: °C
  evidence: {line: 298, text: 温度必须控制在 360℃ 以下/3 秒}
  status: extracted
- key: hand_solder.time
  max: 3
  unit: s
  evidence: {line: 298, text: 制在 360℃ 以下/3 秒}
  status: extracted
- key: hand_solder.power
  max: 20
  unit: W
  evidence: {line: 298, text: 建议采用 20W 的防静电烙铁}
  status: extracted
- key: hand_solder.passes
  max: 1
  evidence: {line: 298, text: 焊接次数为 1 次}
  status: extracted
- key: handling.power_on_temp
  max: 40
  unit: °C
  evidence: {line: 326, text: 正常回温至 40℃以下后才可过电流}
  status: extracted
- key: design.pin_temp
  max: 75
  unit: °C
  evidence: {line: 282, text: 灯脚温度不超过 75℃}
  status: extracted
- key: design.surface_temp
  max: 55
  unit: °C
  evidence: {line: 282, text: 灯面温度不超过 55℃}
  status: extracted
- key: handling.cleaning
  value: alcohol
  evidence: {line: 338, text: 焊接后推荐使用纯酒精清洗}
  status: extracted
- key: handling.potting_ban
  value: acid-curing silicone
  evidence: {line: 346, text: 3、禁止使用醋酸型（酸性）硅酮胶进行}
  status: extracted
findings:
- rule: sheet.conflict
  subject: electrical.pwm_frequency
  verdict: warn
  message: PWM frequency is given as 3 to 5 kHz (typ. 4) (line 158) and as 1.5 kHz (line 67).
  places:
  - {line: 158, text: PWM 频率 | FPWM | 3 | 4 | 5 | kHZ}
  - {line: 67, text: 端口扫描频率 1.5KHz / s}
- rule: sheet.conflict
  subject: switching.delay
  verdict: warn
  message: Propagation delay is given as ≤ 200 ns (line 183) and as ≤ 400 ns (line 216).
  places:
  - {line: 183, text: 传输延迟时间 | tPLZ | - | - | 200 | ns}
  - {line: 216, text: 数据延迟时间为 0.4 μs)}
- rule: sheet.conflict
  subject: timing.data_rate
  verdict: warn
  message: A data rate of ≤ 1100 kbit/s (typ. 800) (line 182) is 1250 ns a bit, but the bit times add up to at most 990 ns.
  places:
  - {line: 182, text: 数据传输速率 | FDIN | - | 800 | 1100 | kHz}
  - {line: 225, text: 'TOH | 0 码, 高电平时间 | 0.295μs | ± 0.05μs'}
- rule: sheet.repaired
  subject: rating.supply
  verdict: warn
  message: A number is split by spaces; it was read as 3 to 7.5 V.
  places:
  - {line: 117, text: 逻辑电源电压 | VDD | 3 . 0 ~ 7 . 5 | V}
- rule: sheet.repaired
  subject: rating.input_voltage
  verdict: warn
  message: A number is split by spaces; it was read as -0.5 to 5.5 V.
  places:
  - {line: 119, text: 逻辑输入电压 | VI | - 0 . 5 ~ 5 . 5 | V}
- rule: sheet.repaired
  subject: electrical.channel_current
  verdict: warn
  message: A number is split by spaces; it was read as 9.6 to 14.4 mA (typ. 12).
  places:
  - {line: 153, text: R/G/B 输出驱动电流 | I0 | 9 . 6 | 12 | 14.4 | mA}
- {rule: sheet.missing, subject: reflow, verdict: warn, message: 'The text gives no reflow profile (soak, slopes, time above liquidus); the curve may be only a picture.'}
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “或浸渍不要超过 1 分钟” (line 338).'
  places:
  - {line: 338, text: 或浸渍不要超过 1 分钟}
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “常温点亮测试 168H 确认无异常后再批” (line 348).'
  places:
  - {line: 348, text: 常温点亮测试 168H 确认无异常后再批}
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “器皿内密封放置 168H 后确认产品是否有” (line 350).'
  places:
  - {line: 350, text: 器皿内密封放置 168H 后确认产品是否有}
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “保持环境湿度在 60%RH 以下” (line 385).'
  places:
  - {line: 385, text: 保持环境湿度在 60%RH 以下}
other_rows:
- {line: 378, text: 版本 | A1 | 发布日期 | 2023.01.05 | 页码 | 9 of 9}
...
