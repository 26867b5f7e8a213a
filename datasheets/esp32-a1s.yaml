partproof_record: 1
mpn: ESP32-A1S
revision: V2.3
source: {name: esp32-a1s.pdf, sha256: cdc9e41999d58c3b36371045a29e3c60f8e2ddee009ac4129811648028bc82d2}
variants:
- {mpn: ESP32-A1S, package: SMD-38}
parameters:
- key: mpn
  value: ESP32-A1S
  evidence:
    page: 1
    box: [224, 580.1, 517.4, 607.9]
    text: ESP32-A1S Specification
  status: extracted
- key: revision
  value: V2.3
  evidence:
    page: 3
    box: [69.4, 152.3, 187.2, 180.8]
    text: V2.3 | 2021.06.09
  status: extracted
- key: date
  value: '2021-06-09'
  evidence:
    page: 3
    box: [69.4, 152.3, 187.2, 180.8]
    text: V2.3 | 2021.06.09
  status: extracted
- key: category
  value: module
  evidence:
    page: 5
    box: [68, 154.9, 528.7, 167.7]
    text: Wi-Fi+BT voice module developed by
  status: extracted
- key: package.name
  value: SMD-38
  evidence:
    page: 6
    box: [68, 675.7, 215.7, 688.5]
    text: Using SMD-38 package
  status: extracted
- key: package.pins
  value: '38'
  evidence:
    page: 6
    box: [68, 675.7, 215.7, 688.5]
    text: Using SMD-38 package
  status: extracted
- key: pin.1
  value: GND
  evidence:
    page: 12
    box: [68.9, 433.9, 539.4, 459.2]
    text: 1 | GND | Grounded
  status: extracted
- key: pin.2
  value: VDD
  evidence:
    page: 12
    box: [68.9, 459.2, 539.4, 484.4]
    text: 2 | 3V3 | Power supply, recommended 3.3V, greater than 500mA
  status: extracted
- key: pin.3
  value: OTHER
  evidence:
    page: 12
    box: [68.9, 484.4, 539.4, 519.7]
    text: 3 | SENSOR_ VN | GPI39, SENSOR_VN, ADC1_CH3, ADC_H, RTC_GPIO3
  status: extracted
- key: pin.4
  value: OTHER
  evidence:
    page: 12
    box: [68.9, 519.7, 539.4, 555]
    text: 4 | SENSOR_ VP | GPI36, SENSOR_VP, ADC_H, ADC1_CH0, RTC_GPIO0
  status: extracted
- key: pin.5
  value: OTHER
  evidence:
    page: 12
    box: [68.9, 555, 539.4, 580.3]
    text: 5 | IO34 | GPI34, ADC1_CH6, RTC_GPIO4
  status: extracted
- key: pin.6
  value: OTHER
  evidence:
    page: 12
    box: [68.9, 580.3, 539.4, 615.6]
    text: 6 | IO0 | GPIO0, ADC2_CH1, TOUCH1, CLK_OUT1, EMAC_TX_CLK RTC_GPIO11,
  status: extracted
- key: pin.7
  value: OTHER
  evidence:
    page: 12
    box: [68.9, 615.6, 539.4, 654.8]
    text: 7 | IO14 | GPIO14, ADC2_CH6, TOUCH6, RTC_GPIO16, MTMS, HSPICLK, HS2_CL…
  status: extracted
- key: pin.8
  value: OTHER
  evidence:
    page: 12
    box: [68.9, 654.8, 539.4, 694]
    text: 8 | IO12 | GPIO12, ADC2_CH5, TOUCH5, RTC_GPIO15, MTDI, HSPIQ, HS2_DATA…
  status: extracted
- key: pin.9
  value: OTHER
  evidence:
    page: 12
    box: [68.9, 694, 539.4, 733.2]
    text: 9 | IO13 | GPIO13, ADC2_CH4, TOUCH4, RTC_GPIO14, MTCK, HSPID, HS2_DATA…
  status: extracted
- key: pin.10
  value: OTHER
  evidence:
    page: 12
    box: [68.9, 733.2, 539.4, 760.4]
    text: 10 | IO15 | GPIO15, ADC2_CH3, TOUCH3, MTDO, HSPICS0,
  status: extracted
- key: pin.11
  value: OTHER
  evidence:
    page: 13
    box: [68, 103.5, 539.4, 138.8]
    text: 11 | IO2 | GPIO2, ADC2_CH2, TOUCH2, RTC_GPIO12, HSPIWP, HS2_DATA0, SD_…
  status: extracted
- key: pin.12
  value: OTHER
  evidence:
    page: 13
    box: [68, 138.8, 539.4, 174.1]
    text: 12 | IO4 | GPIO4, ADC2_CH0, TOUCH0, RTC_GPIO10, HSPIHD, HS2_DATA1, SD_…
  status: extracted
- key: pin.13
  value: OTHER
  evidence:
    page: 13
    box: [68, 174.1, 539.4, 199.3]
    text: 13 | HBIAS | Pull up to AVCC by internal 1K resistor
  status: extracted
- key: pin.14
  value: OTHER
  evidence:
    page: 13
    box: [68, 199.3, 539.4, 224.6]
    text: 14 | MIC2N | Audio chip RIN2 channel
  status: extracted
- key: pin.15
  value: OTHER
  evidence:
    page: 13
    box: [68, 224.6, 539.4, 249.8]
    text: 15 | MIC1N | Audio chip RIN1 channel
  status: extracted
- key: pin.16
  value: OTHER
  evidence:
    page: 13
    box: [68, 249.8, 539.4, 275.1]
    text: 16 | MBIAS | Pull up to AVCC by internal 1K resistor
  status: extracted
- key: pin.17
  value: OTHER
  evidence:
    page: 13
    box: [68, 275.1, 539.4, 300.3]
    text: 17 | MIC1P | Audio chip LIN1 channel
  status: extracted
- key: pin.18
  value: OTHER
  evidence:
    page: 13
    box: [68, 300.3, 539.4, 325.6]
    text: 18 | MIC2P | Audio chip LIN2 channel
  status: extracted
- key: pin.19
  value: GND
  evidence:
    page: 13
    box: [68, 325.6, 539.4, 350.8]
    text: 19 | GND | Grounded
  status: extracted
- key: pin.20
  value: GND
  evidence:
    page: 13
    box: [68, 350.8, 539.4, 376.1]
    text: 20 | GND | Grounded
  status: extracted
- key: pin.21
  value: OTHER
  evidence:
    page: 13
    box: [68, 376.1, 539.4, 401.3]
    text: 21 | LINEINR | Audio chip RIN2 channel
  status: extracted
- key: pin.22
  value: OTHER
  evidence:
    page: 13
    box: [68, 401.3, 539.4, 426.6]
    text: 22 | LINEINL | Audio chip LIN2 channel
  status: extracted
- key: pin.23
  value: NC
  evidence:
    page: 13
    box: [68, 426.6, 539.4, 451.8]
    text: 23 | NC | NC, suspended handling
  status: extracted
- key: pin.24
  value: OTHER
  evidence:
    page: 13
    box: [68, 451.8, 539.4, 477.1]
    text: 24 | SPORN | Audio chip ROUT1 channel
  status: extracted
- key: pin.25
  value: NC
  evidence:
    page: 13
    box: [68, 477.1, 539.4, 502.3]
    text: 25 | NC | NC, suspended handling
  status: extracted
- key: pin.26
  value: OTHER
  evidence:
    page: 13
    box: [68, 502.3, 539.4, 527.6]
    text: 26 | SPOLN | Audio chip LOUT1 channel
  status: extracted
- key: pin.27
  value: OTHER
  evidence:
    page: 13
    box: [68, 527.6, 539.4, 552.8]
    text: 27 | HPOUTL | Audio chip LOUT2 channel
  status: extracted
- key: pin.28
  value: OTHER
  evidence:
    page: 13
    box: [68, 552.8, 539.4, 578.1]
    text: 28 | HPOUTR | Audio chip ROUT2 channel
  status: extracted
- key: pin.29
  value: OTHER
  evidence:
    page: 13
    box: [68, 578.1, 539.4, 603.3]
    text: 29 | IO5 | GPIO5, HS1_DATA6, VSPICS0, EMAC_RX_CLK
  status: extracted
- key: pin.30
  value: OTHER
  evidence:
    page: 13
    box: [68, 603.3, 539.4, 628.6]
    text: 30 | IO18 | GPIO18, HS1_DATA7, VSPICLK
  status: extracted
- key: pin.31
  value: OTHER
  evidence:
    page: 13
    box: [68, 628.6, 539.4, 653.8]
    text: 31 | IO23 | GPIO23, HS1_STROBE, VSPID
  status: extracted
- key: pin.32
  value: OTHER
  evidence:
    page: 13
    box: [68, 653.8, 539.4, 679.1]
    text: 32 | IO19 | GPIO19, VSPIQ, U0CTS, EMAC_TXD0
  status: extracted
- key: pin.33
  value: OTHER
  evidence:
    page: 13
    box: [68, 679.1, 539.4, 704.3]
    text: 33 | IO22 | GPIO22, VSPIWP, U0RTS, EMAC_TXD1
  status: extracted
- key: pin.34
  value: OTHER
  evidence:
    page: 13
    box: [68, 704.3, 539.4, 729.6]
    text: 34 | IO21 | GPIO21, VSPIHD, EMAC_TX_EN
  status: extracted
- key: pin.35
  value: OTHER
  evidence:
    page: 13
    box: [68, 729.6, 539.4, 754.5]
    text: 35 | EN | Enable the chip, high level is effective.
  status: extracted
- key: pin.36
  value: OTHER
  evidence:
    page: 14
    box: [68, 77.5, 539.4, 103.5]
    text: 36 | TXD0 | GPIO1, U0TXD, CLK_OUT3, EMAC_RXD2
  status: extracted
- key: pin.37
  value: OTHER
  evidence:
    page: 14
    box: [68, 103.5, 539.4, 128.7]
    text: 37 | RXD0 | GPIO3, U0RXD, CLK_OUT2
  status: extracted
- key: pin.38
  value: GND
  evidence:
    page: 14
    box: [68, 128.7, 539.4, 153.8]
    text: 38 | GND | Grounded
  status: extracted
- key: pin_name.1
  value: GND
  evidence:
    page: 12
    box: [68.9, 433.9, 539.4, 459.2]
    text: 1 | GND | Grounded
  status: extracted
- key: pin_name.2
  value: 3V3
  evidence:
    page: 12
    box: [68.9, 459.2, 539.4, 484.4]
    text: 2 | 3V3 | Power supply, recommended 3.3V, greater than 500mA
  status: extracted
- key: pin_name.3
  value: SENSOR_VN
  evidence:
    page: 12
    box: [68.9, 484.4, 539.4, 519.7]
    text: 3 | SENSOR_ VN | GPI39, SENSOR_VN, ADC1_CH3, ADC_H, RTC_GPIO3
  status: extracted
- key: pin_name.4
  value: SENSOR_VP
  evidence:
    page: 12
    box: [68.9, 519.7, 539.4, 555]
    text: 4 | SENSOR_ VP | GPI36, SENSOR_VP, ADC_H, ADC1_CH0, RTC_GPIO0
  status: extracted
- key: pin_name.5
  value: IO34
  evidence:
    page: 12
    box: [68.9, 555, 539.4, 580.3]
    text: 5 | IO34 | GPI34, ADC1_CH6, RTC_GPIO4
  status: extracted
- key: pin_name.6
  value: IO0
  evidence:
    page: 12
    box: [68.9, 580.3, 539.4, 615.6]
    text: 6 | IO0 | GPIO0, ADC2_CH1, TOUCH1, CLK_OUT1, EMAC_TX_CLK RTC_GPIO11,
  status: extracted
- key: pin_name.7
  value: IO14
  evidence:
    page: 12
    box: [68.9, 615.6, 539.4, 654.8]
    text: 7 | IO14 | GPIO14, ADC2_CH6, TOUCH6, RTC_GPIO16, MTMS, HSPICLK, HS2_CL…
  status: extracted
- key: pin_name.8
  value: IO12
  evidence:
    page: 12
    box: [68.9, 654.8, 539.4, 694]
    text: 8 | IO12 | GPIO12, ADC2_CH5, TOUCH5, RTC_GPIO15, MTDI, HSPIQ, HS2_DATA…
  status: extracted
- key: pin_name.9
  value: IO13
  evidence:
    page: 12
    box: [68.9, 694, 539.4, 733.2]
    text: 9 | IO13 | GPIO13, ADC2_CH4, TOUCH4, RTC_GPIO14, MTCK, HSPID, HS2_DATA…
  status: extracted
- key: pin_name.10
  value: IO15
  evidence:
    page: 12
    box: [68.9, 733.2, 539.4, 760.4]
    text: 10 | IO15 | GPIO15, ADC2_CH3, TOUCH3, MTDO, HSPICS0,
  status: extracted
- key: pin_name.11
  value: IO2
  evidence:
    page: 13
    box: [68, 103.5, 539.4, 138.8]
    text: 11 | IO2 | GPIO2, ADC2_CH2, TOUCH2, RTC_GPIO12, HSPIWP, HS2_DATA0, SD_…
  status: extracted
- key: pin_name.12
  value: IO4
  evidence:
    page: 13
    box: [68, 138.8, 539.4, 174.1]
    text: 12 | IO4 | GPIO4, ADC2_CH0, TOUCH0, RTC_GPIO10, HSPIHD, HS2_DATA1, SD_…
  status: extracted
- key: pin_name.13
  value: HBIAS
  evidence:
    page: 13
    box: [68, 174.1, 539.4, 199.3]
    text: 13 | HBIAS | Pull up to AVCC by internal 1K resistor
  status: extracted
- key: pin_name.14
  value: MIC2N
  evidence:
    page: 13
    box: [68, 199.3, 539.4, 224.6]
    text: 14 | MIC2N | Audio chip RIN2 channel
  status: extracted
- key: pin_name.15
  value: MIC1N
  evidence:
    page: 13
    box: [68, 224.6, 539.4, 249.8]
    text: 15 | MIC1N | Audio chip RIN1 channel
  status: extracted
- key: pin_name.16
  value: MBIAS
  evidence:
    page: 13
    box: [68, 249.8, 539.4, 275.1]
    text: 16 | MBIAS | Pull up to AVCC by internal 1K resistor
  status: extracted
- key: pin_name.17
  value: MIC1P
  evidence:
    page: 13
    box: [68, 275.1, 539.4, 300.3]
    text: 17 | MIC1P | Audio chip LIN1 channel
  status: extracted
- key: pin_name.18
  value: MIC2P
  evidence:
    page: 13
    box: [68, 300.3, 539.4, 325.6]
    text: 18 | MIC2P | Audio chip LIN2 channel
  status: extracted
- key: pin_name.19
  value: GND
  evidence:
    page: 13
    box: [68, 325.6, 539.4, 350.8]
    text: 19 | GND | Grounded
  status: extracted
- key: pin_name.20
  value: GND
  evidence:
    page: 13
    box: [68, 350.8, 539.4, 376.1]
    text: 20 | GND | Grounded
  status: extracted
- key: pin_name.21
  value: LINEINR
  evidence:
    page: 13
    box: [68, 376.1, 539.4, 401.3]
    text: 21 | LINEINR | Audio chip RIN2 channel
  status: extracted
- key: pin_name.22
  value: LINEINL
  evidence:
    page: 13
    box: [68, 401.3, 539.4, 426.6]
    text: 22 | LINEINL | Audio chip LIN2 channel
  status: extracted
- key: pin_name.23
  value: NC
  evidence:
    page: 13
    box: [68, 426.6, 539.4, 451.8]
    text: 23 | NC | NC, suspended handling
  status: extracted
- key: pin_name.24
  value: SPORN
  evidence:
    page: 13
    box: [68, 451.8, 539.4, 477.1]
    text: 24 | SPORN | Audio chip ROUT1 channel
  status: extracted
- key: pin_name.25
  value: NC
  evidence:
    page: 13
    box: [68, 477.1, 539.4, 502.3]
    text: 25 | NC | NC, suspended handling
  status: extracted
- key: pin_name.26
  value: SPOLN
  evidence:
    page: 13
    box: [68, 502.3, 539.4, 527.6]
    text: 26 | SPOLN | Audio chip LOUT1 channel
  status: extracted
- key: pin_name.27
  value: HPOUTL
  evidence:
    page: 13
    box: [68, 527.6, 539.4, 552.8]
    text: 27 | HPOUTL | Audio chip LOUT2 channel
  status: extracted
- key: pin_name.28
  value: HPOUTR
  evidence:
    page: 13
    box: [68, 552.8, 539.4, 578.1]
    text: 28 | HPOUTR | Audio chip ROUT2 channel
  status: extracted
- key: pin_name.29
  value: IO5
  evidence:
    page: 13
    box: [68, 578.1, 539.4, 603.3]
    text: 29 | IO5 | GPIO5, HS1_DATA6, VSPICS0, EMAC_RX_CLK
  status: extracted
- key: pin_name.30
  value: IO18
  evidence:
    page: 13
    box: [68, 603.3, 539.4, 628.6]
    text: 30 | IO18 | GPIO18, HS1_DATA7, VSPICLK
  status: extracted
- key: pin_name.31
  value: IO23
  evidence:
    page: 13
    box: [68, 628.6, 539.4, 653.8]
    text: 31 | IO23 | GPIO23, HS1_STROBE, VSPID
  status: extracted
- key: pin_name.32
  value: IO19
  evidence:
    page: 13
    box: [68, 653.8, 539.4, 679.1]
    text: 32 | IO19 | GPIO19, VSPIQ, U0CTS, EMAC_TXD0
  status: extracted
- key: pin_name.33
  value: IO22
  evidence:
    page: 13
    box: [68, 679.1, 539.4, 704.3]
    text: 33 | IO22 | GPIO22, VSPIWP, U0RTS, EMAC_TXD1
  status: extracted
- key: pin_name.34
  value: IO21
  evidence:
    page: 13
    box: [68, 704.3, 539.4, 729.6]
    text: 34 | IO21 | GPIO21, VSPIHD, EMAC_TX_EN
  status: extracted
- key: pin_name.35
  value: EN
  evidence:
    page: 13
    box: [68, 729.6, 539.4, 754.5]
    text: 35 | EN | Enable the chip, high level is effective.
  status: extracted
- key: pin_name.36
  value: TXD0
  evidence:
    page: 14
    box: [68, 77.5, 539.4, 103.5]
    text: 36 | TXD0 | GPIO1, U0TXD, CLK_OUT3, EMAC_RXD2
  status: extracted
- key: pin_name.37
  value: RXD0
  evidence:
    page: 14
    box: [68, 103.5, 539.4, 128.7]
    text: 37 | RXD0 | GPIO3, U0RXD, CLK_OUT2
  status: extracted
- key: pin_name.38
  value: GND
  evidence:
    page: 14
    box: [68, 128.7, 539.4, 153.8]
    text: 38 | GND | Grounded
  status: extracted
- key: pin_type.1
  value: ground
  evidence:
    page: 12
    box: [68.9, 433.9, 539.4, 459.2]
    text: 1 | GND | Grounded
  status: extracted
- key: pin_type.2
  value: power
  evidence:
    page: 12
    box: [68.9, 459.2, 539.4, 484.4]
    text: 2 | 3V3 | Power supply, recommended 3.3V, greater than 500mA
  status: extracted
- key: pin_type.5
  value: bidirectional
  evidence:
    page: 12
    box: [68.9, 555, 539.4, 580.3]
    text: 5 | IO34 | GPI34, ADC1_CH6, RTC_GPIO4
  status: extracted
- key: pin_type.6
  value: bidirectional
  evidence:
    page: 12
    box: [68.9, 580.3, 539.4, 615.6]
    text: 6 | IO0 | GPIO0, ADC2_CH1, TOUCH1, CLK_OUT1, EMAC_TX_CLK RTC_GPIO11,
  status: extracted
- key: pin_type.7
  value: bidirectional
  evidence:
    page: 12
    box: [68.9, 615.6, 539.4, 654.8]
    text: 7 | IO14 | GPIO14, ADC2_CH6, TOUCH6, RTC_GPIO16, MTMS, HSPICLK, HS2_CL…
  status: extracted
- key: pin_type.8
  value: bidirectional
  evidence:
    page: 12
    box: [68.9, 654.8, 539.4, 694]
    text: 8 | IO12 | GPIO12, ADC2_CH5, TOUCH5, RTC_GPIO15, MTDI, HSPIQ, HS2_DATA…
  status: extracted
- key: pin_type.9
  value: bidirectional
  evidence:
    page: 12
    box: [68.9, 694, 539.4, 733.2]
    text: 9 | IO13 | GPIO13, ADC2_CH4, TOUCH4, RTC_GPIO14, MTCK, HSPID, HS2_DATA…
  status: extracted
- key: pin_type.10
  value: bidirectional
  evidence:
    page: 12
    box: [68.9, 733.2, 539.4, 760.4]
    text: 10 | IO15 | GPIO15, ADC2_CH3, TOUCH3, MTDO, HSPICS0,
  status: extracted
- key: pin_type.11
  value: bidirectional
  evidence:
    page: 13
    box: [68, 103.5, 539.4, 138.8]
    text: 11 | IO2 | GPIO2, ADC2_CH2, TOUCH2, RTC_GPIO12, HSPIWP, HS2_DATA0, SD_…
  status: extracted
- key: pin_type.12
  value: bidirectional
  evidence:
    page: 13
    box: [68, 138.8, 539.4, 174.1]
    text: 12 | IO4 | GPIO4, ADC2_CH0, TOUCH0, RTC_GPIO10, HSPIHD, HS2_DATA1, SD_…
  status: extracted
- key: pin_type.19
  value: ground
  evidence:
    page: 13
    box: [68, 325.6, 539.4, 350.8]
    text: 19 | GND | Grounded
  status: extracted
- key: pin_type.20
  value: ground
  evidence:
    page: 13
    box: [68, 350.8, 539.4, 376.1]
    text: 20 | GND | Grounded
  status: extracted
- key: pin_type.23
  value: unconnected
  evidence:
    page: 13
    box: [68, 426.6, 539.4, 451.8]
    text: 23 | NC | NC, suspended handling
  status: extracted
- key: pin_type.25
  value: unconnected
  evidence:
    page: 13
    box: [68, 477.1, 539.4, 502.3]
    text: 25 | NC | NC, suspended handling
  status: extracted
- key: pin_type.29
  value: bidirectional
  evidence:
    page: 13
    box: [68, 578.1, 539.4, 603.3]
    text: 29 | IO5 | GPIO5, HS1_DATA6, VSPICS0, EMAC_RX_CLK
  status: extracted
- key: pin_type.30
  value: bidirectional
  evidence:
    page: 13
    box: [68, 603.3, 539.4, 628.6]
    text: 30 | IO18 | GPIO18, HS1_DATA7, VSPICLK
  status: extracted
- key: pin_type.31
  value: bidirectional
  evidence:
    page: 13
    box: [68, 628.6, 539.4, 653.8]
    text: 31 | IO23 | GPIO23, HS1_STROBE, VSPID
  status: extracted
- key: pin_type.32
  value: bidirectional
  evidence:
    page: 13
    box: [68, 653.8, 539.4, 679.1]
    text: 32 | IO19 | GPIO19, VSPIQ, U0CTS, EMAC_TXD0
  status: extracted
- key: pin_type.33
  value: bidirectional
  evidence:
    page: 13
    box: [68, 679.1, 539.4, 704.3]
    text: 33 | IO22 | GPIO22, VSPIWP, U0RTS, EMAC_TXD1
  status: extracted
- key: pin_type.34
  value: bidirectional
  evidence:
    page: 13
    box: [68, 704.3, 539.4, 729.6]
    text: 34 | IO21 | GPIO21, VSPIHD, EMAC_TX_EN
  status: extracted
- key: pin_type.35
  value: enable_high
  evidence:
    page: 13
    box: [68, 729.6, 539.4, 754.5]
    text: 35 | EN | Enable the chip, high level is effective.
  status: extracted
- key: pin_type.38
  value: ground
  evidence:
    page: 14
    box: [68, 128.7, 539.4, 153.8]
    text: 38 | GND | Grounded
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 7
    box: [70.6, 283, 524.4, 322.5]
    text: Operating temperature | -40 ℃ ~ 85 ℃
  status: extracted
- key: rating.storage_temp
  min: -40
  max: 125
  unit: °C
  evidence:
    page: 7
    box: [70.6, 322.5, 524.4, 362]
    text: Storage environment | -40 ℃ ~ 125 ℃ , < 90%RH
  status: extracted
- key: electrical.supply
  min: 3
  typ: 3.3
  max: 3.6
  unit: V
  conditions: VDD
  evidence:
    page: 8
    box: [63.7, 171.6, 531.4, 197.3]
    text: Voltage | 3.0 | 3.3 | 3.6 | V
  status: extracted
- key: electrical.stated_supply
  min: 3
  max: 3.6
  unit: V
  evidence:
    page: 7
    box: [155.6, 362, 524.4, 401.5]
    text: Supply voltage 3.0V ~ 3.6V, supply
  status: extracted
- key: electrical.operating_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 7
    box: [70.6, 283, 524.4, 322.5]
    text: Operating temperature | -40 ℃ ~ 85 ℃
  status: extracted
- key: electrical.vih
  min: 0.75*VDD
  max: VDD+0.3
  unit: V
  evidence:
    page: 8
    box: [99.1, 197.3, 531.4, 223]
    text: I/O | VIH | 0.75VDD | - | VDD+0.3 | V
  status: extracted
- key: electrical.vil
  min: -0.3
  max: 0.25*VDD
  unit: V
  evidence:
    page: 8
    box: [99.1, 197.3, 531.4, 223]
    text: I/O | VIL | -0.3 | - | 0.25VDD | V
  status: extracted
- key: electrical.voh
  min: 0.8*VDD
  unit: V
  conditions: VDD=VIO
  evidence:
    page: 8
    box: [99.1, 223, 531.4, 248.7]
    text: I/O | VOH | 0.8VIO | - | V
  status: extracted
- key: electrical.vol
  max: 0.1*VDD
  unit: V
  conditions: VDD=VIO
  evidence:
    page: 8
    box: [99.1, 223, 531.4, 248.7]
    text: I/O | VOL | - | 0.1VIO | V
  status: extracted
- key: reflow.peak
  max: 250
  unit: °C
  method: picture
  evidence:
    page: 19
    box: [135.8, 180.8, 145.6, 187.2]
    method: picture
    text: '250'
  status: extracted
- key: reflow.time_at_peak
  min: 30
  max: 70
  unit: s
  method: picture
  evidence:
    page: 19
    box: [142.2, 358.7, 371.8, 365.1]
    method: picture
    text: 回流焊接区 - 温度： >217℃ 时间： 60~ 90s； 峰值温度： 235 ~250℃ 时间： 30~ 70s
  status: extracted
- key: reflow.liquidus
  typ: 217
  unit: °C
  method: picture
  evidence:
    page: 19
    box: [142.2, 358.7, 371.8, 365.1]
    method: picture
    text: 回流焊接区 - 温度： >217℃ 时间： 60~ 90s； 峰值温度： 235 ~250℃ 时间： 30~ 70s
  status: extracted
- key: reflow.time_above_liquidus
  min: 60
  max: 90
  unit: s
  method: picture
  evidence:
    page: 19
    box: [142.2, 358.7, 371.8, 365.1]
    method: picture
    text: 回流焊接区 - 温度： >217℃ 时间： 60~ 90s； 峰值温度： 235 ~250℃ 时间： 30~ 70s
  status: extracted
- key: reflow.soak_temp
  min: 150
  max: 200
  unit: °C
  method: picture
  evidence:
    page: 19
    box: [142.1, 350.1, 276.9, 356.5]
    method: picture
    text: 预热恒温区－ 温度： 150~200℃ 时间： 60~ 120s
  status: extracted
- key: reflow.soak_time
  min: 60
  max: 120
  unit: s
  method: picture
  evidence:
    page: 19
    box: [142.1, 350.1, 276.9, 356.5]
    method: picture
    text: 预热恒温区－ 温度： 150~200℃ 时间： 60~ 120s
  status: extracted
- key: reflow.ramp_up
  max: 3
  unit: °C/s
  method: picture
  evidence:
    page: 19
    box: [142.1, 341.7, 315.8, 348.1]
    method: picture
    text: 升温区 - 温度： 25~ 150℃ 时间： 60~90s 升温斜率： 1 ~3℃/s
  status: extracted
- key: reflow.ramp_down
  max: 5
  unit: °C/s
  method: picture
  evidence:
    page: 19
    box: [141.9, 367.2, 289.6, 382]
    method: picture
    text: 冷却区 - 温度： 峰值温度~ 180℃ 降温斜率 -1 ~ -5℃/s 焊料－锡银铜合金无铅焊料(SAC305)
  status: extracted
findings:
- {rule: sheet.missing, subject: msl.level, verdict: warn, message: Neither a moisture level nor a floor life was found.}
...
