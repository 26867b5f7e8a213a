partproof_record: 1
mpn: CT-4020URGBC/H-PT
revision: A1
source: {name: ct-4020.txt, sha256: 452deb5b3474b05c4471562712866d1105cd2b4bfc9ad285b1db7c3ddcb78c8c}
parameters:
- key: mpn
  value: CT-4020URGBC/H-PT
  evidence: {line: 9, text: '产品型号: CT-4020URGBC/H-PT'}
  status: extracted
- key: vendor
  value: 深圳市冲天光电科技有限公司
  evidence: {line: 17, text: 深圳市冲天光电科技有限公司}
  status: extracted
- key: revision
  value: A1
  evidence: {line: 175, text: 版本 A1}
  status: extracted
- key: date
  value: '2023-04-20'
  evidence: {line: 179, text: 发布日期 2023.04.20}
  status: extracted
- key: category
  value: pixel
  evidence: {line: 7, text: '名称: 4020 RGB 幻彩贴片式发光二极管'}
  status: extracted
- key: kind
  value: led
  evidence: {line: 146, text: R | 620-625}
  status: extracted
- key: pin.1
  value: GND
  evidence: {line: 72, text: 1 | VSS | 芯片地 | 电源负极}
  status: extracted
- key: pin.2
  value: DOUT
  evidence: {line: 73, text: 2 | DO | 数据输出 | 控制数据信号输出端}
  status: extracted
- key: pin.3
  value: VDD
  evidence: {line: 74, text: 3 | VDD | 芯片电源 | 电源正极}
  status: extracted
- key: pin.4
  value: DIN
  evidence: {line: 75, text: 4 | DI | 数据输入 | 控制数据信号输入端}
  status: extracted
- key: pin_name.1
  value: VSS
  evidence: {line: 72, text: 1 | VSS | 芯片地 | 电源负极}
  status: extracted
- key: pin_name.2
  value: DO
  evidence: {line: 73, text: 2 | DO | 数据输出 | 控制数据信号输出端}
  status: extracted
- key: pin_name.3
  value: VDD
  evidence: {line: 74, text: 3 | VDD | 芯片电源 | 电源正极}
  status: extracted
- key: pin_name.4
  value: DI
  evidence: {line: 75, text: 4 | DI | 数据输入 | 控制数据信号输入端}
  status: extracted
- key: pin_type.1
  value: ground
  evidence: {line: 72, text: 1 | VSS | 芯片地 | 电源负极}
  status: extracted
- key: pin_type.2
  value: output
  evidence: {line: 73, text: 2 | DO | 数据输出 | 控制数据信号输出端}
  status: extracted
- key: pin_type.3
  value: power
  evidence: {line: 74, text: 3 | VDD | 芯片电源 | 电源正极}
  status: extracted
- key: pin_type.4
  value: input
  evidence: {line: 75, text: 4 | DI | 数据输入 | 控制数据信号输入端}
  status: extracted
- key: rating.supply
  min: 3.5
  max: 5.54
  unit: V
  conditions: TA = 25°C, VSS = 0V
  evidence: {line: 80, text: 输入电压 | VDD | 3.5~5.54 | V}
  status: extracted
- key: rating.input_voltage
  max: 5.5
  unit: V
  conditions: TA = 25°C, VSS = 0V
  evidence: {line: 82, text: 逻辑输入电压 | VI | 0.5—5.5+ | V}
  status: extracted
- key: rating.output_voltage
  max: 26
  unit: V
  conditions: TA = 25°C, VSS = 0V
  evidence: {line: 81, text: RGB 电流输出端口耐压 | VDS | 26 | V}
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 85
  unit: °C
  evidence: {line: 83, text: 工作环境温度 | TOPT | -40—+85 | ℃}
  status: extracted
- key: rating.storage_temp
  min: -50
  max: 150
  unit: °C
  evidence: {line: 84, text: 储存温度 | TSTG | -50—+150 | ℃}
  status: extracted
- key: rating.esd
  max: 4000
  unit: V
  conditions: TA = 25°C, VSS = 0V
  evidence: {line: 85, text: ESD 耐压 | VESD | 4K | V}
  status: extracted
- key: electrical.supply
  typ: 5
  unit: V
  conditions: Ta = -40 ~+85°C, VSS = 0V, VDD = 3.5 ~5.0V
  evidence: {line: 90, text: 芯片输入电压 | VDD | -- | 5 | -- | V}
  status: extracted
- key: electrical.stated_supply
  min: 3.5
  max: 5.5
  unit: V
  evidence: {line: 43, text: '- 芯片输入电压 3.5~5.5V'}
  status: extracted
- key: electrical.vih
  typ: 3.4
  unit: V
  conditions: VDD=5.0V; Ta = -40 ~+85°C, VSS = 0V
  evidence: {line: 93, text: 信号输入翻转阈值 | VIH | -- | 3.4 | -- | V}
  status: extracted
- key: electrical.vil
  typ: 1.6
  unit: V
  conditions: VDD=5.0V; Ta = -40 ~+85°C, VSS = 0V
  evidence: {line: 94, text: VIL | -- | 1.6 | -- | V}
  status: extracted
- key: electrical.output_voltage
  max: 26
  unit: V
  conditions: OUTR/G/B 端口关闭; Ta = -40 ~+85°C, VSS = 0V, VDD = 3.5 ~5.0V
  evidence: {line: 91, text: R/GB 端口压 | BVOUTRGB | -- | -- | 26 | V}
  status: extracted
- key: electrical.channel_current
  typ: 12
  unit: mA
  conditions: VDS-R/G/B=1V; Ta = -40 ~+85°C, VSS = 0V, VDD = 3.5 ~5.0V
  evidence: {line: 92, text: RIGB 端口驱动电流 | LOUTR | -- | 12 | -- | mA}
  status: extracted
- key: electrical.stated_channel_current
  typ: 12
  unit: mA
  evidence: {line: 46, text: '默认输出恒流值 12mA,'}
  status: extracted
- key: electrical.quiescent_current
  typ: 1
  unit: mA
  conditions: VDD=45V, OUT R/G/B 关闭; Ta = -40 ~+85°C, VSS = 0V
  evidence: {line: 96, text: 静态功耗 | IDD | -- | 1.0 | -- | mA}
  status: extracted
- key: electrical.pwm_frequency
  typ: 1.2
  unit: kHz
  conditions: Ta = -40 ~+85°C, VSS = 0V, VDD = 3.5 ~5.0V
  evidence: {line: 95, text: PWW 频率。 | fPWM | -- | 1.2 | -- | KHz}
  status: extracted
- key: switching.delay
  max: 500
  unit: ns
  conditions: DIN-DOUT; Ta= -40 ~ +85℃, Vss= 0V, Vdd= 4.5 ~ 5.0V
  evidence: {line: 102, text: 信号传输延迟 | tPLH | --- | --- | 500 | ns}
  status: extracted
- key: switching.delay_falling
  max: 500
  unit: ns
  conditions: DIN-DOUT; Ta= -40 ~ +85℃, Vss= 0V, Vdd= 4.5 ~ 5.0V
  evidence: {line: 103, text: tPHL | --- | --- | 500 | ns}
  status: extracted
- key: switching.rise_time
  typ: 70
  unit: ns
  conditions: VDS=1.5V Lout=12mA; Ta= -40 ~ +85℃, Vss= 0V, Vdd= 4.5 ~ 5.0V
  evidence: {line: 104, text: 1OUT 上升时间 | tr | --- | 70 | --- | ns}
  status: extracted
- key: switching.fall_time
  typ: 100
  unit: ns
  conditions: VDS=1.5V Lout=12mA; Ta= -40 ~ +85℃, Vss= 0V, Vdd= 4.5 ~ 5.0V
  evidence: {line: 105, text: tf | --- | 100 | --- | ns}
  status: extracted
- key: timing.t0h
  min: 250
  typ: 300
  max: 350
  unit: ns
  evidence: {line: 121, text: 'T0H | 0 码, 高电平时间 | 0.3 | ±0.05 | us'}
  status: extracted
- key: timing.t0l
  min: 850
  typ: 900
  max: 950
  unit: ns
  evidence: {line: 122, text: 'T0L | 0 码, 低电平时间 | 0.9 | ±0.05 | us'}
  status: extracted
- key: timing.t1h
  min: 850
  typ: 900
  max: 950
  unit: ns
  evidence: {line: 123, text: 'T1H | 1 码, 高电平时间 | 0.9 | ±0.05 | us'}
  status: extracted
- key: timing.t1l
  min: 250
  typ: 300
  max: 350
  unit: ns
  evidence: {line: 124, text: 'T1L | 1 码, 低电平时间 | 0.3 | ±0.05 | us'}
  status: extracted
- key: timing.reset
  min: 80000
  unit: ns
  evidence: {line: 125, text: 'Trst | Reset 码, 低电平时间 | >80 | - | us'}
  status: extracted
- key: timing.data_rate
  typ: 800
  unit: kbit/s
  conditions: 占空比 67%（数据 1）; Ta= -40 ~ +85℃, Vss= 0V, Vdd= 4.5 ~ 5.0V
  evidence: {line: 101, text: 数据传输速率 | fPWM | --- | 800 | --- | KHz}
  status: extracted
- key: protocol.color_order
  value: RGB
  evidence: {line: 133, text: R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0}
  status: extracted
- key: protocol.bits_per_pixel
  value: '24'
  evidence: {line: 133, text: R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0}
  status: extracted
- key: optical.red.wavelength
  min: 620
  max: 625
  unit: nm
  conditions: IF=12mA
  evidence: {line: 146, text: R | 620-625}
  status: extracted
- key: optical.green.wavelength
  min: 520
  max: 525
  unit: nm
  conditions: IF=12mA
  evidence: {line: 147, text: G | 520-525}
  status: extracted
- key: optical.blue.wavelength
  min: 465
  max: 470
  unit: nm
  conditions: IF=12mA
  evidence: {line: 148, text: B | 465-470}
  status: extracted
- key: optical.red.flux
  min: 1
  max: 1.5
  unit: lm
  conditions: IF=12mA
  evidence: {line: 146, text: R | 1.0-1.5}
  status: extracted
- key: optical.green.flux
  min: 2
  max: 3
  unit: lm
  conditions: IF=12mA
  evidence: {line: 147, text: G | 2.0-3.0}
  status: extracted
- key: optical.blue.flux
  min: 0.5
  max: 1
  unit: lm
  conditions: IF=12mA
  evidence: {line: 148, text: B | 0.5-1.0}
  status: extracted
- key: msl.floor_life
  max: 4
  unit: h
  evidence: {line: 203, text: 确保开袋产品在 4 小时内完成贴片固焊作}
  status: extracted
- key: msl.shelf_life
  max: 15
  unit: d
  evidence: {line: 203, text: 且在封口日期起 15 天内}
  status: extracted
- key: msl.between_passes
  max: 4
  unit: h
  evidence: {line: 217, text: 时间（建议不超过 4 小时）}
  status: extracted
- key: storage.temp
  min: 5
  max: 30
  unit: °C
  evidence: {line: 201, text: 荐储存环境：温度：5° C - 30° C}
  status: extracted
- key: storage.humidity
  max: 60
  unit: '%RH'
  evidence: {line: 201, text: 湿度：相对湿度 60% 以下}
  status: extracted
- key: bake.temp
  min: 60
  typ: 65
  max: 70
  unit: °C
  evidence: {line: 203, text: 用完的产品需以 65 ± 5℃/24H 除潮后密封}
  status: extracted
- key: bake.time
  min: 24
  unit: h
  evidence: {line: 203, text: 品需以 65 ± 5℃/24H 除潮后密封}
  status: extracted
- key: bake.humidity
  max: 10
  unit: '%RH'
  evidence: {line: 205, text: 65±5℃、相对湿度≤10%RH、烘烤时间≥24 小}
  status: extracted
- key: bake.leftovers
  value: 'yes'
  evidence: {line: 203, text: 若没有使用完的产品需以 65 ±}
  status: extracted
- key: reflow.peak
  max: 240
  unit: °C
  evidence: {line: 213, text: 时间是否控制在 240+0\ -5℃/ ≤10 秒}
  status: extracted
- key: reflow.time_at_peak
  max: 10
  unit: s
  evidence: {line: 213, text: 在 240+0\ -5℃/ ≤10 秒}
  status: extracted
- key: reflow.passes
  max: 1
  evidence: {line: 217, text: 接次数不可超过 1 次}
  status: extracted
- key: hand_solder.temp
  max: 360
  unit: °C
  evidence: {line: 211, text: 温度必须控制在 360℃ 以下/3 秒}
  status: extracted
- key: hand_solder.time
  max: 3
  unit: s
  evidence: {line: 211, text: 制在 360℃ 以下/3 秒}
  status: extracted
- key: hand_solder.power
  max: 20
  unit: W
  evidence: {line: 211, text: 建议采用 20W 的防静电烙铁}
  status: extracted
- key: hand_solder.passes
  max: 1
  evidence: {line: 211, text: 焊接次数为 1 次}
  status: extracted
- key: handling.power_on_temp
  max: 40
  unit: °C
  evidence: {line: 221, text: 正常回温至 40℃以下后才可过电流}
  status: extracted
- key: design.pin_temp
  max: 75
  unit: °C
  evidence: {line: 195, text: 灯脚温度不超过 75℃}
  status: extracted
- key: design.surface_temp
  max: 55
  unit: °C
  evidence: {line: 195, text: 灯面温度不超过 55℃}
  status: extracted
- key: handling.cleaning
  value: alcohol
  evidence: {line: 233, text: 焊接后推荐使用纯酒精清洗}
  status: extracted
- key: handling.potting_ban
  value: acid-curing silicone
  evidence: {line: 239, text: 3、禁止使用醋酸型（酸性）硅酮胶进行}
  status: extracted
findings:
- rule: sheet.implausible
  subject: electrical.quiescent_current
  verdict: warn
  message: Quiescent current is measured at VDD = 45 V, far above the rating of 5.54 V.
  places:
  - {line: 96, text: 静态功耗 | IDD | -- | 1.0 | -- | mA}
- rule: sheet.repaired
  subject: timing.t0h
  verdict: warn
  message: Values with a tolerance stand under a limit's header; they were read as typical.
  places:
  - {line: 121, text: 'T0H | 0 码, 高电平时间 | 0.3 | ±0.05 | us'}
- {rule: sheet.missing, subject: reflow, verdict: warn, message: 'The text gives no reflow profile (soak, slopes, time above liquidus); the curve may be only a picture.'}
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “或浸渍不要超过 1 分钟” (line 233).'
  places:
  - {line: 233, text: 或浸渍不要超过 1 分钟}
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “常温点亮测试 168H 确认无异常后再批” (line 240).'
  places:
  - {line: 240, text: 常温点亮测试 168H 确认无异常后再批}
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “器皿内密封放置 168H 后确认产品是否有” (line 241).'
  places:
  - {line: 241, text: 器皿内密封放置 168H 后确认产品是否有}
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “保持环境湿度在 60%RH 以下” (line 282).'
  places:
  - {line: 282, text: 保持环境湿度在 60%RH 以下}
...
