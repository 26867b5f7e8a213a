partproof_record: 1
mpn: KTR-2121RGBC-2812-GA4
revision: K4.0
source: {name: ktr-2121.txt, sha256: 31a0c4bde5e82f5ec330071fa256679634a5762fe9f854d2f417d3b3ebe769af}
parameters:
- key: mpn
  value: KTR-2121RGBC-2812-GA4
  evidence: {line: 9, text: '产品型号 Model NO: KTR-2121RGBC-2812-GA4'}
  status: extracted
- key: vendor
  value: 深圳市科特翎科技有限公司
  evidence: {line: 22, text: 深圳市科特翎科技有限公司}
  status: extracted
- key: revision
  value: K4.0
  evidence: {line: 13, text: '版次 REV. NO: K4.0'}
  status: extracted
- key: category
  value: pixel
  evidence: {line: 7, text: 'NO: 2121 RGB 幻彩四脚'}
  status: extracted
- key: kind
  value: led
  evidence: {line: 81, text: Forward voltage (正向电压) | VF | G | 2.8 | 3.2 | V IF=20mA}
  status: extracted
- key: package.length
  typ: 2.1
  unit: mm
  evidence: {line: 17, text: 2.1×2.1×1.0mm贴片发光二极管}
  status: extracted
- key: package.width
  typ: 2.1
  unit: mm
  evidence: {line: 17, text: 2.1×2.1×1.0mm贴片发光二极管}
  status: extracted
- key: package.height
  typ: 1
  unit: mm
  evidence: {line: 17, text: 2.1×2.1×1.0mm贴片发光二极管}
  status: extracted
- key: packing.reel_quantity
  typ: 4000
  evidence: {line: 181, text: '每卷数量4000个/卷PACKAGE: 4000'}
  status: extracted
- key: pin.1
  value: DIN
  evidence: {line: 73, text: 1 | DIN | 数据输入 | 控制数据信号输入}
  status: extracted
- key: pin.2
  value: VDD
  evidence: {line: 74, text: 2 | VDD | 电源 | 供电管脚}
  status: extracted
- key: pin.3
  value: DOUT
  evidence: {line: 75, text: 3 | DO | 数据输出 | 控制数据信号输出}
  status: extracted
- key: pin.4
  value: GND
  evidence: {line: 76, text: 4 | GND | 地 | 信号接地和电源接地}
  status: extracted
- key: pin_name.1
  value: DIN
  evidence: {line: 73, text: 1 | DIN | 数据输入 | 控制数据信号输入}
  status: extracted
- key: pin_name.2
  value: VDD
  evidence: {line: 74, text: 2 | VDD | 电源 | 供电管脚}
  status: extracted
- key: pin_name.3
  value: DO
  evidence: {line: 75, text: 3 | DO | 数据输出 | 控制数据信号输出}
  status: extracted
- key: pin_name.4
  value: GND
  evidence: {line: 76, text: 4 | GND | 地 | 信号接地和电源接地}
  status: extracted
- key: pin_type.1
  value: input
  evidence: {line: 73, text: 1 | DIN | 数据输入 | 控制数据信号输入}
  status: extracted
- key: pin_type.2
  value: power
  evidence: {line: 74, text: 2 | VDD | 电源 | 供电管脚}
  status: extracted
- key: pin_type.3
  value: output
  evidence: {line: 75, text: 3 | DO | 数据输出 | 控制数据信号输出}
  status: extracted
- key: pin_type.4
  value: ground
  evidence: {line: 76, text: 4 | GND | 地 | 信号接地和电源接地}
  status: extracted
- key: rating.supply
  min: 3
  max: 7.5
  unit: V
  conditions: Ta=25°C
  evidence: {line: 95, text: 电源电压 | VDD | 3.0-7.5 | V}
  status: extracted
- key: rating.input_voltage
  min: -0.4
  max: VDD+0.4
  unit: V
  conditions: Ta=25°C
  evidence: {line: 96, text: 逻辑输入电压 | V1 | -0.4~VDD+0.4V | V}
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 85
  unit: °C
  evidence: {line: 97, text: 工作温度 | Topt | -40-85°C | °C}
  status: extracted
- key: rating.storage_temp
  min: -40
  max: 120
  unit: °C
  evidence: {line: 98, text: 储存温度 | Tstg | -40-120°C | °C}
  status: extracted
- key: rating.esd
  max: 4000
  unit: V
  conditions: Ta=25°C
  evidence: {line: 99, text: ESD耐压 | VESD | 4K | V}
  status: extracted
- key: electrical.supply
  min: 4.5
  typ: 5
  max: 5.5
  unit: V
  evidence: {line: 104, text: 芯片内部电源电压 | VDD | 4.5 | 5.0 | 5.5 | V}
  status: extracted
- key: electrical.vih
  min: 3.4
  unit: V
  conditions: VDD=5.0V
  evidence: {line: 106, text: 信号输入翻转阈值 | VIH | 3.4 | -- | -- | V}
  status: extracted
- key: electrical.vil
  max: 1.6
  unit: V
  conditions: VDD=5.0V
  evidence: {line: 107, text: VIL | -- | -- | 1.6 | V}
  status: extracted
- key: electrical.output_voltage
  max: 9
  unit: V
  evidence: {line: 105, text: 'R/G/B端口耐压 | VDS, MAX | -- | -- | 9 | V'}
  status: extracted
- key: electrical.channel_current
  typ: 12
  unit: mA
  conditions: Vr/Vg/Vb=3v
  evidence: {line: 116, text: R/G/B输出电流 | Iron/Igon/Ibon | 12 | mA}
  status: extracted
- key: electrical.quiescent_current
  typ: 0.3
  unit: mA
  evidence: {line: 109, text: 静态功耗 | IDD | -- | 0.3 | -- | mA}
  status: extracted
- key: electrical.reverse_current
  max: 5
  unit: µA
  conditions: VR = 5V; Ta=25°C
  evidence: {line: 84, text: Reverse current (反向电流) | IR | -- | -- | 5 | μA}
  status: extracted
- key: electrical.pwm_frequency
  typ: 4
  unit: kHz
  evidence: {line: 108, text: PWM频率 | FPWM | -- | 4 | -- | KHZ}
  status: extracted
- key: switching.delay
  typ: 500
  unit: ns
  conditions: 5.0v
  evidence: {line: 115, text: Din/FDin到Do延迟 | Tdly | 500 | ns}
  status: extracted
- key: timing.t0h
  min: 250
  typ: 300
  max: 350
  unit: ns
  evidence: {line: 121, text: 'T0H | 0 码, 高电平时间 | 0.3 μ s | ±0.05us'}
  status: extracted
- key: timing.t0l
  min: 550
  typ: 600
  max: 650
  unit: ns
  evidence: {line: 123, text: 'T0L | 0 码, 低电平时间 | 0.6 μ s | ±0.05us'}
  status: extracted
- key: timing.t1h
  min: 550
  typ: 600
  max: 650
  unit: ns
  evidence: {line: 122, text: 'T1H | 1 码, 高电平时间 | 0.6 μ s | ±0.05us'}
  status: extracted
- key: timing.t1l
  min: 250
  typ: 300
  max: 350
  unit: ns
  evidence: {line: 124, text: 'T1L | 1 码, 低电平时间 | 0.3 μ s | ±0.05us'}
  status: extracted
- key: timing.reset
  min: 80000
  unit: ns
  evidence: {line: 125, text: 'Trst | Reset 码, 低电平时间 | ≥80 μ s | -'}
  status: extracted
- key: timing.data_rate
  typ: 800
  unit: kbit/s
  conditions: 5.0v
  evidence: {line: 114, text: 数据传输速度 | DIN | 800 | KHZ}
  status: extracted
- key: protocol.color_order
  value: GRB
  evidence: {line: 129, text: G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | G7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0}
  status: extracted
- key: protocol.bits_per_pixel
  value: '24'
  evidence: {line: 129, text: G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | G7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0}
  status: extracted
- key: optical.red.wavelength
  min: 620
  max: 625
  unit: nm
  conditions: IF=20mA; Ta=25°C
  evidence: {line: 86, text: R | 620 | 625}
  status: extracted
- key: optical.green.wavelength
  min: 520
  max: 525
  unit: nm
  conditions: IF=20mA; Ta=25°C
  evidence: {line: 85, text: Dominant wavelength (主波长) | λd | G | 520 | 525 | nm IF=20mA}
  status: extracted
- key: optical.blue.wavelength
  min: 465
  max: 470
  unit: nm
  conditions: IF=20mA; Ta=25°C
  evidence: {line: 87, text: B | 465 | 470}
  status: extracted
- key: optical.red.intensity
  min: 500
  max: 700
  unit: mcd
  conditions: IF=20mA; Ta=25°C
  evidence: {line: 89, text: R | 500 | 700}
  status: extracted
- key: optical.green.intensity
  min: 1300
  max: 1800
  unit: mcd
  conditions: IF=20mA; Ta=25°C
  evidence: {line: 88, text: Luminous intensity (发光强度) | IV | G | 1300 | 1800 | mcd IF=20mA}
  status: extracted
- key: optical.blue.intensity
  min: 300
  max: 500
  unit: mcd
  conditions: IF=20mA; Ta=25°C
  evidence: {line: 90, text: B | 300 | 500}
  status: extracted
- key: optical.red.forward_voltage
  min: 2
  max: 2.4
  unit: V
  conditions: IF=20mA; Ta=25°C
  evidence: {line: 82, text: R | 2.0 | 2.4}
  status: extracted
- key: optical.green.forward_voltage
  min: 2.8
  max: 3.2
  unit: V
  conditions: IF=20mA; Ta=25°C
  evidence: {line: 81, text: Forward voltage (正向电压) | VF | G | 2.8 | 3.2 | V IF=20mA}
  status: extracted
- key: optical.blue.forward_voltage
  min: 2.8
  max: 3.2
  unit: V
  conditions: IF=20mA; Ta=25°C
  evidence: {line: 83, text: B | 2.8 | 3.2}
  status: extracted
- key: optical.viewing_angle
  typ: 120
  unit: °
  evidence: {line: 20, text: 'Angle :120°'}
  status: extracted
- key: msl.level
  value: 5a
  evidence: {line: 215, text: 此款产品的湿敏等级为 LEVEL5a}
  status: extracted
- key: msl.floor_life
  max: 24
  unit: h
  evidence: {line: 227, text: LEVEL5 a | 24 小时 | ≤ 30°C/60 % RH}
  status: extracted
- key: msl.shelf_life
  max: 60
  unit: d
  evidence: {line: 233, text: 下 2 个月以内}
  status: extracted
- key: msl.reseal_within
  max: 2
  unit: h
  evidence: {line: 261, text: '暴露时间未超出 2H, 则余下材料应于'}
  status: extracted
- key: msl.time_on_paste
  max: 0.5
  unit: h
  evidence: {line: 237, text: 应在 0.5H 内完成焊接工作}
  status: extracted
- key: msl.between_passes
  max: 2
  unit: h
  evidence: {line: 269, text: '最长不可超过 2H, 若二次高温工艺'}
  status: extracted
- key: msl.card.use
  max: 10
  unit: '%RH'
  evidence: {line: 243, text: 果湿度卡防潮珠 10%处变为粉红色}
  status: extracted
- key: msl.card.bake
  min: 20
  unit: '%RH'
  evidence: {line: 244, text: 度卡防潮珠 10%、20%处均变为粉红色}
  status: extracted
- key: msl.card.return
  min: 30
  unit: '%RH'
  evidence: {line: 245, text: 防潮珠 10%、20%、30%三处以上均变为粉}
  status: extracted
- key: storage.temp
  max: 30
  unit: °C
  evidence: {line: 233, text: 件的保存时间为<30°C/60%RH 下 2 个月}
  status: extracted
- key: storage.humidity
  max: 60
  unit: '%RH'
  evidence: {line: 233, text: 保存时间为<30°C/60%RH 下 2 个月以内}
  status: extracted
- key: bake.temp
  min: 65
  typ: 70
  max: 75
  unit: °C
  evidence: {line: 271, text: 低湿烘烤条件： 70°C±5°C 烘烤不小于 12 小}
  status: extracted
- key: bake.time
  min: 12
  unit: h
  evidence: {line: 271, text: 70°C±5°C 烘烤不小于 12 小时}
  status: extracted
- key: bake_bulk.temp
  min: 125
  typ: 130
  max: 135
  unit: °C
  evidence: {line: 273, text: 高温烘烤条件： 130°C±5°C 烘烤不小于 6 小}
  status: extracted
- key: bake_bulk.time
  min: 6
  unit: h
  evidence: {line: 273, text: 130°C±5°C 烘烤不小于 6 小时（灯珠必需拆成散}
  status: extracted
- key: reflow.peak
  max: 240
  unit: °C
  conditions: 峰值/分类温度(T P)
  evidence: {line: 287, text: 峰值/分类温度(T P) | 215 °C | 240 °C}
  status: extracted
- key: reflow.time_at_peak
  max: 10
  unit: s
  conditions: 在实际峰值温度(tp)5°C内的时间
  evidence: {line: 288, text: 在实际峰值温度(tp)5°C内的时间 | <10 秒 | <10 秒}
  status: extracted
- key: reflow.liquidus
  typ: 217
  unit: °C
  conditions: '维持高温温度的时间: 温度(TL)'
  evidence: {line: 285, text: '维持高温温度的时间: 温度(TL) | 183 °C | 217 °C'}
  status: extracted
- key: reflow.time_above_liquidus
  min: 60
  max: 150
  unit: s
  conditions: '维持高温温度的时间: 时间(t L)'
  evidence: {line: 286, text: '维持高温温度的时间: 时间(t L) | 60-150 秒 | 60-150 秒'}
  status: extracted
- key: reflow.soak_temp
  min: 150
  max: 200
  unit: °C
  evidence: {line: 282, text: '预热: 最低温度 (Ts min) | 100°C | 150°C'}
  more_evidence:
  - {line: 283, text: '预热: 最高温度 (Ts max) | 150°C | 200°C'}
  status: extracted
- key: reflow.soak_time
  min: 60
  max: 180
  unit: s
  conditions: '预热: 时间(ts min 至 ts max)'
  evidence: {line: 284, text: '预热: 时间(ts min 至 ts max) | 60-120 秒 | 60-180 秒'}
  status: extracted
- key: reflow.ramp_up
  max: 3
  unit: °C/s
  conditions: 平均升温速度 (Ts max 至 Tp)
  evidence: {line: 281, text: 平均升温速度 (Ts max 至 Tp) | 最高 3°C/秒 | 最高 3°C/秒}
  status: extracted
- key: reflow.ramp_down
  max: 6
  unit: °C/s
  conditions: 降温速度
  evidence: {line: 289, text: 降温速度 | 最高 6°C/秒 | 最高 6°C/秒}
  status: extracted
- key: reflow.time_to_peak
  max: 360
  unit: s
  conditions: 25 °C升至峰值温度所需时间
  evidence: {line: 290, text: 25 °C升至峰值温度所需时间 | 最多 6 分钟 | 最多 6 分钟}
  status: extracted
- key: reflow_snpb.peak
  max: 215
  unit: °C
  conditions: 峰值/分类温度(T P)
  evidence: {line: 287, text: 峰值/分类温度(T P) | 215 °C | 240 °C}
  status: extracted
- key: reflow_snpb.time_at_peak
  max: 10
  unit: s
  conditions: 在实际峰值温度(tp)5°C内的时间
  evidence: {line: 288, text: 在实际峰值温度(tp)5°C内的时间 | <10 秒 | <10 秒}
  status: extracted
- key: reflow_snpb.liquidus
  typ: 183
  unit: °C
  conditions: '维持高温温度的时间: 温度(TL)'
  evidence: {line: 285, text: '维持高温温度的时间: 温度(TL) | 183 °C | 217 °C'}
  status: extracted
- key: reflow_snpb.time_above_liquidus
  min: 60
  max: 150
  unit: s
  conditions: '维持高温温度的时间: 时间(t L)'
  evidence: {line: 286, text: '维持高温温度的时间: 时间(t L) | 60-150 秒 | 60-150 秒'}
  status: extracted
- key: reflow_snpb.soak_temp
  min: 100
  max: 150
  unit: °C
  evidence: {line: 282, text: '预热: 最低温度 (Ts min) | 100°C | 150°C'}
  more_evidence:
  - {line: 283, text: '预热: 最高温度 (Ts max) | 150°C | 200°C'}
  status: extracted
- key: reflow_snpb.soak_time
  min: 60
  max: 120
  unit: s
  conditions: '预热: 时间(ts min 至 ts max)'
  evidence: {line: 284, text: '预热: 时间(ts min 至 ts max) | 60-120 秒 | 60-180 秒'}
  status: extracted
- key: reflow_snpb.ramp_up
  max: 3
  unit: °C/s
  conditions: 平均升温速度 (Ts max 至 Tp)
  evidence: {line: 281, text: 平均升温速度 (Ts max 至 Tp) | 最高 3°C/秒 | 最高 3°C/秒}
  status: extracted
- key: reflow_snpb.ramp_down
  max: 6
  unit: °C/s
  conditions: 降温速度
  evidence: {line: 289, text: 降温速度 | 最高 6°C/秒 | 最高 6°C/秒}
  status: extracted
- key: reflow_snpb.time_to_peak
  max: 360
  unit: s
  conditions: 25 °C升至峰值温度所需时间
  evidence: {line: 290, text: 25 °C升至峰值温度所需时间 | 最多 6 分钟 | 最多 6 分钟}
  status: extracted
- key: design.series_resistor
  value: required
  evidence: {line: 323, text: 输入输出端口必段串接防护电阻以防电涌或静电冲}
  status: extracted
- key: design.pin_temp
  max: 40
  unit: °C
  evidence: {line: 318, text: '作湿度不易超过 40°C(即 ≤40°C,指产品'}
  status: extracted
- key: handling.cleaning
  value: isopropanol
  evidence: {line: 203, text: 可使用一此异丙基的溶液}
  status: extracted
- key: handling.cleaning_ban
  value: solvents, ultrasound
  evidence: {line: 203, text: 不可使用具用溶解性的溶液清洁 LED}
  more_evidence:
  - {line: 205, text: 请不要用超声波的方法清洁 LED}
  status: extracted
- key: reliability.1
  value: Reflow Soldering (回流焊)
  conditions: JESD22-B106; Tsld=240°C,10sec; 3 times; 0/22
  evidence: {line: 140, text: 'Reflow Soldering (回流焊) | JESD22-B106 | Tsld=240°C,10sec | 3 times | 0/22'}
  status: extracted
- key: reliability.2
  value: Temperature Cycle (温度循环)
  conditions: JESD22-A104; -20°C 30min ↑↓15min 120°C 30min; 200 cycle; 0/100
  evidence: {line: 141, text: Temperature Cycle (温度循环) | JESD22-A104 | -20°C 30min ↑↓15min 120°C 30min | 200 cycle | 0/100}
  status: extracted
- key: reliability.3
  value: Thermal Shock (冷热冲击)
  conditions: JESD22-A106; -40°C 15min ↑↓15sec 125°C 15min; 200 cycle; 0/100
  evidence: {line: 142, text: Thermal Shock (冷热冲击) | JESD22-A106 | -40°C 15min ↑↓15sec 125°C 15min | 200 cycle | 0/100}
  status: extracted
- key: reliability.4
  value: High Temperature Storage (高温存储)
  conditions: JESD22-A103; Ta =100°C; 1000 hrs; 0/100
  evidence: {line: 143, text: High Temperature Storage (高温存储) | JESD22-A103 | Ta =100°C | 1000 hrs | 0/100}
  status: extracted
- key: reliability.5
  value: Low Temperature Storage (低温存储)
  conditions: JESD22-A119; Ta =-40°C; 1000 hrs; 0/100
  evidence: {line: 144, text: Low Temperature Storage (低温存储) | JESD22-A119 | Ta =-40°C | 1000 hrs | 0/100}
  status: extracted
- key: reliability.6
  value: Power temperature Cycling (点亮高低温循环)
  conditions: JESD22-A105; On5min-40°C>15min ↑↓ ↑↓<15min Off5min100°C>15min; 200 cycle; 0/100
  evidence: {line: 145, text: Power temperature Cycling (点亮高低温循环) | JESD22-A105 | On5min-40°C>15min ↑↓ ↑↓<15min Off5min100°C>15min | 200 cycle | 0/100}
  status: extracted
- key: reliability.7
  value: Life Test (老化测试)
  conditions: JESD22-A108; Ta =25°C IF =20mA, IF =20mA, IF =20mA; 1000 hrs; 0/100
  evidence: {line: 146, text: 'Life Test (老化测试) | JESD22-A108 | Ta =25°C IF =20mA, IF =20mA, IF =20mA | 1000 hrs | 0/100'}
  status: extracted
- key: reliability.8
  value: High Humidity Heat Life Test (高温高湿)
  conditions: JESD22-A101; 60°C RH=90% IF =20mA, IF =20mA, IF =20mA; 1000 hrs; 0/100
  evidence: {line: 147, text: 'High Humidity Heat Life Test (高温高湿) | JESD22-A101 | 60°C RH=90% IF =20mA, IF =20mA, IF =20mA | 1000 hrs | 0/100'}
  status: extracted
findings:
- rule: sheet.conflict
  subject: timing.data_rate
  verdict: warn
  message: A data rate of 800 kbit/s (line 114) is 1250 ns a bit, but the bit times add up to at most 1000 ns.
  places:
  - {line: 114, text: 数据传输速度 | DIN | 800 | KHZ}
  - {line: 121, text: 'T0H | 0 码, 高电平时间 | 0.3 μ s | ±0.05us'}
- rule: sheet.repaired
  subject: optical.green.forward_voltage
  verdict: warn
  message: The cells stand one column off their header; they were read as min, typ, max and unit.
  places:
  - {line: 81, text: Forward voltage (正向电压) | VF | G | 2.8 | 3.2 | V IF=20mA}
- rule: sheet.repaired
  subject: protocol.color_order
  verdict: warn
  message: A cell of the bit table is misprinted or missing; its neighbours give GRB.
  places:
  - {line: 129, text: G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | G7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0}
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “湿度卡 10%、20%处变为粉红色” (line 253).'
  places:
  - {line: 253, text: 湿度卡 10%、20%处变为粉红色}
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “湿度卡 10%、20%、30%处变为粉” (line 257).'
  places:
  - {line: 257, text: 湿度卡 10%、20%、30%处变为粉}
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “的烤箱中烘烤不少于 12 小时” (line 267).'
  places:
  - {line: 267, text: 的烤箱中烘烤不少于 12 小时}
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “的烤箱中烘烤不少于 12 小时）” (line 269).'
  places:
  - {line: 269, text: 的烤箱中烘烤不少于 12 小时）}
other_rows:
- {line: 221, text: LEVEL1 | 无限制 | ≤ 30°C/85 % RH}
- {line: 222, text: LEVEL2 | 1 年 | ≤ 30°C/60 % RH}
- {line: 223, text: LEVEL2 a | 4 周 | ≤ 30°C/60 % RH}
- {line: 224, text: LEVEL3 | 168 小时 | ≤ 30°C/60 % RH}
- {line: 225, text: LEVEL4 | 72 小时 | ≤ 30°C/60 % RH}
- {line: 226, text: LEVEL5 | 48 小时 | ≤ 30°C/60 % RH}
- {line: 227, text: LEVEL5 a | 24 小时 | ≤ 30°C/60 % RH}
- {line: 228, text: LEVEL6 | 取出即用 | ≤ 30°C/60 % RH}
...
