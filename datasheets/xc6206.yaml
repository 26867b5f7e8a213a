partproof_record: 1
mpn: XC6206
revision: '1'
source: {name: xc6206.pdf, sha256: e1a05d7137f5b617cc0356cb7429b541d9259f9dfdb4d9bca1261b00124aad24}
variants:
- {mpn: XC6206*12*M*, package: SOT-23}
- {mpn: XC6206*12*P*, package: SOT-89}
- {mpn: XC6206*12*D*, package: USP-6B}
- {mpn: XC6206*12*T*, package: TO-92}
- {mpn: XC6206*12*L*, package: TO-92}
- {mpn: XC6206*13*M*, package: SOT-23}
- {mpn: XC6206*13*P*, package: SOT-89}
- {mpn: XC6206*13*D*, package: USP-6B}
- {mpn: XC6206*13*T*, package: TO-92}
- {mpn: XC6206*13*L*, package: TO-92}
- {mpn: XC6206*14*M*, package: SOT-23}
- {mpn: XC6206*14*P*, package: SOT-89}
- {mpn: XC6206*14*D*, package: USP-6B}
- {mpn: XC6206*14*T*, package: TO-92}
- {mpn: XC6206*14*L*, package: TO-92}
- {mpn: XC6206*15*M*, package: SOT-23}
- {mpn: XC6206*15*P*, package: SOT-89}
- {mpn: XC6206*15*D*, package: USP-6B}
- {mpn: XC6206*15*T*, package: TO-92}
- {mpn: XC6206*15*L*, package: TO-92}
- {mpn: XC6206*16*M*, package: SOT-23}
- {mpn: XC6206*16*P*, package: SOT-89}
- {mpn: XC6206*16*D*, package: USP-6B}
- {mpn: XC6206*16*T*, package: TO-92}
- {mpn: XC6206*16*L*, package: TO-92}
- {mpn: XC6206*17*M*, package: SOT-23}
- {mpn: XC6206*17*P*, package: SOT-89}
- {mpn: XC6206*17*D*, package: USP-6B}
- {mpn: XC6206*17*T*, package: TO-92}
- {mpn: XC6206*17*L*, package: TO-92}
- {mpn: XC6206*18*M*, package: SOT-23}
- {mpn: XC6206*18*P*, package: SOT-89}
- {mpn: XC6206*18*D*, package: USP-6B}
- {mpn: XC6206*18*T*, package: TO-92}
- {mpn: XC6206*18*L*, package: TO-92}
- {mpn: XC6206*19*M*, package: SOT-23}
- {mpn: XC6206*19*P*, package: SOT-89}
- {mpn: XC6206*19*D*, package: USP-6B}
- {mpn: XC6206*19*T*, package: TO-92}
- {mpn: XC6206*19*L*, package: TO-92}
- {mpn: XC6206*20*M*, package: SOT-23}
- {mpn: XC6206*20*P*, package: SOT-89}
- {mpn: XC6206*20*D*, package: USP-6B}
- {mpn: XC6206*20*T*, package: TO-92}
- {mpn: XC6206*20*L*, package: TO-92}
- {mpn: XC6206*21*M*, package: SOT-23}
- {mpn: XC6206*21*P*, package: SOT-89}
- {mpn: XC6206*21*D*, package: USP-6B}
- {mpn: XC6206*21*T*, package: TO-92}
- {mpn: XC6206*21*L*, package: TO-92}
- {mpn: XC6206*22*M*, package: SOT-23}
- {mpn: XC6206*22*P*, package: SOT-89}
- {mpn: XC6206*22*D*, package: USP-6B}
- {mpn: XC6206*22*T*, package: TO-92}
- {mpn: XC6206*22*L*, package: TO-92}
- {mpn: XC6206*23*M*, package: SOT-23}
- {mpn: XC6206*23*P*, package: SOT-89}
- {mpn: XC6206*23*D*, package: USP-6B}
- {mpn: XC6206*23*T*, package: TO-92}
- {mpn: XC6206*23*L*, package: TO-92}
- {mpn: XC6206*24*M*, package: SOT-23}
- {mpn: XC6206*24*P*, package: SOT-89}
- {mpn: XC6206*24*D*, package: USP-6B}
- {mpn: XC6206*24*T*, package: TO-92}
- {mpn: XC6206*24*L*, package: TO-92}
- {mpn: XC6206*25*M*, package: SOT-23}
- {mpn: XC6206*25*P*, package: SOT-89}
- {mpn: XC6206*25*D*, package: USP-6B}
- {mpn: XC6206*25*T*, package: TO-92}
- {mpn: XC6206*25*L*, package: TO-92}
- {mpn: XC6206*26*M*, package: SOT-23}
- {mpn: XC6206*26*P*, package: SOT-89}
- {mpn: XC6206*26*D*, package: USP-6B}
- {mpn: XC6206*26*T*, package: TO-92}
- {mpn: XC6206*26*L*, package: TO-92}
- {mpn: XC6206*27*M*, package: SOT-23}
- {mpn: XC6206*27*P*, package: SOT-89}
- {mpn: XC6206*27*D*, package: USP-6B}
- {mpn: XC6206*27*T*, package: TO-92}
- {mpn: XC6206*27*L*, package: TO-92}
- {mpn: XC6206*28*M*, package: SOT-23}
- {mpn: XC6206*28*P*, package: SOT-89}
- {mpn: XC6206*28*D*, package: USP-6B}
- {mpn: XC6206*28*T*, package: TO-92}
- {mpn: XC6206*28*L*, package: TO-92}
- {mpn: XC6206*29*M*, package: SOT-23}
- {mpn: XC6206*29*P*, package: SOT-89}
- {mpn: XC6206*29*D*, package: USP-6B}
- {mpn: XC6206*29*T*, package: TO-92}
- {mpn: XC6206*29*L*, package: TO-92}
- {mpn: XC6206*30*M*, package: SOT-23}
- {mpn: XC6206*30*P*, package: SOT-89}
- {mpn: XC6206*30*D*, package: USP-6B}
- {mpn: XC6206*30*T*, package: TO-92}
- {mpn: XC6206*30*L*, package: TO-92}
- {mpn: XC6206*31*M*, package: SOT-23}
- {mpn: XC6206*31*P*, package: SOT-89}
- {mpn: XC6206*31*D*, package: USP-6B}
- {mpn: XC6206*31*T*, package: TO-92}
- {mpn: XC6206*31*L*, package: TO-92}
- {mpn: XC6206*32*M*, package: SOT-23}
- {mpn: XC6206*32*P*, package: SOT-89}
- {mpn: XC6206*32*D*, package: USP-6B}
- {mpn: XC6206*32*T*, package: TO-92}
- {mpn: XC6206*32*L*, package: TO-92}
- {mpn: XC6206*33*M*, package: SOT-23}
- {mpn: XC6206*33*P*, package: SOT-89}
- {mpn: XC6206*33*D*, package: USP-6B}
- {mpn: XC6206*33*T*, package: TO-92}
- {mpn: XC6206*33*L*, package: TO-92}
- {mpn: XC6206*34*M*, package: SOT-23}
- {mpn: XC6206*34*P*, package: SOT-89}
- {mpn: XC6206*34*D*, package: USP-6B}
- {mpn: XC6206*34*T*, package: TO-92}
- {mpn: XC6206*34*L*, package: TO-92}
- {mpn: XC6206*35*M*, package: SOT-23}
- {mpn: XC6206*35*P*, package: SOT-89}
- {mpn: XC6206*35*D*, package: USP-6B}
- {mpn: XC6206*35*T*, package: TO-92}
- {mpn: XC6206*35*L*, package: TO-92}
- {mpn: XC6206*36*M*, package: SOT-23}
- {mpn: XC6206*36*P*, package: SOT-89}
- {mpn: XC6206*36*D*, package: USP-6B}
- {mpn: XC6206*36*T*, package: TO-92}
- {mpn: XC6206*36*L*, package: TO-92}
- {mpn: XC6206*37*M*, package: SOT-23}
- {mpn: XC6206*37*P*, package: SOT-89}
- {mpn: XC6206*37*D*, package: USP-6B}
- {mpn: XC6206*37*T*, package: TO-92}
- {mpn: XC6206*37*L*, package: TO-92}
- {mpn: XC6206*38*M*, package: SOT-23}
- {mpn: XC6206*38*P*, package: SOT-89}
- {mpn: XC6206*38*D*, package: USP-6B}
- {mpn: XC6206*38*T*, package: TO-92}
- {mpn: XC6206*38*L*, package: TO-92}
- {mpn: XC6206*39*M*, package: SOT-23}
- {mpn: XC6206*39*P*, package: SOT-89}
- {mpn: XC6206*39*D*, package: USP-6B}
- {mpn: XC6206*39*T*, package: TO-92}
- {mpn: XC6206*39*L*, package: TO-92}
- {mpn: XC6206*40*M*, package: SOT-23}
- {mpn: XC6206*40*P*, package: SOT-89}
- {mpn: XC6206*40*D*, package: USP-6B}
- {mpn: XC6206*40*T*, package: TO-92}
- {mpn: XC6206*40*L*, package: TO-92}
- {mpn: XC6206*41*M*, package: SOT-23}
- {mpn: XC6206*41*P*, package: SOT-89}
- {mpn: XC6206*41*D*, package: USP-6B}
- {mpn: XC6206*41*T*, package: TO-92}
- {mpn: XC6206*41*L*, package: TO-92}
- {mpn: XC6206*42*M*, package: SOT-23}
- {mpn: XC6206*42*P*, package: SOT-89}
- {mpn: XC6206*42*D*, package: USP-6B}
- {mpn: XC6206*42*T*, package: TO-92}
- {mpn: XC6206*42*L*, package: TO-92}
- {mpn: XC6206*43*M*, package: SOT-23}
- {mpn: XC6206*43*P*, package: SOT-89}
- {mpn: XC6206*43*D*, package: USP-6B}
- {mpn: XC6206*43*T*, package: TO-92}
- {mpn: XC6206*43*L*, package: TO-92}
- {mpn: XC6206*44*M*, package: SOT-23}
- {mpn: XC6206*44*P*, package: SOT-89}
- {mpn: XC6206*44*D*, package: USP-6B}
- {mpn: XC6206*44*T*, package: TO-92}
- {mpn: XC6206*44*L*, package: TO-92}
- {mpn: XC6206*45*M*, package: SOT-23}
- {mpn: XC6206*45*P*, package: SOT-89}
- {mpn: XC6206*45*D*, package: USP-6B}
- {mpn: XC6206*45*T*, package: TO-92}
- {mpn: XC6206*45*L*, package: TO-92}
- {mpn: XC6206*46*M*, package: SOT-23}
- {mpn: XC6206*46*P*, package: SOT-89}
- {mpn: XC6206*46*D*, package: USP-6B}
- {mpn: XC6206*46*T*, package: TO-92}
- {mpn: XC6206*46*L*, package: TO-92}
- {mpn: XC6206*47*M*, package: SOT-23}
- {mpn: XC6206*47*P*, package: SOT-89}
- {mpn: XC6206*47*D*, package: USP-6B}
- {mpn: XC6206*47*T*, package: TO-92}
- {mpn: XC6206*47*L*, package: TO-92}
- {mpn: XC6206*48*M*, package: SOT-23}
- {mpn: XC6206*48*P*, package: SOT-89}
- {mpn: XC6206*48*D*, package: USP-6B}
- {mpn: XC6206*48*T*, package: TO-92}
- {mpn: XC6206*48*L*, package: TO-92}
- {mpn: XC6206*49*M*, package: SOT-23}
- {mpn: XC6206*49*P*, package: SOT-89}
- {mpn: XC6206*49*D*, package: USP-6B}
- {mpn: XC6206*49*T*, package: TO-92}
- {mpn: XC6206*49*L*, package: TO-92}
- {mpn: XC6206*50*M*, package: SOT-23}
- {mpn: XC6206*50*P*, package: SOT-89}
- {mpn: XC6206*50*D*, package: USP-6B}
- {mpn: XC6206*50*T*, package: TO-92}
- {mpn: XC6206*50*L*, package: TO-92}
parameters:
- key: mpn
  value: XC6206
  evidence:
    page: 1
    box: [21.4, 41.3, 145.5, 60.5]
    text: XC6206 Series
  status: extracted
- key: category
  value: regulator
  evidence:
    page: 1
    box: [320.1, 295.6, 434.3, 304.1]
    text: Dropout Voltage
  status: extracted
- key: package.name
  value: SOT-23
  applies_to: [SOT-23]
  evidence:
    page: 2
    box: [175.3, 587.1, 481.3, 601.3]
    text: • | Packages | M | SOT-23
  status: extracted
  alternatives:
  - value: SOT-89
    applies_to: [SOT-89]
    evidence:
      page: 2
      box: [175.3, 601.3, 481.3, 615.4]
      text: • | Packages | P | SOT-89
  - value: USP-6B
    applies_to: [USP-6B]
    evidence:
      page: 2
      box: [175.3, 615.4, 481.3, 629.5]
      text: • | Packages | D | USP-6B
  - value: TO-92
    applies_to: [XC6206*12*T*, XC6206*13*T*, XC6206*14*T*, XC6206*15*T*, XC6206*16*T*, XC6206*17*T*, XC6206*18*T*, XC6206*19*T*, XC6206*20*T*, XC6206*21*T*, XC6206*22*T*, XC6206*23*T*, XC6206*24*T*, XC6206*25*T*, XC6206*26*T*, XC6206*27*T*, XC6206*28*T*, XC6206*29*T*, XC6206*30*T*, XC6206*31*T*, XC6206*32*T*, XC6206*33*T*, XC6206*34*T*, XC6206*35*T*, XC6206*36*T*, XC6206*37*T*, XC6206*38*T*, XC6206*39*T*, XC6206*40*T*, XC6206*41*T*, XC6206*42*T*, XC6206*43*T*, XC6206*44*T*, XC6206*45*T*, XC6206*46*T*, XC6206*47*T*, XC6206*48*T*, XC6206*49*T*, XC6206*50*T*]
    evidence:
      page: 2
      box: [175.3, 629.5, 481.3, 646.2]
      text: • | Packages | T | TO-92 (Standard)
  - value: TO-92
    applies_to: [XC6206*12*L*, XC6206*13*L*, XC6206*14*L*, XC6206*15*L*, XC6206*16*L*, XC6206*17*L*, XC6206*18*L*, XC6206*19*L*, XC6206*20*L*, XC6206*21*L*, XC6206*22*L*, XC6206*23*L*, XC6206*24*L*, XC6206*25*L*, XC6206*26*L*, XC6206*27*L*, XC6206*28*L*, XC6206*29*L*, XC6206*30*L*, XC6206*31*L*, XC6206*32*L*, XC6206*33*L*, XC6206*34*L*, XC6206*35*L*, XC6206*36*L*, XC6206*37*L*, XC6206*38*L*, XC6206*39*L*, XC6206*40*L*, XC6206*41*L*, XC6206*42*L*, XC6206*43*L*, XC6206*44*L*, XC6206*45*L*, XC6206*46*L*, XC6206*47*L*, XC6206*48*L*, XC6206*49*L*, XC6206*50*L*]
    evidence:
      page: 2
      box: [175.3, 646.2, 481.3, 663.3]
      text: • | Packages | L | TO-92 (Custom pin configuration)
- key: package.pins
  value: '3'
  applies_to: [SOT-23]
  evidence:
    page: 2
    box: [175.3, 587.1, 481.3, 601.3]
    text: • | Packages | M | SOT-23
  status: extracted
  alternatives:
  - value: '3'
    applies_to: [SOT-89]
    evidence:
      page: 2
      box: [175.3, 601.3, 481.3, 615.4]
      text: • | Packages | P | SOT-89
  - value: '6'
    applies_to: [USP-6B]
    evidence:
      page: 2
      box: [175.3, 615.4, 481.3, 629.5]
      text: • | Packages | D | USP-6B
  - value: '3'
    applies_to: [XC6206*12*T*, XC6206*13*T*, XC6206*14*T*, XC6206*15*T*, XC6206*16*T*, XC6206*17*T*, XC6206*18*T*, XC6206*19*T*, XC6206*20*T*, XC6206*21*T*, XC6206*22*T*, XC6206*23*T*, XC6206*24*T*, XC6206*25*T*, XC6206*26*T*, XC6206*27*T*, XC6206*28*T*, XC6206*29*T*, XC6206*30*T*, XC6206*31*T*, XC6206*32*T*, XC6206*33*T*, XC6206*34*T*, XC6206*35*T*, XC6206*36*T*, XC6206*37*T*, XC6206*38*T*, XC6206*39*T*, XC6206*40*T*, XC6206*41*T*, XC6206*42*T*, XC6206*43*T*, XC6206*44*T*, XC6206*45*T*, XC6206*46*T*, XC6206*47*T*, XC6206*48*T*, XC6206*49*T*, XC6206*50*T*]
    evidence:
      page: 2
      box: [175.3, 629.5, 481.3, 646.2]
      text: • | Packages | T | TO-92 (Standard)
  - value: '3'
    applies_to: [XC6206*12*L*, XC6206*13*L*, XC6206*14*L*, XC6206*15*L*, XC6206*16*L*, XC6206*17*L*, XC6206*18*L*, XC6206*19*L*, XC6206*20*L*, XC6206*21*L*, XC6206*22*L*, XC6206*23*L*, XC6206*24*L*, XC6206*25*L*, XC6206*26*L*, XC6206*27*L*, XC6206*28*L*, XC6206*29*L*, XC6206*30*L*, XC6206*31*L*, XC6206*32*L*, XC6206*33*L*, XC6206*34*L*, XC6206*35*L*, XC6206*36*L*, XC6206*37*L*, XC6206*38*L*, XC6206*39*L*, XC6206*40*L*, XC6206*41*L*, XC6206*42*L*, XC6206*43*L*, XC6206*44*L*, XC6206*45*L*, XC6206*46*L*, XC6206*47*L*, XC6206*48*L*, XC6206*49*L*, XC6206*50*L*]
    evidence:
      page: 2
      box: [175.3, 646.2, 481.3, 663.3]
      text: • | Packages | L | TO-92 (Custom pin configuration)
- key: pin.1
  value: GND
  applies_to: [SOT-23, SOT-89, XC6206*12*T*, XC6206*13*T*, XC6206*14*T*, XC6206*15*T*, XC6206*16*T*, XC6206*17*T*, XC6206*18*T*, XC6206*19*T*, XC6206*20*T*, XC6206*21*T*, XC6206*22*T*, XC6206*23*T*, XC6206*24*T*, XC6206*25*T*, XC6206*26*T*, XC6206*27*T*, XC6206*28*T*, XC6206*29*T*, XC6206*30*T*, XC6206*31*T*, XC6206*32*T*, XC6206*33*T*, XC6206*34*T*, XC6206*35*T*, XC6206*36*T*, XC6206*37*T*, XC6206*38*T*, XC6206*39*T*, XC6206*40*T*, XC6206*41*T*, XC6206*42*T*, XC6206*43*T*, XC6206*44*T*, XC6206*45*T*, XC6206*46*T*, XC6206*47*T*, XC6206*48*T*, XC6206*49*T*, XC6206*50*T*]
  evidence:
    page: 2
    box: [23, 398, 410.2, 414.8]
    text: 1 | 1 | 1 | 2 | 2 | VSS | Ground
  status: extracted
  alternatives:
  - value: NC
    applies_to: [USP-6B]
    evidence:
      page: 2
      box: [23, 447.7, 410.2, 463.8]
      text: '- | - | - | - | 1, 3, 5 | NC | No Connection'
  - value: VDD
    applies_to: [XC6206*12*L*, XC6206*13*L*, XC6206*14*L*, XC6206*15*L*, XC6206*16*L*, XC6206*17*L*, XC6206*18*L*, XC6206*19*L*, XC6206*20*L*, XC6206*21*L*, XC6206*22*L*, XC6206*23*L*, XC6206*24*L*, XC6206*25*L*, XC6206*26*L*, XC6206*27*L*, XC6206*28*L*, XC6206*29*L*, XC6206*30*L*, XC6206*31*L*, XC6206*32*L*, XC6206*33*L*, XC6206*34*L*, XC6206*35*L*, XC6206*36*L*, XC6206*37*L*, XC6206*38*L*, XC6206*39*L*, XC6206*40*L*, XC6206*41*L*, XC6206*42*L*, XC6206*43*L*, XC6206*44*L*, XC6206*45*L*, XC6206*46*L*, XC6206*47*L*, XC6206*48*L*, XC6206*49*L*, XC6206*50*L*]
    evidence:
      page: 2
      box: [23, 414.8, 410.2, 431.5]
      text: 3 | 2 | 2 | 1 | 4 | VIN | Power Input
- key: pin.2
  value: OTHER
  applies_to: [SOT-23]
  evidence:
    page: 2
    box: [23, 431.5, 410.2, 447.7]
    text: 2 | 3 | 3 | 3 | 6 | VOUT | Output
  status: extracted
  alternatives:
  - value: VDD
    applies_to: [SOT-89, XC6206*12*T*, XC6206*13*T*, XC6206*14*T*, XC6206*15*T*, XC6206*16*T*, XC6206*17*T*, XC6206*18*T*, XC6206*19*T*, XC6206*20*T*, XC6206*21*T*, XC6206*22*T*, XC6206*23*T*, XC6206*24*T*, XC6206*25*T*, XC6206*26*T*, XC6206*27*T*, XC6206*28*T*, XC6206*29*T*, XC6206*30*T*, XC6206*31*T*, XC6206*32*T*, XC6206*33*T*, XC6206*34*T*, XC6206*35*T*, XC6206*36*T*, XC6206*37*T*, XC6206*38*T*, XC6206*39*T*, XC6206*40*T*, XC6206*41*T*, XC6206*42*T*, XC6206*43*T*, XC6206*44*T*, XC6206*45*T*, XC6206*46*T*, XC6206*47*T*, XC6206*48*T*, XC6206*49*T*, XC6206*50*T*]
    evidence:
      page: 2
      box: [23, 414.8, 410.2, 431.5]
      text: 3 | 2 | 2 | 1 | 4 | VIN | Power Input
  - value: GND
    applies_to: [USP-6B, XC6206*12*L*, XC6206*13*L*, XC6206*14*L*, XC6206*15*L*, XC6206*16*L*, XC6206*17*L*, XC6206*18*L*, XC6206*19*L*, XC6206*20*L*, XC6206*21*L*, XC6206*22*L*, XC6206*23*L*, XC6206*24*L*, XC6206*25*L*, XC6206*26*L*, XC6206*27*L*, XC6206*28*L*, XC6206*29*L*, XC6206*30*L*, XC6206*31*L*, XC6206*32*L*, XC6206*33*L*, XC6206*34*L*, XC6206*35*L*, XC6206*36*L*, XC6206*37*L*, XC6206*38*L*, XC6206*39*L*, XC6206*40*L*, XC6206*41*L*, XC6206*42*L*, XC6206*43*L*, XC6206*44*L*, XC6206*45*L*, XC6206*46*L*, XC6206*47*L*, XC6206*48*L*, XC6206*49*L*, XC6206*50*L*]
    evidence:
      page: 2
      box: [23, 398, 410.2, 414.8]
      text: 1 | 1 | 1 | 2 | 2 | VSS | Ground
- key: pin.3
  value: VDD
  applies_to: [SOT-23]
  evidence:
    page: 2
    box: [23, 414.8, 410.2, 431.5]
    text: 3 | 2 | 2 | 1 | 4 | VIN | Power Input
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [SOT-89, TO-92]
    evidence:
      page: 2
      box: [23, 431.5, 410.2, 447.7]
      text: 2 | 3 | 3 | 3 | 6 | VOUT | Output
  - value: NC
    applies_to: [USP-6B]
    evidence:
      page: 2
      box: [23, 447.7, 410.2, 463.8]
      text: '- | - | - | - | 1, 3, 5 | NC | No Connection'
- key: pin.4
  value: VDD
  applies_to: [USP-6B]
  evidence:
    page: 2
    box: [23, 414.8, 410.2, 431.5]
    text: 3 | 2 | 2 | 1 | 4 | VIN | Power Input
  status: extracted
- key: pin.5
  value: NC
  applies_to: [USP-6B]
  evidence:
    page: 2
    box: [23, 447.7, 410.2, 463.8]
    text: '- | - | - | - | 1, 3, 5 | NC | No Connection'
  status: extracted
- key: pin.6
  value: OTHER
  applies_to: [USP-6B]
  evidence:
    page: 2
    box: [23, 431.5, 410.2, 447.7]
    text: 2 | 3 | 3 | 3 | 6 | VOUT | Output
  status: extracted
- key: pin_name.1
  value: VSS
  applies_to: [SOT-23, SOT-89, XC6206*12*T*, XC6206*13*T*, XC6206*14*T*, XC6206*15*T*, XC6206*16*T*, XC6206*17*T*, XC6206*18*T*, XC6206*19*T*, XC6206*20*T*, XC6206*21*T*, XC6206*22*T*, XC6206*23*T*, XC6206*24*T*, XC6206*25*T*, XC6206*26*T*, XC6206*27*T*, XC6206*28*T*, XC6206*29*T*, XC6206*30*T*, XC6206*31*T*, XC6206*32*T*, XC6206*33*T*, XC6206*34*T*, XC6206*35*T*, XC6206*36*T*, XC6206*37*T*, XC6206*38*T*, XC6206*39*T*, XC6206*40*T*, XC6206*41*T*, XC6206*42*T*, XC6206*43*T*, XC6206*44*T*, XC6206*45*T*, XC6206*46*T*, XC6206*47*T*, XC6206*48*T*, XC6206*49*T*, XC6206*50*T*]
  evidence:
    page: 2
    box: [23, 398, 410.2, 414.8]
    text: 1 | 1 | 1 | 2 | 2 | VSS | Ground
  status: extracted
  alternatives:
  - value: NC
    applies_to: [USP-6B]
    evidence:
      page: 2
      box: [23, 447.7, 410.2, 463.8]
      text: '- | - | - | - | 1, 3, 5 | NC | No Connection'
  - value: VIN
    applies_to: [XC6206*12*L*, XC6206*13*L*, XC6206*14*L*, XC6206*15*L*, XC6206*16*L*, XC6206*17*L*, XC6206*18*L*, XC6206*19*L*, XC6206*20*L*, XC6206*21*L*, XC6206*22*L*, XC6206*23*L*, XC6206*24*L*, XC6206*25*L*, XC6206*26*L*, XC6206*27*L*, XC6206*28*L*, XC6206*29*L*, XC6206*30*L*, XC6206*31*L*, XC6206*32*L*, XC6206*33*L*, XC6206*34*L*, XC6206*35*L*, XC6206*36*L*, XC6206*37*L*, XC6206*38*L*, XC6206*39*L*, XC6206*40*L*, XC6206*41*L*, XC6206*42*L*, XC6206*43*L*, XC6206*44*L*, XC6206*45*L*, XC6206*46*L*, XC6206*47*L*, XC6206*48*L*, XC6206*49*L*, XC6206*50*L*]
    evidence:
      page: 2
      box: [23, 414.8, 410.2, 431.5]
      text: 3 | 2 | 2 | 1 | 4 | VIN | Power Input
- key: pin_name.2
  value: VOUT
  applies_to: [SOT-23]
  evidence:
    page: 2
    box: [23, 431.5, 410.2, 447.7]
    text: 2 | 3 | 3 | 3 | 6 | VOUT | Output
  status: extracted
  alternatives:
  - value: VIN
    applies_to: [SOT-89, XC6206*12*T*, XC6206*13*T*, XC6206*14*T*, XC6206*15*T*, XC6206*16*T*, XC6206*17*T*, XC6206*18*T*, XC6206*19*T*, XC6206*20*T*, XC6206*21*T*, XC6206*22*T*, XC6206*23*T*, XC6206*24*T*, XC6206*25*T*, XC6206*26*T*, XC6206*27*T*, XC6206*28*T*, XC6206*29*T*, XC6206*30*T*, XC6206*31*T*, XC6206*32*T*, XC6206*33*T*, XC6206*34*T*, XC6206*35*T*, XC6206*36*T*, XC6206*37*T*, XC6206*38*T*, XC6206*39*T*, XC6206*40*T*, XC6206*41*T*, XC6206*42*T*, XC6206*43*T*, XC6206*44*T*, XC6206*45*T*, XC6206*46*T*, XC6206*47*T*, XC6206*48*T*, XC6206*49*T*, XC6206*50*T*]
    evidence:
      page: 2
      box: [23, 414.8, 410.2, 431.5]
      text: 3 | 2 | 2 | 1 | 4 | VIN | Power Input
  - value: VSS
    applies_to: [USP-6B, XC6206*12*L*, XC6206*13*L*, XC6206*14*L*, XC6206*15*L*, XC6206*16*L*, XC6206*17*L*, XC6206*18*L*, XC6206*19*L*, XC6206*20*L*, XC6206*21*L*, XC6206*22*L*, XC6206*23*L*, XC6206*24*L*, XC6206*25*L*, XC6206*26*L*, XC6206*27*L*, XC6206*28*L*, XC6206*29*L*, XC6206*30*L*, XC6206*31*L*, XC6206*32*L*, XC6206*33*L*, XC6206*34*L*, XC6206*35*L*, XC6206*36*L*, XC6206*37*L*, XC6206*38*L*, XC6206*39*L*, XC6206*40*L*, XC6206*41*L*, XC6206*42*L*, XC6206*43*L*, XC6206*44*L*, XC6206*45*L*, XC6206*46*L*, XC6206*47*L*, XC6206*48*L*, XC6206*49*L*, XC6206*50*L*]
    evidence:
      page: 2
      box: [23, 398, 410.2, 414.8]
      text: 1 | 1 | 1 | 2 | 2 | VSS | Ground
- key: pin_name.3
  value: VIN
  applies_to: [SOT-23]
  evidence:
    page: 2
    box: [23, 414.8, 410.2, 431.5]
    text: 3 | 2 | 2 | 1 | 4 | VIN | Power Input
  status: extracted
  alternatives:
  - value: VOUT
    applies_to: [SOT-89, TO-92]
    evidence:
      page: 2
      box: [23, 431.5, 410.2, 447.7]
      text: 2 | 3 | 3 | 3 | 6 | VOUT | Output
  - value: NC
    applies_to: [USP-6B]
    evidence:
      page: 2
      box: [23, 447.7, 410.2, 463.8]
      text: '- | - | - | - | 1, 3, 5 | NC | No Connection'
- key: pin_name.4
  value: VIN
  applies_to: [USP-6B]
  evidence:
    page: 2
    box: [23, 414.8, 410.2, 431.5]
    text: 3 | 2 | 2 | 1 | 4 | VIN | Power Input
  status: extracted
- key: pin_name.5
  value: NC
  applies_to: [USP-6B]
  evidence:
    page: 2
    box: [23, 447.7, 410.2, 463.8]
    text: '- | - | - | - | 1, 3, 5 | NC | No Connection'
  status: extracted
- key: pin_name.6
  value: VOUT
  applies_to: [USP-6B]
  evidence:
    page: 2
    box: [23, 431.5, 410.2, 447.7]
    text: 2 | 3 | 3 | 3 | 6 | VOUT | Output
  status: extracted
- key: pin_type.1
  value: ground
  applies_to: [SOT-23, SOT-89, XC6206*12*T*, XC6206*13*T*, XC6206*14*T*, XC6206*15*T*, XC6206*16*T*, XC6206*17*T*, XC6206*18*T*, XC6206*19*T*, XC6206*20*T*, XC6206*21*T*, XC6206*22*T*, XC6206*23*T*, XC6206*24*T*, XC6206*25*T*, XC6206*26*T*, XC6206*27*T*, XC6206*28*T*, XC6206*29*T*, XC6206*30*T*, XC6206*31*T*, XC6206*32*T*, XC6206*33*T*, XC6206*34*T*, XC6206*35*T*, XC6206*36*T*, XC6206*37*T*, XC6206*38*T*, XC6206*39*T*, XC6206*40*T*, XC6206*41*T*, XC6206*42*T*, XC6206*43*T*, XC6206*44*T*, XC6206*45*T*, XC6206*46*T*, XC6206*47*T*, XC6206*48*T*, XC6206*49*T*, XC6206*50*T*]
  evidence:
    page: 2
    box: [23, 398, 410.2, 414.8]
    text: 1 | 1 | 1 | 2 | 2 | VSS | Ground
  status: extracted
  alternatives:
  - value: unconnected
    applies_to: [USP-6B]
    evidence:
      page: 2
      box: [23, 447.7, 410.2, 463.8]
      text: '- | - | - | - | 1, 3, 5 | NC | No Connection'
  - value: power
    applies_to: [XC6206*12*L*, XC6206*13*L*, XC6206*14*L*, XC6206*15*L*, XC6206*16*L*, XC6206*17*L*, XC6206*18*L*, XC6206*19*L*, XC6206*20*L*, XC6206*21*L*, XC6206*22*L*, XC6206*23*L*, XC6206*24*L*, XC6206*25*L*, XC6206*26*L*, XC6206*27*L*, XC6206*28*L*, XC6206*29*L*, XC6206*30*L*, XC6206*31*L*, XC6206*32*L*, XC6206*33*L*, XC6206*34*L*, XC6206*35*L*, XC6206*36*L*, XC6206*37*L*, XC6206*38*L*, XC6206*39*L*, XC6206*40*L*, XC6206*41*L*, XC6206*42*L*, XC6206*43*L*, XC6206*44*L*, XC6206*45*L*, XC6206*46*L*, XC6206*47*L*, XC6206*48*L*, XC6206*49*L*, XC6206*50*L*]
    evidence:
      page: 2
      box: [23, 414.8, 410.2, 431.5]
      text: 3 | 2 | 2 | 1 | 4 | VIN | Power Input
- key: pin_type.2
  value: power_out
  applies_to: [SOT-23]
  evidence:
    page: 2
    box: [23, 431.5, 410.2, 447.7]
    text: 2 | 3 | 3 | 3 | 6 | VOUT | Output
  status: extracted
  alternatives:
  - value: power
    applies_to: [SOT-89, XC6206*12*T*, XC6206*13*T*, XC6206*14*T*, XC6206*15*T*, XC6206*16*T*, XC6206*17*T*, XC6206*18*T*, XC6206*19*T*, XC6206*20*T*, XC6206*21*T*, XC6206*22*T*, XC6206*23*T*, XC6206*24*T*, XC6206*25*T*, XC6206*26*T*, XC6206*27*T*, XC6206*28*T*, XC6206*29*T*, XC6206*30*T*, XC6206*31*T*, XC6206*32*T*, XC6206*33*T*, XC6206*34*T*, XC6206*35*T*, XC6206*36*T*, XC6206*37*T*, XC6206*38*T*, XC6206*39*T*, XC6206*40*T*, XC6206*41*T*, XC6206*42*T*, XC6206*43*T*, XC6206*44*T*, XC6206*45*T*, XC6206*46*T*, XC6206*47*T*, XC6206*48*T*, XC6206*49*T*, XC6206*50*T*]
    evidence:
      page: 2
      box: [23, 414.8, 410.2, 431.5]
      text: 3 | 2 | 2 | 1 | 4 | VIN | Power Input
  - value: ground
    applies_to: [USP-6B, XC6206*12*L*, XC6206*13*L*, XC6206*14*L*, XC6206*15*L*, XC6206*16*L*, XC6206*17*L*, XC6206*18*L*, XC6206*19*L*, XC6206*20*L*, XC6206*21*L*, XC6206*22*L*, XC6206*23*L*, XC6206*24*L*, XC6206*25*L*, XC6206*26*L*, XC6206*27*L*, XC6206*28*L*, XC6206*29*L*, XC6206*30*L*, XC6206*31*L*, XC6206*32*L*, XC6206*33*L*, XC6206*34*L*, XC6206*35*L*, XC6206*36*L*, XC6206*37*L*, XC6206*38*L*, XC6206*39*L*, XC6206*40*L*, XC6206*41*L*, XC6206*42*L*, XC6206*43*L*, XC6206*44*L*, XC6206*45*L*, XC6206*46*L*, XC6206*47*L*, XC6206*48*L*, XC6206*49*L*, XC6206*50*L*]
    evidence:
      page: 2
      box: [23, 398, 410.2, 414.8]
      text: 1 | 1 | 1 | 2 | 2 | VSS | Ground
- key: pin_type.3
  value: power
  applies_to: [SOT-23]
  evidence:
    page: 2
    box: [23, 414.8, 410.2, 431.5]
    text: 3 | 2 | 2 | 1 | 4 | VIN | Power Input
  status: extracted
  alternatives:
  - value: power_out
    applies_to: [SOT-89, TO-92]
    evidence:
      page: 2
      box: [23, 431.5, 410.2, 447.7]
      text: 2 | 3 | 3 | 3 | 6 | VOUT | Output
  - value: unconnected
    applies_to: [USP-6B]
    evidence:
      page: 2
      box: [23, 447.7, 410.2, 463.8]
      text: '- | - | - | - | 1, 3, 5 | NC | No Connection'
- key: pin_type.4
  value: power
  applies_to: [USP-6B]
  evidence:
    page: 2
    box: [23, 414.8, 410.2, 431.5]
    text: 3 | 2 | 2 | 1 | 4 | VIN | Power Input
  status: extracted
- key: pin_type.5
  value: unconnected
  applies_to: [USP-6B]
  evidence:
    page: 2
    box: [23, 447.7, 410.2, 463.8]
    text: '- | - | - | - | 1, 3, 5 | NC | No Connection'
  status: extracted
- key: pin_type.6
  value: power_out
  applies_to: [USP-6B]
  evidence:
    page: 2
    box: [23, 431.5, 410.2, 447.7]
    text: 2 | 3 | 3 | 3 | 6 | VOUT | Output
  status: extracted
- key: pin_rating.1
  max: 6
  unit: V
  applies_to: [XC6206*12*L*, XC6206*13*L*, XC6206*14*L*, XC6206*15*L*, XC6206*16*L*, XC6206*17*L*, XC6206*18*L*, XC6206*19*L*, XC6206*20*L*, XC6206*21*L*, XC6206*22*L*, XC6206*23*L*, XC6206*24*L*, XC6206*25*L*, XC6206*26*L*, XC6206*27*L*, XC6206*28*L*, XC6206*29*L*, XC6206*30*L*, XC6206*31*L*, XC6206*32*L*, XC6206*33*L*, XC6206*34*L*, XC6206*35*L*, XC6206*36*L*, XC6206*37*L*, XC6206*38*L*, XC6206*39*L*, XC6206*40*L*, XC6206*41*L*, XC6206*42*L*, XC6206*43*L*, XC6206*44*L*, XC6206*45*L*, XC6206*46*L*, XC6206*47*L*, XC6206*48*L*, XC6206*49*L*, XC6206*50*L*]
  evidence:
    page: 6
    box: [23, 168.5, 374, 185.8]
    text: Input Voltage | VIN | 6.0 | V
  status: extracted
- key: pin_rating.2
  min: -0.3
  max: VDD+0.3
  unit: V
  applies_to: [SOT-23]
  evidence:
    page: 6
    box: [23, 202.1, 374, 213.7]
    text: Output Voltage | VOUT | VSS – 0.3 ~ VIN + 0.3 | V
  status: extracted
  alternatives:
  - max: 6
    unit: V
    applies_to: [SOT-89, XC6206*12*T*, XC6206*13*T*, XC6206*14*T*, XC6206*15*T*, XC6206*16*T*, XC6206*17*T*, XC6206*18*T*, XC6206*19*T*, XC6206*20*T*, XC6206*21*T*, XC6206*22*T*, XC6206*23*T*, XC6206*24*T*, XC6206*25*T*, XC6206*26*T*, XC6206*27*T*, XC6206*28*T*, XC6206*29*T*, XC6206*30*T*, XC6206*31*T*, XC6206*32*T*, XC6206*33*T*, XC6206*34*T*, XC6206*35*T*, XC6206*36*T*, XC6206*37*T*, XC6206*38*T*, XC6206*39*T*, XC6206*40*T*, XC6206*41*T*, XC6206*42*T*, XC6206*43*T*, XC6206*44*T*, XC6206*45*T*, XC6206*46*T*, XC6206*47*T*, XC6206*48*T*, XC6206*49*T*, XC6206*50*T*]
    evidence:
      page: 6
      box: [23, 168.5, 374, 185.8]
      text: Input Voltage | VIN | 6.0 | V
- key: pin_rating.3
  max: 6
  unit: V
  applies_to: [SOT-23]
  evidence:
    page: 6
    box: [23, 168.5, 374, 185.8]
    text: Input Voltage | VIN | 6.0 | V
  status: extracted
  alternatives:
  - min: -0.3
    max: VDD+0.3
    unit: V
    applies_to: [SOT-89, TO-92]
    evidence:
      page: 6
      box: [23, 202.1, 374, 213.7]
      text: Output Voltage | VOUT | VSS – 0.3 ~ VIN + 0.3 | V
- key: pin_rating.4
  max: 6
  unit: V
  applies_to: [USP-6B]
  evidence:
    page: 6
    box: [23, 168.5, 374, 185.8]
    text: Input Voltage | VIN | 6.0 | V
  status: extracted
- key: pin_rating.6
  min: -0.3
  max: VDD+0.3
  unit: V
  applies_to: [USP-6B]
  evidence:
    page: 6
    box: [23, 202.1, 374, 213.7]
    text: Output Voltage | VOUT | VSS – 0.3 ~ VIN + 0.3 | V
  status: extracted
- key: rating.supply
  max: 6
  unit: V
  evidence:
    page: 6
    box: [23, 168.5, 374, 185.8]
    text: Input Voltage | VIN | 6.0 | V
  status: extracted
- key: rating.output_voltage
  min: -0.3
  max: VDD+0.3
  unit: V
  evidence:
    page: 6
    box: [23, 202.1, 374, 213.7]
    text: Output Voltage | VOUT | VSS – 0.3 ~ VIN + 0.3 | V
  status: extracted
- key: rating.power
  max: 250
  unit: mW
  conditions: SOT-23
  applies_to: [SOT-23]
  evidence:
    page: 6
    box: [104.2, 213.7, 329.2, 229.6]
    text: Power Dissipation | SOT-23 | Pd | 250 | mW
  status: extracted
  alternatives:
  - max: 500
    unit: mW
    conditions: SOT-89
    applies_to: [SOT-89]
    evidence:
      page: 6
      box: [104.2, 229.6, 329.2, 245.5]
      text: Power Dissipation | SOT-89 | Pd | 500 | mW
  - max: 100
    unit: mW
    applies_to: [USP-6B, TO-92]
    evidence:
      page: 6
      box: [104.2, 245.5, 329.2, 261.7]
      text: Power Dissipation | USP-6B | Pd | 100 | mW
  - max: 100
    unit: mW
    applies_to: [SOT-23, SOT-89]
    evidence:
      page: 6
      box: [104.2, 245.5, 329.2, 261.7]
      text: Power Dissipation | USP-6B | Pd | 100 | mW
  - max: 300
    unit: mW
    evidence:
      page: 6
      box: [104.2, 261.7, 329.2, 278.5]
      text: Power Dissipation | TO-92 | Pd | 300 | mW
- key: rating.operating_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 6
    box: [23, 278.5, 374, 295]
    text: Operating Temperature Range | Topr | - 40 ~ + 85 | °C
  status: extracted
- key: rating.storage_temp
  min: -55
  max: 125
  unit: °C
  evidence:
    page: 6
    box: [23, 295, 374, 311.2]
    text: Storage Temperature Range | Tstg | - 55 ~ + 125 | °C
  status: extracted
- key: electrical.supply
  min: 1.8
  max: 6
  unit: V
  evidence:
    page: 6
    box: [18.2, 547.4, 543.7, 563.6]
    text: Input Voltage | VIN | 1.8 | - | 6.0 | V
  status: extracted
- key: electrical.stated_supply
  max: 6
  unit: V
  evidence:
    page: 1
    box: [476.2, 307.6, 575.9, 316.1]
    text: Voltage 6.0V
  status: extracted
- key: electrical.quiescent_current
  typ: 0.001
  unit: mA
  conditions: VIN=4.0V
  evidence:
    page: 6
    box: [18.2, 508.3, 543.7, 524.5]
    text: Supply Current | IDD | - | 1.0 | - | µA
  status: extracted
- key: output.voltage
  typ: 1.2
  unit: V
  applies_to: [XC6206*12*M*, XC6206*12*P*, XC6206*12*D*, XC6206*12*T*, XC6206*12*L*]
  method: derived
  evidence:
    page: 2
    box: [32, 554.3, 481.3, 571.2]
    text: • • | Output Voltage | Integer | ex.) VOUT = 3.0V • • = 3, • = 0
  status: extracted
  alternatives:
  - typ: 1.3
    unit: V
    applies_to: [XC6206*13*M*, XC6206*13*P*, XC6206*13*D*, XC6206*13*T*, XC6206*13*L*]
    method: derived
    evidence:
      page: 2
      box: [32, 554.3, 481.3, 571.2]
      text: • • | Output Voltage | Integer | ex.) VOUT = 3.0V • • = 3, • = 0
  - typ: 1.4
    unit: V
    applies_to: [XC6206*14*M*, XC6206*14*P*, XC6206*14*D*, XC6206*14*T*, XC6206*14*L*]
    method: derived
    evidence:
      page: 2
      box: [32, 554.3, 481.3, 571.2]
      text: • • | Output Voltage | Integer | ex.) VOUT = 3.0V • • = 3, • = 0
  - typ: 1.5
    unit: V
    applies_to: [XC6206*15*M*, XC6206*15*P*, XC6206*15*D*, XC6206*15*T*, XC6206*15*L*]
    method: derived
    evidence:
      page: 2
      box: [32, 554.3, 481.3, 571.2]
      text: • • | Output Voltage | Integer | ex.) VOUT = 3.0V • • = 3, • = 0
  - typ: 1.6
    unit: V
    applies_to: [XC6206*16*M*, XC6206*16*P*, XC6206*16*D*, XC6206*16*T*, XC6206*16*L*]
    method: derived
    evidence:
      page: 2
      box: [32, 554.3, 481.3, 571.2]
      text: • • | Output Voltage | Integer | ex.) VOUT = 3.0V • • = 3, • = 0
  - typ: 1.7
    unit: V
    applies_to: [XC6206*17*M*, XC6206*17*P*, XC6206*17*D*, XC6206*17*T*, XC6206*17*L*]
    method: derived
    evidence:
      page: 2
      box: [32, 554.3, 481.3, 571.2]
      text: • • | Output Voltage | Integer | ex.) VOUT = 3.0V • • = 3, • = 0
  - typ: 1.8
    unit: V
    applies_to: [XC6206*18*M*, XC6206*18*P*, XC6206*18*D*, XC6206*18*T*, XC6206*18*L*]
    method: derived
    evidence:
      page: 2
      box: [32, 554.3, 481.3, 571.2]
      text: • • | Output Voltage | Integer | ex.) VOUT = 3.0V • • = 3, • = 0
  - typ: 1.9
    unit: V
    applies_to: [XC6206*19*M*, XC6206*19*P*, XC6206*19*D*, XC6206*19*T*, XC6206*19*L*]
    method: derived
    evidence:
      page: 2
      box: [32, 554.3, 481.3, 571.2]
      text: • • | Output Voltage | Integer | ex.) VOUT = 3.0V • • = 3, • = 0
  - typ: 2
    unit: V
    applies_to: [XC6206*20*M*, XC6206*20*P*, XC6206*20*D*, XC6206*20*T*, XC6206*20*L*]
    method: derived
    evidence:
      page: 2
      box: [32, 554.3, 481.3, 571.2]
      text: • • | Output Voltage | Integer | ex.) VOUT = 3.0V • • = 3, • = 0
  - typ: 2.1
    unit: V
    applies_to: [XC6206*21*M*, XC6206*21*P*, XC6206*21*D*, XC6206*21*T*, XC6206*21*L*]
    method: derived
    evidence:
      page: 2
      box: [32, 554.3, 481.3, 571.2]
      text: • • | Output Voltage | Integer | ex.) VOUT = 3.0V • • = 3, • = 0
  - typ: 2.2
    unit: V
    applies_to: [XC6206*22*M*, XC6206*22*P*, XC6206*22*D*, XC6206*22*T*, XC6206*22*L*]
    method: derived
    evidence:
      page: 2
      box: [32, 554.3, 481.3, 571.2]
      text: • • | Output Voltage | Integer | ex.) VOUT = 3.0V • • = 3, • = 0
  - typ: 2.3
    unit: V
    applies_to: [XC6206*23*M*, XC6206*23*P*, XC6206*23*D*, XC6206*23*T*, XC6206*23*L*]
    method: derived
    evidence:
      page: 2
      box: [32, 554.3, 481.3, 571.2]
      text: • • | Output Voltage | Integer | ex.) VOUT = 3.0V • • = 3, • = 0
  - typ: 2.4
    unit: V
    applies_to: [XC6206*24*M*, XC6206*24*P*, XC6206*24*D*, XC6206*24*T*, XC6206*24*L*]
    method: derived
    evidence:
      page: 2
      box: [32, 554.3, 481.3, 571.2]
      text: • • | Output Voltage | Integer | ex.) VOUT = 3.0V • • = 3, • = 0
  - typ: 2.5
    unit: V
    applies_to: [XC6206*25*M*, XC6206*25*P*, XC6206*25*D*, XC6206*25*T*, XC6206*25*L*]
    method: derived
    evidence:
      page: 2
      box: [32, 554.3, 481.3, 571.2]
      text: • • | Output Voltage | Integer | ex.) VOUT = 3.0V • • = 3, • = 0
  - typ: 2.6
    unit: V
    applies_to: [XC6206*26*M*, XC6206*26*P*, XC6206*26*D*, XC6206*26*T*, XC6206*26*L*]
    method: derived
    evidence:
      page: 2
      box: [32, 554.3, 481.3, 571.2]
      text: • • | Output Voltage | Integer | ex.) VOUT = 3.0V • • = 3, • = 0
  - typ: 2.7
    unit: V
    applies_to: [XC6206*27*M*, XC6206*27*P*, XC6206*27*D*, XC6206*27*T*, XC6206*27*L*]
    method: derived
    evidence:
      page: 2
      box: [32, 554.3, 481.3, 571.2]
      text: • • | Output Voltage | Integer | ex.) VOUT = 3.0V • • = 3, • = 0
  - typ: 2.8
    unit: V
    applies_to: [XC6206*28*M*, XC6206*28*P*, XC6206*28*D*, XC6206*28*T*, XC6206*28*L*]
    method: derived
    evidence:
      page: 2
      box: [32, 554.3, 481.3, 571.2]
      text: • • | Output Voltage | Integer | ex.) VOUT = 3.0V • • = 3, • = 0
  - typ: 2.9
    unit: V
    applies_to: [XC6206*29*M*, XC6206*29*P*, XC6206*29*D*, XC6206*29*T*, XC6206*29*L*]
    method: derived
    evidence:
      page: 2
      box: [32, 554.3, 481.3, 571.2]
      text: • • | Output Voltage | Integer | ex.) VOUT = 3.0V • • = 3, • = 0
  - typ: 3
    unit: V
    applies_to: [XC6206*30*M*, XC6206*30*P*, XC6206*30*D*, XC6206*30*T*, XC6206*30*L*]
    method: derived
    evidence:
      page: 2
      box: [32, 554.3, 481.3, 571.2]
      text: • • | Output Voltage | Integer | ex.) VOUT = 3.0V • • = 3, • = 0
  - typ: 3.1
    unit: V
    applies_to: [XC6206*31*M*, XC6206*31*P*, XC6206*31*D*, XC6206*31*T*, XC6206*31*L*]
    method: derived
    evidence:
      page: 2
      box: [32, 554.3, 481.3, 571.2]
      text: • • | Output Voltage | Integer | ex.) VOUT = 3.0V • • = 3, • = 0
  - typ: 3.2
    unit: V
    applies_to: [XC6206*32*M*, XC6206*32*P*, XC6206*32*D*, XC6206*32*T*, XC6206*32*L*]
    method: derived
    evidence:
      page: 2
      box: [32, 554.3, 481.3, 571.2]
      text: • • | Output Voltage | Integer | ex.) VOUT = 3.0V • • = 3, • = 0
  - typ: 3.3
    unit: V
    applies_to: [XC6206*33*M*, XC6206*33*P*, XC6206*33*D*, XC6206*33*T*, XC6206*33*L*]
    method: derived
    evidence:
      page: 2
      box: [32, 554.3, 481.3, 571.2]
      text: • • | Output Voltage | Integer | ex.) VOUT = 3.0V • • = 3, • = 0
  - typ: 3.4
    unit: V
    applies_to: [XC6206*34*M*, XC6206*34*P*, XC6206*34*D*, XC6206*34*T*, XC6206*34*L*]
    method: derived
    evidence:
      page: 2
      box: [32, 554.3, 481.3, 571.2]
      text: • • | Output Voltage | Integer | ex.) VOUT = 3.0V • • = 3, • = 0
  - typ: 3.5
    unit: V
    applies_to: [XC6206*35*M*, XC6206*35*P*, XC6206*35*D*, XC6206*35*T*, XC6206*35*L*]
    method: derived
    evidence:
      page: 2
      box: [32, 554.3, 481.3, 571.2]
      text: • • | Output Voltage | Integer | ex.) VOUT = 3.0V • • = 3, • = 0
  - typ: 3.6
    unit: V
    applies_to: [XC6206*36*M*, XC6206*36*P*, XC6206*36*D*, XC6206*36*T*, XC6206*36*L*]
    method: derived
    evidence:
      page: 2
      box: [32, 554.3, 481.3, 571.2]
      text: • • | Output Voltage | Integer | ex.) VOUT = 3.0V • • = 3, • = 0
  - typ: 3.7
    unit: V
    applies_to: [XC6206*37*M*, XC6206*37*P*, XC6206*37*D*, XC6206*37*T*, XC6206*37*L*]
    method: derived
    evidence:
      page: 2
      box: [32, 554.3, 481.3, 571.2]
      text: • • | Output Voltage | Integer | ex.) VOUT = 3.0V • • = 3, • = 0
  - typ: 3.8
    unit: V
    applies_to: [XC6206*38*M*, XC6206*38*P*, XC6206*38*D*, XC6206*38*T*, XC6206*38*L*]
    method: derived
    evidence:
      page: 2
      box: [32, 554.3, 481.3, 571.2]
      text: • • | Output Voltage | Integer | ex.) VOUT = 3.0V • • = 3, • = 0
  - typ: 3.9
    unit: V
    applies_to: [XC6206*39*M*, XC6206*39*P*, XC6206*39*D*, XC6206*39*T*, XC6206*39*L*]
    method: derived
    evidence:
      page: 2
      box: [32, 554.3, 481.3, 571.2]
      text: • • | Output Voltage | Integer | ex.) VOUT = 3.0V • • = 3, • = 0
  - typ: 4
    unit: V
    applies_to: [XC6206*40*M*, XC6206*40*P*, XC6206*40*D*, XC6206*40*T*, XC6206*40*L*]
    method: derived
    evidence:
      page: 2
      box: [32, 554.3, 481.3, 571.2]
      text: • • | Output Voltage | Integer | ex.) VOUT = 3.0V • • = 3, • = 0
  - typ: 4.1
    unit: V
    applies_to: [XC6206*41*M*, XC6206*41*P*, XC6206*41*D*, XC6206*41*T*, XC6206*41*L*]
    method: derived
    evidence:
      page: 2
      box: [32, 554.3, 481.3, 571.2]
      text: • • | Output Voltage | Integer | ex.) VOUT = 3.0V • • = 3, • = 0
  - typ: 4.2
    unit: V
    applies_to: [XC6206*42*M*, XC6206*42*P*, XC6206*42*D*, XC6206*42*T*, XC6206*42*L*]
    method: derived
    evidence:
      page: 2
      box: [32, 554.3, 481.3, 571.2]
      text: • • | Output Voltage | Integer | ex.) VOUT = 3.0V • • = 3, • = 0
  - typ: 4.3
    unit: V
    applies_to: [XC6206*43*M*, XC6206*43*P*, XC6206*43*D*, XC6206*43*T*, XC6206*43*L*]
    method: derived
    evidence:
      page: 2
      box: [32, 554.3, 481.3, 571.2]
      text: • • | Output Voltage | Integer | ex.) VOUT = 3.0V • • = 3, • = 0
  - typ: 4.4
    unit: V
    applies_to: [XC6206*44*M*, XC6206*44*P*, XC6206*44*D*, XC6206*44*T*, XC6206*44*L*]
    method: derived
    evidence:
      page: 2
      box: [32, 554.3, 481.3, 571.2]
      text: • • | Output Voltage | Integer | ex.) VOUT = 3.0V • • = 3, • = 0
  - typ: 4.5
    unit: V
    applies_to: [XC6206*45*M*, XC6206*45*P*, XC6206*45*D*, XC6206*45*T*, XC6206*45*L*]
    method: derived
    evidence:
      page: 2
      box: [32, 554.3, 481.3, 571.2]
      text: • • | Output Voltage | Integer | ex.) VOUT = 3.0V • • = 3, • = 0
  - typ: 4.6
    unit: V
    applies_to: [XC6206*46*M*, XC6206*46*P*, XC6206*46*D*, XC6206*46*T*, XC6206*46*L*]
    method: derived
    evidence:
      page: 2
      box: [32, 554.3, 481.3, 571.2]
      text: • • | Output Voltage | Integer | ex.) VOUT = 3.0V • • = 3, • = 0
  - typ: 4.7
    unit: V
    applies_to: [XC6206*47*M*, XC6206*47*P*, XC6206*47*D*, XC6206*47*T*, XC6206*47*L*]
    method: derived
    evidence:
      page: 2
      box: [32, 554.3, 481.3, 571.2]
      text: • • | Output Voltage | Integer | ex.) VOUT = 3.0V • • = 3, • = 0
  - typ: 4.8
    unit: V
    applies_to: [XC6206*48*M*, XC6206*48*P*, XC6206*48*D*, XC6206*48*T*, XC6206*48*L*]
    method: derived
    evidence:
      page: 2
      box: [32, 554.3, 481.3, 571.2]
      text: • • | Output Voltage | Integer | ex.) VOUT = 3.0V • • = 3, • = 0
  - typ: 4.9
    unit: V
    applies_to: [XC6206*49*M*, XC6206*49*P*, XC6206*49*D*, XC6206*49*T*, XC6206*49*L*]
    method: derived
    evidence:
      page: 2
      box: [32, 554.3, 481.3, 571.2]
      text: • • | Output Voltage | Integer | ex.) VOUT = 3.0V • • = 3, • = 0
  - typ: 5
    unit: V
    applies_to: [XC6206*50*M*, XC6206*50*P*, XC6206*50*D*, XC6206*50*T*, XC6206*50*L*]
    method: derived
    evidence:
      page: 2
      box: [32, 554.3, 481.3, 571.2]
      text: • • | Output Voltage | Integer | ex.) VOUT = 3.0V • • = 3, • = 0
- key: output.current
  max: 200
  unit: mA
  evidence:
    page: 6
    box: [18.2, 440.1, 543.7, 458.8]
    text: Maximum Output Current | IOUTMAX | 200 | - | - | mA
  status: extracted
- key: output.dropout
  typ: 0.25
  unit: V
  conditions: IOUT=100mA
  evidence:
    page: 6
    box: [158.2, 491.8, 543.7, 508.3]
    text: Dropout Voltage | Vdif2 | - | 250 | - | mV
  status: extracted
  alternatives:
  - typ: 0.08
    unit: V
    conditions: IOUT=30mA
    evidence:
      page: 6
      box: [158.2, 475.7, 543.7, 491.8]
      text: Dropout Voltage | Vdif1 | - | 80 | - | mV
- key: design.output_capacitor_type
  value: ceramic
  evidence:
    page: 1
    box: [14.2, 214.7, 185.7, 224.3]
    text: Low ESR Ceramic Capacitor Compatible
  status: extracted
findings:
- rule: sheet.repaired
  subject: output.current
  verdict: warn
  message: The heads of the minimum and maximum columns are swapped, so the row was read as ≥ 200 mA.
  places:
  - page: 6
    box: [18.2, 440.1, 543.7, 458.8]
    text: Maximum Output Current | IOUTMAX | 200 | - | - | mA
- rule: sheet.repaired
  subject: electrical.supply
  verdict: warn
  message: The heads of the minimum and maximum columns are swapped, so the row was read as 1.8 to 6 V.
  places:
  - page: 6
    box: [18.2, 547.4, 543.7, 563.6]
    text: Input Voltage | VIN | 1.8 | - | 6.0 | V
- {rule: sheet.missing, subject: msl.level, verdict: warn, message: Neither a moisture level nor a floor life was found.}
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
- {rule: sheet.missing, subject: design.output_capacitor, verdict: warn, message: No value was found for “Capacitor at the output”.}
...
