partproof_record: 1
mpn: ZRGB-2020C-08JBX-Z3
revision: A/0
source: {name: zrgb-2020.txt, sha256: 9c3b47f146132a5e9efdb780a189e067548158b8836eed5abee5e87d0cb328c2}
parameters:
- key: mpn
  value: ZRGB-2020C-08JBX-Z3
  evidence: {line: 20, text: '产品型号: ZRGB-2020C-08JBX-Z3'}
  status: extracted
- key: vendor
  value: 洲光源
  evidence: {line: 25, text: 洲光源审核}
  status: extracted
- key: revision
  value: A/0
  evidence: {line: 221, text: A/0 | 2022-05-13}
  status: extracted
- key: date
  value: '2022-05-13'
  evidence: {line: 221, text: A/0 | 2022-05-13}
  status: extracted
- key: category
  value: pixel
  evidence: {line: 70, text: 归零码数据级联输出}
  status: extracted
- key: kind
  value: led
  evidence: {line: 89, text: 光强 | IV | R | 75 | --- | 170 | mcd}
  status: extracted
- key: compliance.rohs
  value: compliant
  evidence: {line: 49, text: '环保产品, 符合 ROHS 要求'}
  status: extracted
- key: package.length
  typ: 2
  unit: mm
  evidence: {line: 45, text: '观尺寸(L/W/H): 2.0×2.0×0.8mm'}
  status: extracted
- key: package.width
  typ: 2
  unit: mm
  evidence: {line: 45, text: '观尺寸(L/W/H): 2.0×2.0×0.8mm'}
  status: extracted
- key: package.height
  typ: 0.8
  unit: mm
  evidence: {line: 45, text: '观尺寸(L/W/H): 2.0×2.0×0.8mm'}
  status: extracted
- key: pin.1
  value: DOUT
  evidence: {line: 70, text: ① | DO | 数据输出 | 归零码数据级联输出}
  status: extracted
- key: pin.2
  value: VDD
  evidence: {line: 71, text: ② | VDD | 电源 (正) | 灯珠电源正极}
  status: extracted
- key: pin.3
  value: GND
  evidence: {line: 72, text: ③ | GND | 地 (负) | 灯珠地负极端}
  status: extracted
- key: pin.4
  value: DIN
  evidence: {line: 73, text: ④ | DI | 数据输入 | 归零码数据输入}
  status: extracted
- key: pin_name.1
  value: DO
  evidence: {line: 70, text: ① | DO | 数据输出 | 归零码数据级联输出}
  status: extracted
- key: pin_name.2
  value: VDD
  evidence: {line: 71, text: ② | VDD | 电源 (正) | 灯珠电源正极}
  status: extracted
- key: pin_name.3
  value: GND
  evidence: {line: 72, text: ③ | GND | 地 (负) | 灯珠地负极端}
  status: extracted
- key: pin_name.4
  value: DI
  evidence: {line: 73, text: ④ | DI | 数据输入 | 归零码数据输入}
  status: extracted
- key: pin_type.1
  value: output
  evidence: {line: 70, text: ① | DO | 数据输出 | 归零码数据级联输出}
  status: extracted
- key: pin_type.2
  value: power
  evidence: {line: 71, text: ② | VDD | 电源 (正) | 灯珠电源正极}
  status: extracted
- key: pin_type.3
  value: ground
  evidence: {line: 72, text: ③ | GND | 地 (负) | 灯珠地负极端}
  status: extracted
- key: pin_type.4
  value: input
  evidence: {line: 73, text: ④ | DI | 数据输入 | 归零码数据输入}
  status: extracted
- key: rating.supply
  min: 3
  max: 7.5
  unit: V
  conditions: Ta=25°C
  evidence: {line: 78, text: 逻辑电源电压 | VDD | +3.0~+7.5 | V}
  status: extracted
- key: rating.input_voltage
  min: -0.5
  max: 5.5
  unit: V
  conditions: Ta=25°C
  evidence: {line: 79, text: 逻辑输入电压 | VIN | -0.5~VDD~+5.5 | V}
  status: extracted
- key: rating.output_voltage
  max: 9
  unit: V
  conditions: Ta=25°C
  evidence: {line: 80, text: RGB 输出端口耐压 | VOUT | 9 | V}
  status: extracted
- key: rating.quiescent_current
  max: 0.5
  unit: mA
  conditions: Ta=25°C
  evidence: {line: 83, text: 静态功耗 | Idd | 0.5 | mA}
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 85
  unit: °C
  evidence: {line: 81, text: 工作温度范围 | Topt | -40~+85 | °C}
  status: extracted
- key: rating.storage_temp
  min: -40
  max: 85
  unit: °C
  evidence: {line: 82, text: 储存温度范围 | Tstg | -40~+85 | °C}
  status: extracted
- key: rating.esd
  max: 4000
  unit: V
  conditions: Ta=25°C
  evidence: {line: 84, text: ESD 耐压 | VESD | 4000 | V}
  status: extracted
- key: electrical.supply
  typ: 5
  max: 7.5
  unit: V
  conditions: Ta=25°C
  evidence: {line: 100, text: 芯片输入电压 | VDD | - | 5 | 7.5 | V}
  status: extracted
- key: electrical.vih
  min: 0.7*VDD
  unit: V
  conditions: Ta=25°C
  evidence: {line: 103, text: 高电平输入电压 | VIH | 0.7 VDD | - | V}
  status: extracted
- key: electrical.vil
  max: 0.3*VDD
  unit: V
  conditions: Ta=25°C
  evidence: {line: 104, text: 低电平输入电压 | VIL | - | - | 0.3 VDD | V}
  status: extracted
- key: electrical.output_voltage
  max: 9
  unit: V
  conditions: Ta=25°C
  evidence: {line: 101, text: R/G/B 输出端口耐压 | Vds | - | - | 9 | V}
  status: extracted
- key: electrical.channel_current
  typ: 5
  unit: mA
  conditions: Ta=25°C
  evidence: {line: 102, text: R/G/B 输出驱动电流 | IRGB | - | 5 | - | mA}
  status: extracted
- key: electrical.quiescent_current
  typ: 0.5
  unit: mA
  conditions: Ta=25°C
  evidence: {line: 106, text: 静态功耗 | Idd | - | 0.5 | - | mA}
  status: extracted
- key: electrical.pwm_frequency
  typ: 4
  unit: kHz
  conditions: Ta=25°C
  evidence: {line: 105, text: PWM 频率 | fPWM | 4 | KHZ}
  status: extracted
- key: switching.delay
  max: 500
  unit: ns
  conditions: Ta=25°C
  evidence: {line: 112, text: 传输延迟时间 | tPLZ | - | - | 500 | ns}
  status: extracted
  alternatives:
  - max: 400
    unit: ns
    evidence: {line: 118, text: 数据延迟时间为 0.4 µs)}
- key: timing.t0h
  min: 250
  typ: 300
  max: 350
  unit: ns
  evidence: {line: 129, text: 'TOH | 0 码, 高电平时间 | 0.3μs | ± 0.05us'}
  status: extracted
- key: timing.t0l
  min: 850
  typ: 900
  max: 950
  unit: ns
  evidence: {line: 131, text: 'TOL | 0 码, 低电平时间 | 0.9μs | ± 0.05us'}
  status: extracted
- key: timing.t1h
  min: 850
  typ: 900
  max: 950
  unit: ns
  evidence: {line: 130, text: 'T1H | 1 码, 高电平时间 | 0.9μs | ± 0.05us'}
  status: extracted
- key: timing.t1l
  min: 250
  typ: 300
  max: 350
  unit: ns
  evidence: {line: 132, text: 'T1L | 1 码, 低电平时间 | 0.3μs | ± 0.05us'}
  status: extracted
- key: timing.reset
  min: 80000
  unit: ns
  evidence: {line: 133, text: 'Trst | Reset 码, 低电平时间 | ≥80us'}
  status: extracted
- key: timing.data_rate
  max: 1100
  unit: kbit/s
  conditions: Ta=25°C
  evidence: {line: 111, text: 数据传输速率 | FDIN | - | - | 1100 | kHz}
  status: extracted
- key: protocol.color_order
  value: GRB
  evidence: {line: 141, text: G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0}
  status: extracted
  alternatives:
  - value: RGB
    evidence: {line: 144, text: '注: 高位先发, 按照 RGB 的顺序发送数据'}
- key: protocol.bits_per_pixel
  value: '24'
  evidence: {line: 141, text: G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0}
  status: extracted
- key: optical.red.wavelength
  min: 617
  max: 626
  unit: nm
  conditions: IF =5mA; Ta=25°C
  evidence: {line: 92, text: 主波长 | λd | R | 617 | --- | 626 | nm}
  status: extracted
- key: optical.green.wavelength
  min: 516
  max: 528
  unit: nm
  conditions: IF =5mA; Ta=25°C
  evidence: {line: 93, text: G | 516 | --- | 528}
  status: extracted
- key: optical.blue.wavelength
  min: 462
  max: 471
  unit: nm
  conditions: IF =5mA; Ta=25°C
  evidence: {line: 94, text: B | 462 | --- | 471}
  status: extracted
- key: optical.red.intensity
  min: 75
  max: 170
  unit: mcd
  conditions: IF =5mA; Ta=25°C
  evidence: {line: 89, text: 光强 | IV | R | 75 | --- | 170 | mcd}
  status: extracted
- key: optical.green.intensity
  min: 170
  max: 440
  unit: mcd
  conditions: IF =5mA; Ta=25°C
  evidence: {line: 90, text: G | 170 | --- | 440}
  status: extracted
- key: optical.blue.intensity
  min: 40
  max: 100
  unit: mcd
  conditions: IF =5mA; Ta=25°C
  evidence: {line: 91, text: B | 40 | --- | 100}
  status: extracted
- key: optical.viewing_angle
  typ: 120
  unit: °
  conditions: IF =5mA; Ta=25°C
  evidence: {line: 95, text: 半光强视角 | 2θ1/2 | --- | 120 | --- | --- | deg}
  status: extracted
- key: storage.temp
  min: 5
  max: 30
  unit: °C
  evidence: {line: 175, text: 储存环境为：温度 5~30°C}
  status: extracted
- key: storage.humidity
  max: 60
  unit: '%RH'
  evidence: {line: 175, text: 湿度 60%RH 以下}
  status: extracted
- key: bake.temp
  typ: 65
  unit: °C
  evidence: {line: 180, text: 使用前进行低温 65°C 除湿 12 小时以上}
  status: extracted
- key: bake.time
  min: 12
  unit: h
  evidence: {line: 180, text: 低温 65°C 除湿 12 小时以上方可使用}
  status: extracted
- key: bake.mandatory
  value: 'yes'
  evidence: {line: 180, text: 灯珠在贴板使用前进行低温 65°C 除}
  status: extracted
- key: reflow.passes
  max: 2
  evidence: {line: 168, text: 焊次数不应超过 2 次}
  status: extracted
- key: hand_solder.temp
  max: 300
  unit: °C
  evidence: {line: 201, text: 接温度不应超过 300 度}
  status: extracted
- key: hand_solder.time
  max: 3
  unit: s
  evidence: {line: 201, text: 且须在 3 秒内完成}
  status: extracted
- key: hand_solder.power
  max: 30
  unit: W
  evidence: {line: 203, text: 大功率应不超过 30W}
  status: extracted
- key: handling.cleaning
  value: isopropanol
  evidence: {line: 195, text: 建议使用异丙醇等醇类溶液清洗}
  status: extracted
- key: handling.cleaning_ban
  value: corrosives
  evidence: {line: 195, text: 严禁使用腐蚀性溶液清洗}
  status: extracted
findings:
- rule: sheet.conflict
  subject: switching.delay
  verdict: warn
  message: Propagation delay is given as ≤ 500 ns (line 112) and as ≤ 400 ns (line 118).
  places:
  - {line: 112, text: 传输延迟时间 | tPLZ | - | - | 500 | ns}
  - {line: 118, text: 数据延迟时间为 0.4 µs)}
- rule: sheet.conflict
  subject: protocol.color_order
  verdict: warn
  message: Colour order is given as GRB (line 141) and as RGB (line 144).
  places:
  - {line: 141, text: G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0}
  - {line: 144, text: '注: 高位先发, 按照 RGB 的顺序发送数据'}
- {rule: sheet.missing, subject: msl.level, verdict: warn, message: Neither a moisture level nor a floor life was found.}
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
- {rule: sheet.missing, subject: reflow, verdict: warn, message: 'The text gives no reflow profile (soak, slopes, time above liquidus); the curve may be only a picture.'}
...
