partproof_record: 1
mpn: WS2812B
revision: 1-50us-zh
source: {name: ws2812b-early-zh.pdf, sha256: 9aca0cff9aeca368ffcbe98ea9359b2815d921c0b9e4942fa687ff54a2ec1e7b}
parameters:
- key: mpn
  value: WS2812B
  evidence:
    page: 1
    box: [361.9, 45.5, 513.9, 84]
    text: WS2812B
  status: extracted
- key: category
  value: pixel
  evidence:
    page: 1
    box: [348.5, 86.7, 536.4, 106]
    text: 智能外控集成 LED 光源
  status: extracted
- key: kind
  value: led
  evidence:
    page: 3
    box: [51.4, 420.7, 186.2, 436.8]
    text: 红光 | 620-630
  status: extracted
- key: package.length
  typ: 5
  unit: mm
  method: picture
  evidence:
    page: 2
    box: [43.3, 171.4, 123.5, 239.2]
    method: picture
    text: 5.0 × 50
  status: extracted
- key: package.width
  typ: 5
  unit: mm
  method: picture
  evidence:
    page: 2
    box: [43.3, 171.4, 123.5, 239.2]
    method: picture
    text: 5.0 × 50
  status: extracted
- key: package.pads
  value: corners-dout
  method: picture
  evidence:
    page: 2
    box: [66, 200.8, 175.1, 264]
    method: picture
    text: 1 2 3 4
  status: extracted
- key: pin.1
  value: VDD
  evidence:
    page: 2
    box: [51.4, 546.7, 490.1, 564.7]
    text: 1 | VDD | 电源 | 供电管脚
  status: extracted
- key: pin.2
  value: DOUT
  evidence:
    page: 2
    box: [51.4, 564.7, 490.1, 582.5]
    text: 2 | DOUT | 数据输出 | 控制数据信号输出
  status: extracted
- key: pin.3
  value: GND
  evidence:
    page: 2
    box: [51.4, 582.5, 490.1, 600.5]
    text: 3 | VSS | 地 | 信号接地和电源接地
  status: extracted
- key: pin.4
  value: DIN
  evidence:
    page: 2
    box: [51.4, 600.5, 490.1, 618]
    text: 4 | DIN | 数据输入 | 控制数据信号输入
  status: extracted
- key: pin_name.1
  value: VDD
  evidence:
    page: 2
    box: [51.4, 546.7, 490.1, 564.7]
    text: 1 | VDD | 电源 | 供电管脚
  status: extracted
- key: pin_name.2
  value: DOUT
  evidence:
    page: 2
    box: [51.4, 564.7, 490.1, 582.5]
    text: 2 | DOUT | 数据输出 | 控制数据信号输出
  status: extracted
- key: pin_name.3
  value: VSS
  evidence:
    page: 2
    box: [51.4, 582.5, 490.1, 600.5]
    text: 3 | VSS | 地 | 信号接地和电源接地
  status: extracted
- key: pin_name.4
  value: DIN
  evidence:
    page: 2
    box: [51.4, 600.5, 490.1, 618]
    text: 4 | DIN | 数据输入 | 控制数据信号输入
  status: extracted
- key: pin_type.1
  value: power
  evidence:
    page: 2
    box: [51.4, 546.7, 490.1, 564.7]
    text: 1 | VDD | 电源 | 供电管脚
  status: extracted
- key: pin_type.2
  value: output
  evidence:
    page: 2
    box: [51.4, 564.7, 490.1, 582.5]
    text: 2 | DOUT | 数据输出 | 控制数据信号输出
  status: extracted
- key: pin_type.3
  value: ground
  evidence:
    page: 2
    box: [51.4, 582.5, 490.1, 600.5]
    text: 3 | VSS | 地 | 信号接地和电源接地
  status: extracted
- key: pin_type.4
  value: input
  evidence:
    page: 2
    box: [51.4, 600.5, 490.1, 618]
    text: 4 | DIN | 数据输入 | 控制数据信号输入
  status: extracted
- key: rating.supply
  min: 3.5
  max: 5.3
  unit: V
  conditions: TA=25℃, VSS=0V
  evidence:
    page: 2
    box: [51.4, 666, 490.3, 682.3]
    text: 电源电压 | VDD | +3.5~+5.3 | V
  status: extracted
- key: rating.input_voltage
  min: -0.5
  max: VDD+0.5
  unit: V
  conditions: TA=25℃, VSS=0V
  evidence:
    page: 2
    box: [51.4, 682.3, 490.3, 698.4]
    text: 逻辑输入电压 | VI | -0.5～VDD+0.5 | V
  status: extracted
- key: rating.operating_temp
  min: -25
  max: 80
  unit: °C
  evidence:
    page: 2
    box: [51.4, 698.4, 490.3, 714.5]
    text: 工作温度 | Topt | -25～+80 | ℃
  status: extracted
- key: rating.storage_temp
  min: -55
  max: 150
  unit: °C
  evidence:
    page: 2
    box: [51.4, 714.5, 490.3, 730.3]
    text: 储存温度 | Tstg | -55~+150 | ℃
  status: extracted
- key: electrical.vih
  min: 0.7*VDD
  unit: V
  conditions: DIN，SET; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [51.4, 173.3, 362.9, 189.4]
    text: 高电平输入 | VIH | 0.7VDD | —— | —— | V
  status: extracted
- key: electrical.vil
  max: 0.3*VDD
  unit: V
  conditions: DIN，SET; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [51.4, 189.4, 362.9, 205.9]
    text: 低电平输入 | VIL | —— | —— | 0.3 VDD | V
  status: extracted
- key: electrical.hysteresis
  typ: 0.35
  unit: V
  conditions: DIN，SET; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [51.4, 205.9, 362.9, 222.7]
    text: 滞后电压 | VH | —— | 0.35 | —— | V
  status: extracted
- key: electrical.input_current
  max: 1
  unit: µA
  conditions: VI=VDD/VSS; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [51.4, 157, 362.9, 173.3]
    text: 输入电流 | II | —— | —— | ±1 | µA
  status: extracted
- key: electrical.input_capacitance
  max: 15
  unit: pF
  conditions: TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [51.4, 345.4, 315.1, 361.2]
    text: 输入电容 | CI | —— | —— | 15 | pF
  status: extracted
- key: electrical.stated_channel_current
  typ: 20
  unit: mA
  evidence:
    page: 3
    box: [51.4, 420.7, 377.5, 436.8]
    text: 红光 | 20
  status: extracted
- key: electrical.pwm_frequency
  min: 0.4
  unit: kHz
  evidence:
    page: 1
    box: [60.5, 267.7, 139, 278.8]
    text: 扫描频率 不低于400Hz/s
  status: extracted
- key: switching.oscillator
  typ: 800
  unit: kHz
  conditions: TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [51.4, 281.5, 315.1, 297.6]
    text: 振荡频率 | Fosc | —— | 800 | —— | KHz
  status: extracted
- key: switching.delay
  max: 300
  unit: ns
  conditions: CL=15pF,DIN→DOUT,RL=10KΩ; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [51.4, 297.6, 315.1, 329.3]
    text: 传输延迟时 间 | tPLZ | —— | —— | 300 | ns
  status: extracted
- key: switching.fall_time
  max: 120000
  unit: ns
  conditions: CL=300pF,OUTR/OUTG/OUTB; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [51.4, 329.3, 315.1, 345.4]
    text: 下降时间 | tTHZ | —— | —— | 120 | µs
  status: extracted
- key: timing.t0h
  min: 250
  typ: 400
  max: 550
  unit: ns
  evidence:
    page: 3
    box: [51.4, 656.9, 506.2, 680.4]
    text: T0H | 0码， 高电平时间 | 0.4µs | ±150ns
  status: extracted
- key: timing.t0l
  min: 700
  typ: 850
  max: 1000
  unit: ns
  evidence:
    page: 3
    box: [51.4, 703.4, 506.2, 726.5]
    text: T0L | 0码， 低电平时间 | 0.85µs | ±150ns
  status: extracted
- key: timing.t1h
  min: 700
  typ: 850
  max: 1000
  unit: ns
  evidence:
    page: 3
    box: [51.4, 680.4, 506.2, 703.4]
    text: T1H | 1码， 高电平时间 | 0.85 µs | ±150ns
  status: extracted
- key: timing.t1l
  min: 250
  typ: 400
  max: 550
  unit: ns
  evidence:
    page: 3
    box: [51.4, 726.5, 506.2, 749.5]
    text: T1L | 1码， 低电平时间 | 0.4 µs | ±150ns
  status: extracted
- key: timing.period
  min: 650
  typ: 1250
  max: 1850
  unit: ns
  evidence:
    page: 3
    box: [42.5, 627.7, 247.8, 642.4]
    text: 传输时间( TH+TL=1.25µs±600ns)
  status: extracted
- key: timing.reset
  min: 50000
  unit: ns
  evidence:
    page: 3
    box: [51.4, 749.5, 387.1, 772.6]
    text: RES | 帧单位，低电平时间 | 50µs以上
  status: extracted
- key: timing.data_rate
  typ: 800
  unit: kbit/s
  evidence:
    page: 1
    box: [42.5, 361.3, 196.3, 372.4]
    text: 数据发送速度可达800Kbps
  status: extracted
- key: protocol.color_order
  value: GRB
  evidence:
    page: 4
    box: [37, 468, 569.8, 488.2]
    text: G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0
  status: extracted
- key: protocol.bits_per_pixel
  value: '24'
  evidence:
    page: 4
    box: [37, 468, 569.8, 488.2]
    text: G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0
  status: extracted
- key: optical.red.wavelength
  min: 620
  max: 630
  unit: nm
  conditions: IF=20mA
  evidence:
    page: 3
    box: [51.4, 420.7, 186.2, 436.8]
    text: 红光 | 620-630
  status: extracted
- key: optical.green.wavelength
  min: 515
  max: 530
  unit: nm
  conditions: IF=20mA
  evidence:
    page: 3
    box: [51.4, 436.8, 186.2, 457.4]
    text: 绿光 | 515-530
  status: extracted
- key: optical.blue.wavelength
  min: 465
  max: 475
  unit: nm
  conditions: IF=20mA
  evidence:
    page: 3
    box: [51.4, 457.4, 186.2, 477.8]
    text: 蓝光 | 465-475
  status: extracted
- key: optical.red.intensity
  min: 550
  max: 700
  unit: mcd
  conditions: IF=20mA
  evidence:
    page: 3
    box: [51.4, 420.7, 281.8, 436.8]
    text: 红光 | 550-700
  status: extracted
- key: optical.green.intensity
  min: 1100
  max: 1400
  unit: mcd
  conditions: IF=20mA
  evidence:
    page: 3
    box: [51.4, 436.8, 281.8, 457.4]
    text: 绿光 | 1100-1400
  status: extracted
- key: optical.blue.intensity
  min: 200
  max: 400
  unit: mcd
  conditions: IF=20mA
  evidence:
    page: 3
    box: [51.4, 457.4, 281.8, 477.8]
    text: 蓝光 | 200-400
  status: extracted
- key: optical.red.forward_voltage
  min: 1.8
  max: 2.2
  unit: V
  conditions: IF=20mA
  evidence:
    page: 3
    box: [51.4, 420.7, 489.1, 436.8]
    text: 红光 | 1.8-2.2
  status: extracted
- key: optical.green.forward_voltage
  min: 3
  max: 3.2
  unit: V
  conditions: IF=20mA
  evidence:
    page: 3
    box: [51.4, 436.8, 489.1, 457.4]
    text: 绿光 | 3.0-3.2
  status: extracted
- key: optical.blue.forward_voltage
  min: 3.2
  max: 3.4
  unit: V
  conditions: IF=20mA
  evidence:
    page: 3
    box: [51.4, 457.4, 489.1, 477.8]
    text: 蓝光 | 3.2-3.4
  status: extracted
- key: msl.floor_life
  max: 2
  unit: h
  evidence:
    page: 5
    box: [42.5, 535.1, 270.5, 546.1]
    text: 箱中拿出来后在 2 小时内立即使用完毕
  status: extracted
- key: bake.temp
  min: 65
  max: 70
  unit: °C
  evidence:
    page: 5
    box: [42.5, 519.5, 318.5, 530.5]
    text: 前请将产品放在 65-70 度的烤箱中烘烤 24
  status: extracted
- key: bake.time
  min: 24
  unit: h
  evidence:
    page: 5
    box: [42.5, 519.5, 318.5, 530.5]
    text: 度的烤箱中烘烤 24 小时
  status: extracted
- key: bake.mandatory
  value: 'yes'
  evidence:
    page: 5
    box: [42.5, 519.5, 318.5, 530.5]
    text: 1、在使用前请将产品放在
  status: extracted
- key: reflow.peak
  max: 250
  unit: °C
  conditions: Peak/Classification Temperature (T P)
  evidence:
    page: 5
    box: [70.1, 343, 524.2, 371.5]
    text: Peak/Classification Temperature (T P) | 215 ℃ | 250 ℃
  status: extracted
- key: reflow.time_at_peak
  min: 5
  max: 10
  unit: s
  conditions: Time Within 5℃ of Actual Peak Temperature ( tp)
  evidence:
    page: 5
    box: [70.1, 371.5, 524.2, 410.9]
    text: Time Within 5℃ of Actual Peak Temperature ( tp) | 10-30 seconds | 5-10 seconds
  status: extracted
- key: reflow.liquidus
  typ: 217
  unit: °C
  conditions: 'Time Maintained Above: Temperature (TL)'
  evidence:
    page: 5
    box: [70.1, 285.6, 524.2, 314.2]
    text: 'Time Maintained Above: Temperature (TL) | 183 ℃ | 217 ℃'
  status: extracted
- key: reflow.time_above_liquidus
  min: 60
  max: 150
  unit: s
  conditions: 'Time Maintained Above: Time (t L)'
  evidence:
    page: 5
    box: [70.1, 314.2, 524.2, 343]
    text: 'Time Maintained Above: Time (t L) | 60-150 seconds | 60-150 seconds'
  status: extracted
- key: reflow.soak_temp
  min: 150
  max: 200
  unit: °C
  evidence:
    page: 5
    box: [70.1, 199.4, 524.2, 228.2]
    text: 'Preheat: Temperature Min (Ts min) | 100℃ | 150℃'
  more_evidence:
  - page: 5
    box: [70.1, 228.2, 524.2, 256.8]
    text: 'Preheat: Temperature Min (Ts max) | 150℃ | 200℃'
  status: extracted
- key: reflow.soak_time
  min: 60
  max: 180
  unit: s
  conditions: 'Preheat: Time ( ts min to ts max )'
  evidence:
    page: 5
    box: [70.1, 256.8, 524.2, 285.6]
    text: 'Preheat: Time ( ts min to ts max ) | 60-120 seconds | 60-180 seconds'
  status: extracted
- key: reflow.ramp_up
  max: 3
  unit: °C/s
  conditions: Average Ramp-Up Rate (Ts max to Tp )
  evidence:
    page: 5
    box: [70.1, 170.9, 524.2, 199.4]
    text: Average Ramp-Up Rate (Ts max to Tp ) | 3℃/second max. | 3℃/second max.
  status: extracted
- key: reflow.ramp_down
  max: 6
  unit: °C/s
  conditions: Ramp-Down Rate
  evidence:
    page: 5
    box: [70.1, 410.9, 524.2, 439.7]
    text: Ramp-Down Rate | 6℃/second max. | 6℃/second max.
  status: extracted
- key: reflow.time_to_peak
  max: 480
  unit: s
  conditions: Time 25 ℃ to Peak Temperature
  evidence:
    page: 5
    box: [70.1, 439.7, 524.2, 469]
    text: Time 25 ℃ to Peak Temperature | 6 minutes max. | 8 minutes max.
  status: extracted
- key: reflow_snpb.peak
  max: 215
  unit: °C
  conditions: Peak/Classification Temperature (T P)
  evidence:
    page: 5
    box: [70.1, 343, 524.2, 371.5]
    text: Peak/Classification Temperature (T P) | 215 ℃ | 250 ℃
  status: extracted
- key: reflow_snpb.time_at_peak
  min: 10
  max: 30
  unit: s
  conditions: Time Within 5℃ of Actual Peak Temperature ( tp)
  evidence:
    page: 5
    box: [70.1, 371.5, 524.2, 410.9]
    text: Time Within 5℃ of Actual Peak Temperature ( tp) | 10-30 seconds | 5-10 seconds
  status: extracted
- key: reflow_snpb.liquidus
  typ: 183
  unit: °C
  conditions: 'Time Maintained Above: Temperature (TL)'
  evidence:
    page: 5
    box: [70.1, 285.6, 524.2, 314.2]
    text: 'Time Maintained Above: Temperature (TL) | 183 ℃ | 217 ℃'
  status: extracted
- key: reflow_snpb.time_above_liquidus
  min: 60
  max: 150
  unit: s
  conditions: 'Time Maintained Above: Time (t L)'
  evidence:
    page: 5
    box: [70.1, 314.2, 524.2, 343]
    text: 'Time Maintained Above: Time (t L) | 60-150 seconds | 60-150 seconds'
  status: extracted
- key: reflow_snpb.soak_temp
  min: 100
  max: 150
  unit: °C
  evidence:
    page: 5
    box: [70.1, 199.4, 524.2, 228.2]
    text: 'Preheat: Temperature Min (Ts min) | 100℃ | 150℃'
  more_evidence:
  - page: 5
    box: [70.1, 228.2, 524.2, 256.8]
    text: 'Preheat: Temperature Min (Ts max) | 150℃ | 200℃'
  status: extracted
- key: reflow_snpb.soak_time
  min: 60
  max: 120
  unit: s
  conditions: 'Preheat: Time ( ts min to ts max )'
  evidence:
    page: 5
    box: [70.1, 256.8, 524.2, 285.6]
    text: 'Preheat: Time ( ts min to ts max ) | 60-120 seconds | 60-180 seconds'
  status: extracted
- key: reflow_snpb.ramp_up
  max: 3
  unit: °C/s
  conditions: Average Ramp-Up Rate (Ts max to Tp )
  evidence:
    page: 5
    box: [70.1, 170.9, 524.2, 199.4]
    text: Average Ramp-Up Rate (Ts max to Tp ) | 3℃/second max. | 3℃/second max.
  status: extracted
- key: reflow_snpb.ramp_down
  max: 6
  unit: °C/s
  conditions: Ramp-Down Rate
  evidence:
    page: 5
    box: [70.1, 410.9, 524.2, 439.7]
    text: Ramp-Down Rate | 6℃/second max. | 6℃/second max.
  status: extracted
- key: reflow_snpb.time_to_peak
  max: 360
  unit: s
  conditions: Time 25 ℃ to Peak Temperature
  evidence:
    page: 5
    box: [70.1, 439.7, 524.2, 469]
    text: Time 25 ℃ to Peak Temperature | 6 minutes max. | 8 minutes max.
  status: extracted
findings:
- rule: sheet.repaired
  subject: reflow_snpb.soak_temp
  verdict: warn
  message: The row of the highest preheat temperature is labelled as the lowest.
  places:
  - page: 5
    box: [70.1, 228.2, 524.2, 256.8]
    text: 'Preheat: Temperature Min (Ts max) | 150℃ | 200℃'
- rule: sheet.repaired
  subject: reflow.soak_temp
  verdict: warn
  message: The row of the highest preheat temperature is labelled as the lowest.
  places:
  - page: 5
    box: [70.1, 228.2, 524.2, 256.8]
    text: 'Preheat: Temperature Min (Ts max) | 150℃ | 200℃'
...
