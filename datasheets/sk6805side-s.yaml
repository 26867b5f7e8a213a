partproof_record: 1
mpn: SK6805SIDE-S
revision: A/0
source: {name: sk6805side-s.pdf, sha256: c97dfe21ce77c8a4dd6f5836f327a48a62a9cd5de386886918fa1b17b4696d05}
parameters:
- key: mpn
  value: SK6805SIDE-S
  evidence:
    page: 1
    box: [24.6, 179.9, 223.2, 196.9]
    text: 'SK6805SIDE-S 产品型号.: SK6805SIDE-S'
  status: extracted
- key: vendor
  value: 东莞市欧思科光电科技有限公司
  evidence:
    page: 1
    box: [86.4, 8, 451.1, 35.8]
    text: 东莞市欧思科光电科技有限公司
  status: extracted
- key: revision
  value: A/0
  evidence:
    page: 1
    box: [343.2, 763.3, 500.7, 770.7]
    text: Rev. No.:A/0
  status: extracted
- key: date
  value: '2017-05-08'
  evidence:
    page: 11
    box: [290.7, 435.5, 381.7, 445.7]
    text: DATE:2017-05-08
  status: extracted
- key: category
  value: pixel
  evidence:
    page: 1
    box: [24.6, 237.5, 514.5, 254.5]
    text: 毫米 0.1W 智能外控表面贴装SMD型侧
  status: extracted
- key: kind
  value: led
  evidence:
    page: 6
    box: [42, 327.8, 242.2, 355.8]
    text: 红色（RED) | 620-630
  status: extracted
- key: package.length
  typ: 4
  unit: mm
  evidence:
    page: 5
    box: [349.5, 633.4, 486.7, 698.2]
    text: 05:5MA电流版本 4.0x0.85x1.35mm 外形 封装
  status: extracted
- key: package.width
  typ: 0.85
  unit: mm
  evidence:
    page: 5
    box: [349.5, 633.4, 486.7, 698.2]
    text: 05:5MA电流版本 4.0x0.85x1.35mm 外形 封装
  status: extracted
- key: package.height
  typ: 1.35
  unit: mm
  evidence:
    page: 5
    box: [349.5, 633.4, 486.7, 698.2]
    text: 05:5MA电流版本 4.0x0.85x1.35mm 外形 封装
  status: extracted
- key: pin.1
  value: VDD
  evidence:
    page: 5
    box: [70.5, 148.5, 469.4, 169.2]
    text: 1 | VDD | 电源 | 供电管脚
  status: extracted
- key: pin.2
  value: GND
  evidence:
    page: 5
    box: [70.5, 169.2, 469.4, 190]
    text: 2 | GND | 地 | 信号接地和电源接地
  status: extracted
- key: pin.3
  value: DOUT
  evidence:
    page: 5
    box: [70.5, 190, 469.4, 210.8]
    text: 3 | DOUT | 数据输出 | 控制数据信号输出
  status: extracted
- key: pin.4
  value: DIN
  evidence:
    page: 5
    box: [70.5, 210.8, 469.4, 231.5]
    text: 4 | DIN | 数据输入 | 控制数据信号输入
  status: extracted
- key: pin_name.1
  value: VDD
  evidence:
    page: 5
    box: [70.5, 148.5, 469.4, 169.2]
    text: 1 | VDD | 电源 | 供电管脚
  status: extracted
- key: pin_name.2
  value: GND
  evidence:
    page: 5
    box: [70.5, 169.2, 469.4, 190]
    text: 2 | GND | 地 | 信号接地和电源接地
  status: extracted
- key: pin_name.3
  value: DOUT
  evidence:
    page: 5
    box: [70.5, 190, 469.4, 210.8]
    text: 3 | DOUT | 数据输出 | 控制数据信号输出
  status: extracted
- key: pin_name.4
  value: DIN
  evidence:
    page: 5
    box: [70.5, 210.8, 469.4, 231.5]
    text: 4 | DIN | 数据输入 | 控制数据信号输入
  status: extracted
- key: pin_type.1
  value: power
  evidence:
    page: 5
    box: [70.5, 148.5, 469.4, 169.2]
    text: 1 | VDD | 电源 | 供电管脚
  status: extracted
- key: pin_type.2
  value: ground
  evidence:
    page: 5
    box: [70.5, 169.2, 469.4, 190]
    text: 2 | GND | 地 | 信号接地和电源接地
  status: extracted
- key: pin_type.3
  value: output
  evidence:
    page: 5
    box: [70.5, 190, 469.4, 210.8]
    text: 3 | DOUT | 数据输出 | 控制数据信号输出
  status: extracted
- key: pin_type.4
  value: input
  evidence:
    page: 5
    box: [70.5, 210.8, 469.4, 231.5]
    text: 4 | DIN | 数据输入 | 控制数据信号输入
  status: extracted
- key: rating.supply
  min: 3.7
  max: 5.5
  unit: V
  conditions: Ta=25℃, VSS=0V
  evidence:
    page: 6
    box: [45.1, 144, 498.1, 162]
    text: 工作电压 | VDD | +3.7～+5.5 | V
  status: extracted
- key: rating.input_voltage
  min: -0.5
  max: VDD+0.5
  unit: V
  conditions: Ta=25℃, VSS=0V
  evidence:
    page: 6
    box: [45.1, 162, 498.1, 180]
    text: 逻辑输入电压 | VI | -0.5～VDD+0.5 | V
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 6
    box: [45.1, 180, 498.1, 198]
    text: 工作温度 | Topt | -40~+85 | ℃
  status: extracted
- key: rating.storage_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 6
    box: [45.1, 198, 498.1, 216]
    text: 储存温度 | Tstg | -40~+85 | ℃
  status: extracted
- key: rating.esd
  max: 2000
  unit: V
  conditions: Ta=25℃, VSS=0V
  evidence:
    page: 6
    box: [45.1, 234, 418.5, 252]
    text: ESD耐压（人体模式） | VESD | 2K | V
  status: extracted
- key: electrical.supply
  typ: 5.2
  unit: V
  conditions: TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 6
    box: [39.8, 527.2, 405.6, 547.3]
    text: 芯片内部电源电压 | VDD | --- | 5.2 | --- | V
  status: extracted
- key: electrical.vih
  min: 0.7*VDD
  unit: V
  conditions: VDD=5.0V; TA=-20～+70℃, VSS=0V
  evidence:
    page: 6
    box: [152.6, 547.3, 405.6, 567.3]
    text: 信号输入翻转阀值 | VIH | 0.7*VDD | --- | --- | V
  status: extracted
- key: electrical.vil
  max: 0.3*VDD
  unit: V
  conditions: VDD=5.0V; TA=-20～+70℃, VSS=0V
  evidence:
    page: 6
    box: [152.6, 567.3, 405.6, 587.4]
    text: 信号输入翻转阀值 | VIL | --- | --- | 0.3*VDD | V
  status: extracted
- key: electrical.quiescent_current
  typ: 0.35
  unit: mA
  conditions: TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 6
    box: [39.8, 607.4, 405.6, 627.5]
    text: 静态功耗 | IDD | --- | 0.35 | --- | mA
  status: extracted
- key: electrical.pwm_frequency
  typ: 1
  unit: kHz
  conditions: TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 6
    box: [39.8, 587.4, 405.6, 607.4]
    text: PWM频率 | FPWM | --- | 1.0 | --- | KHZ
  status: extracted
- key: switching.delay
  max: 500
  unit: ns
  conditions: DIN→DOUT; Ta=25℃
  evidence:
    page: 7
    box: [142.6, 166.2, 389.4, 188.2]
    text: DOUT传输延迟 | TPLH | --- | --- | 500 | ns
  status: extracted
- key: switching.delay_falling
  max: 500
  unit: ns
  conditions: DIN→DOUT; Ta=25℃
  evidence:
    page: 7
    box: [142.6, 188.2, 389.4, 210.3]
    text: DOUT传输延迟 | TPHL | --- | --- | 500 | ns
  status: extracted
- key: switching.rise_time
  typ: 100
  unit: ns
  conditions: VDS=1.5V SK6805SIDE-S:IOUT=5mA; Ta=25℃
  evidence:
    page: 7
    box: [142.6, 210.3, 389.4, 232.3]
    text: Iout上升时间 | Tr | --- | 100 | --- | ns
  status: extracted
- key: switching.fall_time
  typ: 100
  unit: ns
  conditions: VDS=1.5V SK6805SIDE-S:IOUT=5mA; Ta=25℃
  evidence:
    page: 7
    box: [142.6, 232.3, 389.4, 254.4]
    text: Iout上升时间 | Tf | --- | 100 | --- | ns
  status: extracted
- key: timing.t0h
  min: 200
  typ: 300
  max: 400
  unit: ns
  evidence:
    page: 7
    box: [33.9, 467.5, 509.9, 487.8]
    text: T0H | 0码， 高电平时间 | 0.2 | 0.3 | 0.4 | µs
  status: extracted
- key: timing.t0l
  min: 800
  max: 20000
  unit: ns
  evidence:
    page: 7
    box: [33.9, 487.8, 509.9, 509.8]
    text: T0L | 0码， 低电平时间 | 0.8 | -- | -- | µs
  more_evidence:
  - page: 7
    box: [36.8, 642, 87.5, 654.9]
    text: 平时间要求 小于20µs.
  status: extracted
- key: timing.t1h
  min: 650
  typ: 750
  max: 1000
  unit: ns
  evidence:
    page: 7
    box: [33.9, 509.8, 509.9, 531.8]
    text: T1H | 1码， 高电平时间 | 0.65 | 0.75 | 1.0 | µs
  status: extracted
- key: timing.t1l
  min: 200
  max: 20000
  unit: ns
  evidence:
    page: 7
    box: [33.9, 531.8, 509.9, 552.2]
    text: T1L | 1码， 低电平时间 | 0.2 | -- | -- | µs
  more_evidence:
  - page: 7
    box: [36.8, 642, 87.5, 654.9]
    text: 平时间要求 小于20µs.
  status: extracted
- key: timing.period
  min: 1200
  unit: ns
  evidence:
    page: 7
    box: [33.9, 447.1, 509.9, 467.5]
    text: T | 码元周期 | 1.20 | -- | -- | µs
  status: extracted
- key: timing.reset
  min: 200000
  unit: ns
  evidence:
    page: 7
    box: [33.9, 552.2, 509.9, 572.5]
    text: Trst | Reset码，低电平时间 | >200 | -- | -- | µs
  status: extracted
- key: timing.data_rate
  typ: 800
  unit: kbit/s
  conditions: 占空比67%（数据1）; Ta=25℃
  evidence:
    page: 7
    box: [43.6, 144.2, 389.4, 166.2]
    text: 数据传输速度 | fDIN | --- | 800 | --- | KHZ
  status: extracted
- key: protocol.color_order
  value: GRB
  evidence:
    page: 9
    box: [43.2, 136.8, 499.6, 162.6]
    text: G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | R7 | R6 | R5 | R4
  status: extracted
- key: protocol.bits_per_pixel
  value: '24'
  evidence:
    page: 9
    box: [43.2, 136.8, 499.6, 162.6]
    text: G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | R7 | R6 | R5 | R4
  status: extracted
- key: optical.red.wavelength
  min: 620
  max: 630
  unit: nm
  conditions: SK6805
  evidence:
    page: 6
    box: [42, 327.8, 242.2, 355.8]
    text: 红色（RED) | 620-630
  status: extracted
- key: optical.green.wavelength
  min: 520
  max: 535
  unit: nm
  conditions: SK6805
  evidence:
    page: 6
    box: [42, 355.8, 242.2, 378.6]
    text: 绿色（GREEN) | 520-535
  status: extracted
- key: optical.blue.wavelength
  min: 460
  max: 475
  unit: nm
  conditions: SK6805
  evidence:
    page: 6
    box: [42, 378.6, 242.2, 401.4]
    text: 蓝色（BLUE) | 460-475
  status: extracted
- key: optical.red.intensity
  min: 60
  max: 120
  unit: mcd
  conditions: SK6805
  evidence:
    page: 6
    box: [42, 327.8, 320.2, 355.8]
    text: 红色（RED) | 60-120
  status: extracted
- key: optical.green.intensity
  min: 160
  max: 320
  unit: mcd
  conditions: SK6805
  evidence:
    page: 6
    box: [42, 355.8, 320.2, 378.6]
    text: 绿色（GREEN) | 160-320
  status: extracted
- key: optical.blue.intensity
  min: 40
  max: 80
  unit: mcd
  conditions: SK6805
  evidence:
    page: 6
    box: [42, 378.6, 320.2, 401.4]
    text: 蓝色（BLUE) | 40-80
  status: extracted
- key: msl.level
  value: 5a
  evidence:
    page: 1
    box: [123.5, 256.7, 249.2, 273.7]
    text: 型侧面发 光LED (MSL：5a)
  status: extracted
- key: design.series_resistor
  value: advised
  evidence:
    page: 9
    box: [50.5, 356.4, 441.1, 366]
    text: 号输入 及输出端串接保护电阻
  status: extracted
- key: design.series_resistance
  typ: 500
  unit: Ω
  evidence:
    page: 9
    box: [50.5, 383.4, 127.9, 393]
    text: 即 R1=R2约500欧
  status: extracted
- key: design.decoupling
  value: required
  evidence:
    page: 9
    box: [50.5, 356.4, 441.1, 366]
    text: 各灯珠间的退偶电容则必不可少
  status: extracted
- key: reliability.1
  value: 冷热冲击
  conditions: 100 ± 5°C ~ -40°C ± 5°C 15min~15min 100cycles; MIL-STD-202G; 0/22
  evidence:
    page: 12
    box: [33.8, 172.9, 508.5, 213.8]
    text: 1 | 冷热冲击 | 100 ± 5°C ~ -40°C ± 5°C 15min~15min 100cycles | MIL-STD-202G | 0/22
  status: extracted
- key: reliability.2
  value: 高温储藏
  conditions: Ta= +100ºC 1000hrs; JEITA ED-4701 200 201; 0/22
  evidence:
    page: 12
    box: [33.8, 213.8, 508.5, 265.3]
    text: 2 | 高温储藏 | Ta= +100ºC 1000hrs | JEITA ED-4701 200 201 | 0/22
  status: extracted
- key: reliability.3
  value: 低温储藏
  conditions: Ta= -40ºC 1000hrs; JEITA ED-4701 200 202; 0/22
  evidence:
    page: 12
    box: [33.8, 265.3, 508.5, 318.4]
    text: 3 | 低温储藏 | Ta= -40ºC 1000hrs | JEITA ED-4701 200 202 | 0/22
  status: extracted
- key: reliability.4
  value: 高温高湿 储藏
  conditions: Ta=60ºC RH=90% 1000hrs; JEITA ED-4701 100 103; 0/22
  evidence:
    page: 12
    box: [33.8, 318.4, 508.5, 370.8]
    text: 4 | 高温高湿 储藏 | Ta=60ºC RH=90% 1000hrs | JEITA ED-4701 100 103 | 0/22
  status: extracted
- key: reliability.5
  value: 温度循环
  conditions: -40ºC~25ºC~100ºC~25ºC 30min~5min~30min~5min 100 cycles; JEITA ED-4701 100 105; 0/22
  evidence:
    page: 12
    box: [33.8, 370.8, 508.5, 432.1]
    text: 5 | 温度循环 | -40ºC~25ºC~100ºC~25ºC 30min~5min~30min~5min 100 cycles | JEITA ED-4701 100 105 | 0/22
  status: extracted
- key: reliability.6
  value: 耐焊接热
  conditions: Tsld = 260°C, 10sec. 2 times; JEITA ED-4701 300 301; 0/22
  evidence:
    page: 12
    box: [33.8, 432.1, 508.5, 486]
    text: 6 | 耐焊接热 | Tsld = 260°C, 10sec. 2 times | JEITA ED-4701 300 301 | 0/22
  status: extracted
- key: reliability.7
  value: 常温寿命 测试
  conditions: '25°C, IF: Typical current , 1000hrs; JESD22-A 108D; 0/22'
  evidence:
    page: 12
    box: [33.8, 486, 508.5, 549]
    text: '7 | 常温寿命 测试 | 25°C, IF: Typical current , 1000hrs | JESD22-A 108D | 0/22'
  status: extracted
findings:
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
- {rule: sheet.missing, subject: reflow, verdict: warn, message: 'The text gives no reflow profile (soak, slopes, time above liquidus); the curve may be only a picture.'}
other_rows:
- page: 5
  box: [74.9, 633.4, 486.7, 698.2]
  text: 默认为RGB晶片与 IC 集成在一起 | 指68系列IC 05:5MA电流版本 | 4.0x0.85x1.35mm 外形 封装
- page: 6
  box: [45.1, 216, 418.5, 234]
  text: ESD耐压（设备模式） | VESD | 200 | V
...
