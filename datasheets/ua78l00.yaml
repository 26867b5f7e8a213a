partproof_record: 1
mpn: UA78L00
revision: '1'
source: {name: ua78l00.pdf, sha256: 8edf03d3f7b3aaa3bf194e4f06e09670a8039d6da3bfb82ab0576d718be81d83}
variants:
- {mpn: µA78L02ACD, package: SOIC-8}
- {mpn: µA78L02ACLP, package: TO-226}
- {mpn: µA78L05ACD, package: SOIC-8}
- {mpn: µA78L05ACDR, package: SOIC-8}
- {mpn: µA78L05ACPK, package: SOT-89}
- {mpn: µA78L05ACLP, package: TO-92}
- {mpn: µA78L05ACLPM, package: TO-92}
- {mpn: µA78L05ACLPR, package: TO-92}
- {mpn: µA78L05CD, package: SOIC-8}
- {mpn: µA78L05CDR, package: SOIC-8}
- {mpn: µA78L05CPK, package: SOT-89}
- {mpn: µA78L05CLP, package: TO-92}
- {mpn: µA78L05CLPR, package: TO-92}
- {mpn: µA78L06ACPK, package: SOT-89}
- {mpn: µA78L06ACLP, package: TO-92}
- {mpn: µA78L06ACLPR, package: TO-92}
- {mpn: µA78L08ACD, package: SOIC-8}
- {mpn: µA78L08ACDR, package: SOIC-8}
- {mpn: µA78L08ACPK, package: SOT-89}
- {mpn: µA78L08ACLP, package: TO-92}
- {mpn: µA78L08ACLPR, package: TO-92}
- {mpn: µA78L08CD, package: SOIC-8}
- {mpn: µA78L08CDR, package: SOIC-8}
- {mpn: µA78L09ACD, package: SOIC-8}
- {mpn: µA78L09ACDR, package: SOIC-8}
- {mpn: µA78L09ACPK, package: SOT-89}
- {mpn: µA78L09ACLP, package: TO-92}
- {mpn: µA78L09ACLPR, package: TO-92}
- {mpn: µA78L10ACD, package: SOIC-8}
- {mpn: µA78L10ACDR, package: SOIC-8}
- {mpn: µA78L10ACPK, package: SOT-89}
- {mpn: µA78L10ACLP, package: TO-92}
- {mpn: µA78L10ACLPR, package: TO-92}
- {mpn: µA78L12ACD, package: SOIC-8}
- {mpn: µA78L12ACDR, package: SOIC-8}
- {mpn: µA78L12ACPK, package: SOT-89}
- {mpn: µA78L12ACLP, package: TO-92}
- {mpn: µA78L12ACLPM, package: TO-92}
- {mpn: µA78L12ACLPR, package: TO-92}
- {mpn: µA78L15ACD, package: SOIC-8}
- {mpn: µA78L15ACDR, package: SOIC-8}
- {mpn: µA78L15ACPK, package: SOT-89}
- {mpn: µA78L15ACLP, package: TO-92}
- {mpn: µA78L15ACLPR, package: TO-92}
- {mpn: µA78L05AID, package: SOIC-8}
- {mpn: µA78L05AIDR, package: SOIC-8}
- {mpn: µA78L05AIPK, package: SOT-89}
- {mpn: µA78L05AILP, package: TO-92}
- {mpn: µA78L05AILPR, package: TO-92}
- {mpn: UA78L02ACDE4, package: SOIC-8}
- {mpn: UA78L02ACDG4, package: SOIC-8}
- {mpn: UA78L02ACLPE3, package: TO-92}
- {mpn: UA78L05ACDE4, package: SOIC-8}
- {mpn: UA78L05ACDG4, package: SOIC-8}
- {mpn: UA78L05ACDRE4, package: SOIC-8}
- {mpn: UA78L05ACDRG4, package: SOIC-8}
- {mpn: UA78L05ACLPE3, package: TO-92}
- {mpn: UA78L05ACLPME3, package: TO-92}
- {mpn: UA78L05ACLPRE3, package: TO-92}
- {mpn: UA78L05ACPKG3, package: SOT-89}
- {mpn: UA78L05AIDE4, package: SOIC-8}
- {mpn: UA78L05AIDG4, package: SOIC-8}
- {mpn: UA78L05AIDRE4, package: SOIC-8}
- {mpn: UA78L05AIDRG4, package: SOIC-8}
- {mpn: UA78L05AILPE3, package: TO-92}
- {mpn: UA78L05AILPRE3, package: TO-92}
- {mpn: UA78L05AIPKG3, package: SOT-89}
- {mpn: UA78L05AQD, package: SOIC-8}
- {mpn: UA78L05AQDR, package: SOIC-8}
- {mpn: UA78L05CDE4, package: SOIC-8}
- {mpn: UA78L05CDG4, package: SOIC-8}
- {mpn: UA78L05CDRE4, package: SOIC-8}
- {mpn: UA78L05CDRG4, package: SOIC-8}
- {mpn: UA78L05CLPE3, package: TO-92}
- {mpn: UA78L05CLPRE3, package: TO-92}
- {mpn: UA78L05CPKG3, package: SOT-89}
- {mpn: UA78L05QLP, package: TO-92}
- {mpn: UA78L05QLPR, package: TO-92}
- {mpn: UA78L06ACLPE3, package: TO-92}
- {mpn: UA78L06ACLPRE3, package: TO-92}
- {mpn: UA78L06ACPKG3, package: SOT-89}
- {mpn: UA78L08ACDE4, package: SOIC-8}
- {mpn: UA78L08ACDG4, package: SOIC-8}
- {mpn: UA78L08ACDRE4, package: SOIC-8}
- {mpn: UA78L08ACDRG4, package: SOIC-8}
- {mpn: UA78L08ACLPE3, package: TO-92}
- {mpn: UA78L08ACLPRE3, package: TO-92}
- {mpn: UA78L08ACPKG3, package: SOT-89}
- {mpn: UA78L08AILP, package: TO-92}
- {mpn: UA78L08AQDR, package: SOIC-8}
- {mpn: UA78L08CDRE4, package: SOIC-8}
- {mpn: UA78L08CDRG4, package: SOIC-8}
- {mpn: UA78L08CLP, package: TO-92}
- {mpn: UA78L08CPK, package: SOT-89}
- {mpn: UA78L09ACDE4, package: SOIC-8}
- {mpn: UA78L09ACDG4, package: SOIC-8}
- {mpn: UA78L09ACDRE4, package: SOIC-8}
- {mpn: UA78L09ACDRG4, package: SOIC-8}
- {mpn: UA78L09ACLPE3, package: TO-92}
- {mpn: UA78L09ACLPRE3, package: TO-92}
- {mpn: UA78L09ACPKG3, package: SOT-89}
- {mpn: UA78L10ACDE4, package: SOIC-8}
- {mpn: UA78L10ACDG4, package: SOIC-8}
- {mpn: UA78L10ACDRE4, package: SOIC-8}
- {mpn: UA78L10ACDRG4, package: SOIC-8}
- {mpn: UA78L10ACLPE3, package: TO-92}
- {mpn: UA78L10ACLPRE3, package: TO-92}
- {mpn: UA78L10ACPKG3, package: SOT-89}
- {mpn: UA78L12ACDE4, package: SOIC-8}
- {mpn: UA78L12ACDG4, package: SOIC-8}
- {mpn: UA78L12ACDRE4, package: SOIC-8}
- {mpn: UA78L12ACDRG4, package: SOIC-8}
- {mpn: UA78L12ACLPE3, package: TO-92}
- {mpn: UA78L12ACLPME3, package: TO-92}
- {mpn: UA78L12ACLPRE3, package: TO-92}
- {mpn: UA78L12ACPKG3, package: SOT-89}
- {mpn: UA78L12AQDR, package: SOIC-8}
- {mpn: UA78L12AQLPR, package: TO-92}
- {mpn: UA78L15ACDE4, package: SOIC-8}
- {mpn: UA78L15ACDG4, package: SOIC-8}
- {mpn: UA78L15ACDRE4, package: SOIC-8}
- {mpn: UA78L15ACDRG4, package: SOIC-8}
- {mpn: UA78L15ACLPE3, package: TO-92}
- {mpn: UA78L15ACLPRE3, package: TO-92}
- {mpn: UA78L15ACPKG3, package: SOT-89}
parameters:
- key: mpn
  value: µA78L00
  evidence:
    page: 1
    box: [474.2, 16.2, 568.5, 31.1]
    text: µA78L00 SERIES
  status: extracted
- key: category
  value: regulator
  evidence:
    page: 1
    box: [375.3, 30.2, 568.4, 45.1]
    text: POSITIVE-VOLTAGE REGULATORS
  status: extracted
- key: package.name
  value: SOIC-8
  applies_to: [µA78L02ACD, µA78L05ACD, µA78L05ACDR, µA78L05CD, µA78L05CDR, µA78L08ACD, µA78L08ACDR, µA78L08CD, µA78L08CDR, µA78L09ACD, µA78L09ACDR, µA78L10ACD, µA78L10ACDR, µA78L12ACD, µA78L12ACDR, µA78L15ACD, µA78L15ACDR, µA78L05AID, µA78L05AIDR]
  evidence:
    page: 2
    box: [233.9, 150.4, 311.6, 163.8]
    text: SOIC (D)
  status: extracted
  alternatives:
  - value: TO-226
    applies_to: [µA78L02ACLP]
    evidence:
      page: 2
      box: [233.9, 163.8, 311.6, 177.3]
      text: TO-226/TO-92 (LP)
  - value: SOT-89
    applies_to: [µA78L05ACPK, µA78L05CPK, µA78L06ACPK, µA78L08ACPK, µA78L09ACPK, µA78L10ACPK, µA78L12ACPK, µA78L15ACPK, µA78L05AIPK]
    evidence:
      page: 2
      box: [233.9, 204.2, 311.6, 217.6]
      text: SOT-89 (PK)
  - value: TO-92
    applies_to: [µA78L05ACLP, µA78L05ACLPM, µA78L05ACLPR, µA78L05CLP, µA78L05CLPR, µA78L06ACLP, µA78L06ACLPR, µA78L08ACLP, µA78L08ACLPR, µA78L09ACLP, µA78L09ACLPR, µA78L10ACLP, µA78L10ACLPR, µA78L12ACLP, µA78L12ACLPM, µA78L12ACLPR, µA78L15ACLP, µA78L15ACLPR, µA78L05AILP, µA78L05AILPR]
    evidence:
      page: 2
      box: [233.9, 217.6, 311.6, 258]
      text: TO-92 (LP) TO-226AA (LP)
  - value: SOIC-8
    applies_to: [UA78L02ACDE4, UA78L02ACDG4, UA78L05ACDE4, UA78L05ACDG4, UA78L05ACDRE4, UA78L05ACDRG4, UA78L05AIDE4, UA78L05AIDG4, UA78L05AIDRE4, UA78L05AIDRG4, UA78L05AQD, UA78L05AQDR, UA78L05CDE4, UA78L05CDG4, UA78L05CDRE4, UA78L05CDRG4, UA78L08ACDE4, UA78L08ACDG4, UA78L08ACDRE4, UA78L08ACDRG4, UA78L08AQDR, UA78L08CDRE4, UA78L08CDRG4, UA78L09ACDE4, UA78L09ACDG4, UA78L09ACDRE4, UA78L09ACDRG4, UA78L10ACDE4, UA78L10ACDG4, UA78L10ACDRE4, UA78L10ACDRG4, UA78L12ACDE4, UA78L12ACDG4, UA78L12ACDRE4, UA78L12ACDRG4, UA78L12AQDR, UA78L15ACDE4, UA78L15ACDG4, UA78L15ACDRE4, UA78L15ACDRG4]
    evidence:
      page: 11
      box: [242.4, 170.8, 299.1, 194.3]
      text: SOIC
  - value: TO-92
    applies_to: [UA78L02ACLPE3, UA78L05ACLPE3, UA78L05ACLPME3, UA78L05ACLPRE3, UA78L05AILPE3, UA78L05AILPRE3, UA78L05CLPE3, UA78L05CLPRE3, UA78L05QLP, UA78L05QLPR, UA78L06ACLPE3, UA78L06ACLPRE3, UA78L08ACLPE3, UA78L08ACLPRE3, UA78L08AILP, UA78L08CLP, UA78L09ACLPE3, UA78L09ACLPRE3, UA78L10ACLPE3, UA78L10ACLPRE3, UA78L12ACLPE3, UA78L12ACLPME3, UA78L12ACLPRE3, UA78L12AQLPR, UA78L15ACLPE3, UA78L15ACLPRE3]
    evidence:
      page: 11
      box: [242.4, 241.3, 299.1, 264.8]
      text: TO-92
  - value: SOT-89
    applies_to: [UA78L05ACPKG3, UA78L05AIPKG3, UA78L05CPKG3, UA78L06ACPKG3, UA78L08ACPKG3, UA78L08CPK, UA78L09ACPKG3, UA78L10ACPKG3, UA78L12ACPKG3, UA78L15ACPKG3]
    evidence:
      page: 12
      box: [242.4, 125.4, 299.1, 148.9]
      text: SOT-89
- key: package.pins
  value: '8'
  applies_to: [µA78L02ACD, µA78L05ACD, µA78L05ACDR, µA78L05CD, µA78L05CDR, µA78L08ACD, µA78L08ACDR, µA78L08CD, µA78L08CDR, µA78L09ACD, µA78L09ACDR, µA78L10ACD, µA78L10ACDR, µA78L12ACD, µA78L12ACDR, µA78L15ACD, µA78L15ACDR, µA78L05AID, µA78L05AIDR]
  evidence:
    page: 2
    box: [233.9, 150.4, 311.6, 163.8]
    text: SOIC (D)
  status: extracted
  alternatives:
  - value: '3'
    applies_to: [µA78L02ACLP]
    evidence:
      page: 2
      box: [233.9, 163.8, 311.6, 177.3]
      text: TO-226/TO-92 (LP)
  - value: '3'
    applies_to: [µA78L05ACPK, µA78L05CPK, µA78L06ACPK, µA78L08ACPK, µA78L09ACPK, µA78L10ACPK, µA78L12ACPK, µA78L15ACPK, µA78L05AIPK]
    evidence:
      page: 2
      box: [233.9, 204.2, 311.6, 217.6]
      text: SOT-89 (PK)
  - value: '3'
    applies_to: [µA78L05ACLP, µA78L05ACLPM, µA78L05ACLPR, µA78L05CLP, µA78L05CLPR, µA78L06ACLP, µA78L06ACLPR, µA78L08ACLP, µA78L08ACLPR, µA78L09ACLP, µA78L09ACLPR, µA78L10ACLP, µA78L10ACLPR, µA78L12ACLP, µA78L12ACLPM, µA78L12ACLPR, µA78L15ACLP, µA78L15ACLPR, µA78L05AILP, µA78L05AILPR]
    evidence:
      page: 2
      box: [233.9, 217.6, 311.6, 258]
      text: TO-92 (LP) TO-226AA (LP)
  - value: '8'
    applies_to: [UA78L02ACDE4, UA78L02ACDG4, UA78L05ACDE4, UA78L05ACDG4, UA78L05ACDRE4, UA78L05ACDRG4, UA78L05AIDE4, UA78L05AIDG4, UA78L05AIDRE4, UA78L05AIDRG4, UA78L05AQD, UA78L05AQDR, UA78L05CDE4, UA78L05CDG4, UA78L05CDRE4, UA78L05CDRG4, UA78L08ACDE4, UA78L08ACDG4, UA78L08ACDRE4, UA78L08ACDRG4, UA78L08AQDR, UA78L08CDRE4, UA78L08CDRG4, UA78L09ACDE4, UA78L09ACDG4, UA78L09ACDRE4, UA78L09ACDRG4, UA78L10ACDE4, UA78L10ACDG4, UA78L10ACDRE4, UA78L10ACDRG4, UA78L12ACDE4, UA78L12ACDG4, UA78L12ACDRE4, UA78L12ACDRG4, UA78L12AQDR, UA78L15ACDE4, UA78L15ACDG4, UA78L15ACDRE4, UA78L15ACDRG4]
    evidence:
      page: 11
      box: [242.4, 170.8, 299.1, 194.3]
      text: SOIC
  - value: '3'
    applies_to: [UA78L02ACLPE3, UA78L05ACLPE3, UA78L05ACLPME3, UA78L05ACLPRE3, UA78L05AILPE3, UA78L05AILPRE3, UA78L05CLPE3, UA78L05CLPRE3, UA78L05QLP, UA78L05QLPR, UA78L06ACLPE3, UA78L06ACLPRE3, UA78L08ACLPE3, UA78L08ACLPRE3, UA78L08AILP, UA78L08CLP, UA78L09ACLPE3, UA78L09ACLPRE3, UA78L10ACLPE3, UA78L10ACLPRE3, UA78L12ACLPE3, UA78L12ACLPME3, UA78L12ACLPRE3, UA78L12AQLPR, UA78L15ACLPE3, UA78L15ACLPRE3]
    evidence:
      page: 11
      box: [242.4, 241.3, 299.1, 264.8]
      text: TO-92
  - value: '3'
    applies_to: [UA78L05ACPKG3, UA78L05AIPKG3, UA78L05CPKG3, UA78L06ACPKG3, UA78L08ACPKG3, UA78L08CPK, UA78L09ACPKG3, UA78L10ACPKG3, UA78L12ACPKG3, UA78L15ACPKG3]
    evidence:
      page: 12
      box: [242.4, 125.4, 299.1, 148.9]
      text: SOT-89
- key: pin_name.1
  value: OUTPUT
  applies_to: [SOIC-8]
  evidence:
    page: 1
    box: [382, 110.9, 433.5, 120.6]
    text: 1 OUTPUT
  status: extracted
- key: pin_name.2
  value: COMMON
  applies_to: [SOIC-8]
  evidence:
    page: 1
    box: [377, 123.1, 433.5, 132.8]
    text: 2 COMMON
  status: extracted
- key: pin_name.3
  value: COMMON
  applies_to: [SOIC-8]
  evidence:
    page: 1
    box: [377, 135.3, 433.5, 145]
    text: 3 COMMON
  status: extracted
- key: pin_name.4
  value: NC
  applies_to: [SOIC-8]
  evidence:
    page: 1
    box: [406, 147.5, 433.5, 157.1]
    text: 4 NC
  status: extracted
- key: pin_name.5
  value: NC
  applies_to: [SOIC-8]
  evidence:
    page: 1
    box: [461.3, 147.5, 489.6, 157.1]
    text: 5 NC
  status: extracted
- key: pin_name.6
  value: COMMON
  applies_to: [SOIC-8]
  evidence:
    page: 1
    box: [461.3, 135.3, 518.6, 145]
    text: 6 COMMON
  status: extracted
- key: pin_name.7
  value: COMMON
  applies_to: [SOIC-8]
  evidence:
    page: 1
    box: [461.3, 123.1, 518.6, 132.8]
    text: 7 COMMON
  status: extracted
- key: pin_name.8
  value: INPUT
  applies_to: [SOIC-8]
  evidence:
    page: 1
    box: [461.3, 110.9, 503.6, 120.6]
    text: 8 INPUT
  status: extracted
- key: pin_type.1
  value: power_out
  applies_to: [SOIC-8]
  evidence:
    page: 1
    box: [382, 110.9, 433.5, 120.6]
    text: 1 OUTPUT
  status: extracted
- key: pin_type.2
  value: ground
  applies_to: [SOIC-8]
  evidence:
    page: 1
    box: [377, 123.1, 433.5, 132.8]
    text: 2 COMMON
  status: extracted
- key: pin_type.3
  value: ground
  applies_to: [SOIC-8]
  evidence:
    page: 1
    box: [377, 135.3, 433.5, 145]
    text: 3 COMMON
  status: extracted
- key: pin_type.4
  value: unconnected
  applies_to: [SOIC-8]
  evidence:
    page: 1
    box: [406, 147.5, 433.5, 157.1]
    text: 4 NC
  status: extracted
- key: pin_type.5
  value: unconnected
  applies_to: [SOIC-8]
  evidence:
    page: 1
    box: [461.3, 147.5, 489.6, 157.1]
    text: 5 NC
  status: extracted
- key: pin_type.6
  value: ground
  applies_to: [SOIC-8]
  evidence:
    page: 1
    box: [461.3, 135.3, 518.6, 145]
    text: 6 COMMON
  status: extracted
- key: pin_type.7
  value: ground
  applies_to: [SOIC-8]
  evidence:
    page: 1
    box: [461.3, 123.1, 518.6, 132.8]
    text: 7 COMMON
  status: extracted
- key: pin_type.8
  value: power
  applies_to: [SOIC-8]
  evidence:
    page: 1
    box: [461.3, 110.9, 503.6, 120.6]
    text: 8 INPUT
  status: extracted
- key: rating.supply
  max: 30
  unit: V
  conditions: uA78L02AC, uA78L05C−uA78L09C, uA78L10AC
  applies_to: [µA78L02ACD, TO-226, µA78L05ACD, µA78L05ACDR, µA78L05ACPK, µA78L05ACLP, µA78L05ACLPM, µA78L05ACLPR, µA78L05CD, µA78L05CDR, µA78L05CPK, µA78L05CLP, µA78L05CLPR, µA78L06ACPK, µA78L06ACLP, µA78L06ACLPR, µA78L08ACD, µA78L08ACDR, µA78L08ACPK, µA78L08ACLP, µA78L08ACLPR, µA78L08CD, µA78L08CDR, µA78L09ACD, µA78L09ACDR, µA78L09ACPK, µA78L09ACLP, µA78L09ACLPR, µA78L10ACD, µA78L10ACDR, µA78L10ACPK, µA78L10ACLP, µA78L10ACLPR, µA78L05AID, µA78L05AIDR, µA78L05AIPK, µA78L05AILP, µA78L05AILPR, UA78L02ACDE4, UA78L02ACDG4, UA78L02ACLPE3, UA78L05ACDE4, UA78L05ACDG4, UA78L05ACDRE4, UA78L05ACDRG4, UA78L05ACLPE3, UA78L05ACLPME3, UA78L05ACLPRE3, UA78L05ACPKG3, UA78L05AIDE4, UA78L05AIDG4, UA78L05AIDRE4, UA78L05AIDRG4, UA78L05AILPE3, UA78L05AILPRE3, UA78L05AIPKG3, UA78L05AQD, UA78L05AQDR, UA78L05CDE4, UA78L05CDG4, UA78L05CDRE4, UA78L05CDRG4, UA78L05CLPE3, UA78L05CLPRE3, UA78L05CPKG3, UA78L05QLP, UA78L05QLPR, UA78L06ACLPE3, UA78L06ACLPRE3, UA78L06ACPKG3, UA78L08ACDE4, UA78L08ACDG4, UA78L08ACDRE4, UA78L08ACDRG4, UA78L08ACLPE3, UA78L08ACLPRE3, UA78L08ACPKG3, UA78L08AILP, UA78L08AQDR, UA78L08CDRE4, UA78L08CDRG4, UA78L08CLP, UA78L08CPK, UA78L09ACDE4, UA78L09ACDG4, UA78L09ACDRE4, UA78L09ACDRG4, UA78L09ACLPE3, UA78L09ACLPRE3, UA78L09ACPKG3, UA78L10ACDE4, UA78L10ACDG4, UA78L10ACDRE4, UA78L10ACDRG4, UA78L10ACLPE3, UA78L10ACLPRE3, UA78L10ACPKG3]
  evidence:
    page: 4
    box: [68.9, 97.2, 546.5, 109.6]
    text: 'Input voltage, VI: µA78L02AC, µA78L05C−µA78L09C, µA78L10AC | 30 V'
  status: extracted
  alternatives:
  - max: 35
    unit: V
    conditions: uA78L12C, uA78L12AC, uA78L15C, uA78L15AC
    applies_to: [µA78L12ACD, µA78L12ACDR, µA78L12ACPK, µA78L12ACLP, µA78L12ACLPM, µA78L12ACLPR, µA78L15ACD, µA78L15ACDR, µA78L15ACPK, µA78L15ACLP, µA78L15ACLPR, UA78L12ACDE4, UA78L12ACDG4, UA78L12ACDRE4, UA78L12ACDRG4, UA78L12ACLPE3, UA78L12ACLPME3, UA78L12ACLPRE3, UA78L12ACPKG3, UA78L15ACDE4, UA78L15ACDG4, UA78L15ACDRE4, UA78L15ACDRG4, UA78L15ACLPE3, UA78L15ACLPRE3, UA78L15ACPKG3]
    evidence:
      page: 4
      box: [146.7, 109.2, 546.5, 119.9]
      text: µA78L12C, µA78L12AC, µA78L15C, µA78L15AC | 35 V
- key: rating.operating_temp
  min: 0
  max: 125
  unit: °C
  applies_to: [µA78L02ACD, TO-226, µA78L05ACD, µA78L05ACDR, µA78L05ACPK, µA78L05ACLP, µA78L05ACLPM, µA78L05ACLPR, µA78L05CD, µA78L05CDR, µA78L05CPK, µA78L05CLP, µA78L05CLPR, µA78L06ACPK, µA78L06ACLP, µA78L06ACLPR, µA78L08ACD, µA78L08ACDR, µA78L08ACPK, µA78L08ACLP, µA78L08ACLPR, µA78L08CD, µA78L08CDR, µA78L09ACD, µA78L09ACDR, µA78L09ACPK, µA78L09ACLP, µA78L09ACLPR, µA78L10ACD, µA78L10ACDR, µA78L10ACPK, µA78L10ACLP, µA78L10ACLPR, µA78L12ACD, µA78L12ACDR, µA78L12ACPK, µA78L12ACLP, µA78L12ACLPM, µA78L12ACLPR, µA78L15ACD, µA78L15ACDR, µA78L15ACPK, µA78L15ACLP, µA78L15ACLPR, UA78L02ACDE4, UA78L02ACDG4, UA78L02ACLPE3, UA78L05ACDE4, UA78L05ACDG4, UA78L05ACDRE4, UA78L05ACDRG4, UA78L05ACLPE3, UA78L05ACLPME3, UA78L05ACLPRE3, UA78L05ACPKG3, UA78L05CDE4, UA78L05CDG4, UA78L05CDRE4, UA78L05CDRG4, UA78L05CLPE3, UA78L05CLPRE3, UA78L05CPKG3, UA78L06ACLPE3, UA78L06ACLPRE3, UA78L06ACPKG3, UA78L08ACDE4, UA78L08ACDG4, UA78L08ACDRE4, UA78L08ACDRG4, UA78L08ACLPE3, UA78L08ACLPRE3, UA78L08ACPKG3, UA78L08CDRE4, UA78L08CDRG4, UA78L09ACDE4, UA78L09ACDG4, UA78L09ACDRE4, UA78L09ACDRG4, UA78L09ACLPE3, UA78L09ACLPRE3, UA78L09ACPKG3, UA78L10ACDE4, UA78L10ACDG4, UA78L10ACDRE4, UA78L10ACDRG4, UA78L10ACLPE3, UA78L10ACLPRE3, UA78L10ACPKG3, UA78L12ACDE4, UA78L12ACDG4, UA78L12ACDRE4, UA78L12ACDRG4, UA78L12ACLPE3, UA78L12ACLPME3, UA78L12ACLPRE3, UA78L12ACPKG3, UA78L15ACDE4, UA78L15ACDG4, UA78L15ACDRE4, UA78L15ACDRG4, UA78L15ACLPE3, UA78L15ACLPRE3, UA78L15ACPKG3]
  evidence:
    page: 2
    box: [65.9, 150.4, 126.2, 676.8]
    text: 0°C to 125°C
  status: extracted
  alternatives:
  - min: -40
    max: 125
    unit: °C
    applies_to: [µA78L05AID, µA78L05AIDR, µA78L05AIPK, µA78L05AILP, µA78L05AILPR, UA78L05AIDE4, UA78L05AIDG4, UA78L05AIDRE4, UA78L05AIDRG4, UA78L05AILPE3, UA78L05AILPRE3, UA78L05AIPKG3]
    evidence:
      page: 3
      box: [83.7, 217.6, 149.9, 284.9]
      text: −40°C to 125°C
  - min: 0
    max: 125
    unit: °C
    conditions: TJ; uA78LxxC and uA78LxxAC series
    applies_to: [UA78L08CLP, UA78L08CPK]
    evidence:
      page: 4
      box: [313.7, 469.2, 506.8, 482.7]
      text: TJ | Operating virtual junction temperature range | µA78LxxC and µA78LxxAC series | 0 | 125 | °C
- key: rating.storage_temp
  min: -65
  max: 150
  unit: °C
  evidence:
    page: 4
    box: [68.9, 133.1, 546.5, 145.5]
    text: Storage temperature range, Tstg | −65°C to 150°C
  status: extracted
- key: electrical.supply
  min: 4.75
  max: 20
  unit: V
  conditions: uA78L02AC
  applies_to: [µA78L02ACD, TO-226, UA78L02ACDE4, UA78L02ACDG4, UA78L02ACLPE3]
  evidence:
    page: 4
    box: [313.7, 348.1, 506.8, 361.5]
    text: VI | Input voltage | µA78L02AC | 4.75 | 20 | V
  status: extracted
  alternatives:
  - min: 7
    max: 20
    unit: V
    conditions: uA78L05C, uA78L05AC
    applies_to: [µA78L05ACD, µA78L05ACDR, µA78L05ACPK, µA78L05ACLP, µA78L05ACLPM, µA78L05ACLPR, µA78L05CD, µA78L05CDR, µA78L05CPK, µA78L05CLP, µA78L05CLPR, UA78L05ACDE4, UA78L05ACDG4, UA78L05ACDRE4, UA78L05ACDRG4, UA78L05ACLPE3, UA78L05ACLPME3, UA78L05ACLPRE3, UA78L05ACPKG3, UA78L05CDE4, UA78L05CDG4, UA78L05CDRE4, UA78L05CDRG4, UA78L05CLPE3, UA78L05CLPRE3, UA78L05CPKG3]
    evidence:
      page: 4
      box: [313.7, 361.5, 506.8, 375]
      text: VI | Input voltage | µA78L05C, µA78L05AC | 7 | 20 | V
  - min: 8.5
    max: 20
    unit: V
    conditions: uA78L06C, uA78L06AC
    applies_to: [µA78L06ACPK, µA78L06ACLP, µA78L06ACLPR, UA78L06ACLPE3, UA78L06ACLPRE3, UA78L06ACPKG3]
    evidence:
      page: 4
      box: [313.7, 375, 506.8, 388.5]
      text: VI | Input voltage | µA78L06C, µA78L06AC | 8.5 | 20 | V
  - min: 10.5
    max: 23
    unit: V
    conditions: uA78L08C, uA78L08AC
    applies_to: [µA78L08ACD, µA78L08ACDR, µA78L08ACPK, µA78L08ACLP, µA78L08ACLPR, µA78L08CD, µA78L08CDR, UA78L08ACDE4, UA78L08ACDG4, UA78L08ACDRE4, UA78L08ACDRG4, UA78L08ACLPE3, UA78L08ACLPRE3, UA78L08ACPKG3, UA78L08CDRE4, UA78L08CDRG4, UA78L08CLP, UA78L08CPK]
    evidence:
      page: 4
      box: [313.7, 388.5, 506.8, 401.9]
      text: VI | Input voltage | µA78L08C, µA78L08AC | 10.5 | 23 | V
  - min: 11.5
    max: 24
    unit: V
    conditions: uA78L09C, uA78L09AC
    applies_to: [µA78L09ACD, µA78L09ACDR, µA78L09ACPK, µA78L09ACLP, µA78L09ACLPR, UA78L09ACDE4, UA78L09ACDG4, UA78L09ACDRE4, UA78L09ACDRG4, UA78L09ACLPE3, UA78L09ACLPRE3, UA78L09ACPKG3]
    evidence:
      page: 4
      box: [313.7, 401.9, 506.8, 415.3]
      text: VI | Input voltage | µA78L09C, µA78L09AC | 11.5 | 24 | V
  - min: 12.5
    max: 25
    unit: V
    conditions: uA78L10AC
    applies_to: [µA78L10ACD, µA78L10ACDR, µA78L10ACPK, µA78L10ACLP, µA78L10ACLPR, UA78L10ACDE4, UA78L10ACDG4, UA78L10ACDRE4, UA78L10ACDRG4, UA78L10ACLPE3, UA78L10ACLPRE3, UA78L10ACPKG3]
    evidence:
      page: 4
      box: [313.7, 415.3, 506.8, 428.8]
      text: VI | Input voltage | µA78L10AC | 12.5 | 25 | V
  - min: 14.5
    max: 27
    unit: V
    conditions: uA78L12C, uA78L12AC
    applies_to: [µA78L12ACD, µA78L12ACDR, µA78L12ACPK, µA78L12ACLP, µA78L12ACLPM, µA78L12ACLPR, UA78L12ACDE4, UA78L12ACDG4, UA78L12ACDRE4, UA78L12ACDRG4, UA78L12ACLPE3, UA78L12ACLPME3, UA78L12ACLPRE3, UA78L12ACPKG3]
    evidence:
      page: 4
      box: [313.7, 428.8, 506.8, 442.3]
      text: VI | Input voltage | µA78L12C, µA78L12AC | 14.5 | 27 | V
  - min: 17.5
    max: 30
    unit: V
    conditions: uA78L15C, uA78L15AC
    applies_to: [µA78L15ACD, µA78L15ACDR, µA78L15ACPK, µA78L15ACLP, µA78L15ACLPR, UA78L15ACDE4, UA78L15ACDG4, UA78L15ACDRE4, UA78L15ACDRG4, UA78L15ACLPE3, UA78L15ACLPRE3, UA78L15ACPKG3]
    evidence:
      page: 4
      box: [313.7, 442.3, 506.8, 455.7]
      text: VI | Input voltage | µA78L15C, µA78L15AC | 17.5 | 30 | V
- key: electrical.stated_supply
  min: 4.75
  max: 20
  unit: V
  evidence:
    page: 5
    box: [197.8, 174.8, 385.3, 188.3]
    text: VI = 4.75 V to 20 V 25°C 20 100 mV
  status: extracted
  alternatives:
  - min: 5
    max: 20
    unit: V
    evidence:
      page: 5
      box: [197.8, 188.3, 385.3, 201.7]
      text: VI = 5 V to 20 V 25°C 16 75 mV
  - min: 7
    max: 20
    unit: V
    evidence:
      page: 5
      box: [143.9, 466.4, 295.7, 479.8]
      text: VI = 7 V to 20 V 25°C 32 200 32
  - min: 8
    max: 20
    unit: V
    evidence:
      page: 5
      box: [143.9, 479.8, 295.7, 493.2]
      text: VI = 8 V to 20 V 25°C 26 150 26
  - min: 8.5
    max: 20
    unit: V
    evidence:
      page: 6
      box: [120.2, 174.8, 274.9, 188.3]
      text: VI = 8.5 V to 20 V 25°C 35 200 35
  - min: 9
    max: 20
    unit: V
    evidence:
      page: 6
      box: [120.2, 188.3, 274.9, 201.7]
      text: VI = 9 V to 20 V 25°C 29 150 29
  - min: 10.5
    max: 23
    unit: V
    evidence:
      page: 6
      box: [117.2, 466.4, 274.9, 479.8]
      text: VI = 10.5 V to 23 V 25°C 42 200 42
  - min: 11
    max: 23
    unit: V
    evidence:
      page: 6
      box: [117.2, 479.8, 274.9, 493.2]
      text: VI = 11 V to 23 V 25°C 36 150 36
  - min: 12
    max: 24
    unit: V
    evidence:
      page: 7
      box: [143.9, 174.8, 295.7, 188.3]
      text: VI = 12 V to 24 V 25°C 45 225 45
- key: output.voltage
  min: 2.5
  typ: 2.6
  max: 2.7
  unit: V
  conditions: UA78L02AC; VI = 4.75 V to 20 V, IO = 1 mA to 40 mA
  applies_to: [µA78L02ACD, TO-226, UA78L02ACDE4, UA78L02ACDG4, UA78L02ACLPE3]
  evidence:
    page: 5
    box: [452.2, 130.6, 527.6, 144.1]
    text: Output voltage | 2.5 | 2.6 | 2.7 | V
  status: extracted
  alternatives:
  - typ: 5
    unit: V
    applies_to: [µA78L05ACD, µA78L05ACDR, µA78L05ACPK, µA78L05ACLP, µA78L05ACLPM, µA78L05ACLPR, µA78L05AID, µA78L05AIDR, µA78L05AIPK, µA78L05AILP, µA78L05AILPR]
    evidence:
      page: 2
      box: [126.2, 177.3, 174, 325.2]
      text: 5 V
  - min: 4.6
    typ: 5
    max: 5.4
    unit: V
    conditions: UA78L05C; VI = 7 V to 20 V, IO = 1 mA to 40 mA
    applies_to: [µA78L05CD, µA78L05CDR, µA78L05CPK, µA78L05CLP, µA78L05CLPR, UA78L05CDE4, UA78L05CDG4, UA78L05CDRE4, UA78L05CDRG4, UA78L05CLPE3, UA78L05CLPRE3, UA78L05CPKG3]
    evidence:
      page: 5
      box: [363.3, 422.1, 437.9, 435.6]
      text: Output voltage | 4.6 | 5 | 5.4 | V
  - min: 5.95
    typ: 6.2
    max: 6.45
    unit: V
    conditions: UA78L06AC; VI = 8.5 V to 20 V, IO = 1 mA to 40 mA
    applies_to: [µA78L06ACPK, µA78L06ACLP, µA78L06ACLPR]
    evidence:
      page: 6
      box: [431.5, 130.6, 506.9, 144.1]
      text: Output voltage | 5.95 | 6.2 | 6.45 | V
  - min: 7.7
    typ: 8
    max: 8.3
    unit: V
    conditions: UA78L08AC; VI = 10.5 V to 23 V, IO = 1 mA to 40 mA
    applies_to: [µA78L08ACD, µA78L08ACDR, µA78L08ACPK, µA78L08ACLP, µA78L08ACLPR, UA78L08ACDE4, UA78L08ACDG4, UA78L08ACDRE4, UA78L08ACDRG4, UA78L08ACLPE3, UA78L08ACLPRE3, UA78L08ACPKG3]
    evidence:
      page: 6
      box: [432.3, 422.1, 506.9, 435.6]
      text: Output voltage | 7.7 | 8 | 8.3 | V
  - min: 7.36
    typ: 8
    max: 8.64
    unit: V
    conditions: UA78L08C; VI = 10.5 V to 23 V, IO = 1 mA to 40 mA
    applies_to: [µA78L08CD, µA78L08CDR, UA78L08CDRE4, UA78L08CDRG4, UA78L08CLP, UA78L08CPK]
    evidence:
      page: 6
      box: [341.7, 422.1, 417.1, 435.6]
      text: Output voltage | 7.36 | 8 | 8.64 | V
  - min: 8.6
    typ: 9
    max: 9.4
    unit: V
    conditions: UA78L09AC; VI = 12 V to 24 V, IO = 1 mA to 40 mA
    applies_to: [µA78L09ACD, µA78L09ACDR, µA78L09ACPK, µA78L09ACLP, µA78L09ACLPR, UA78L09ACDE4, UA78L09ACDG4, UA78L09ACDRE4, UA78L09ACDRG4, UA78L09ACLPE3, UA78L09ACLPRE3, UA78L09ACPKG3]
    evidence:
      page: 7
      box: [452.2, 130.6, 527.6, 144.1]
      text: Output voltage | 8.6 | 9 | 9.4 | V
  - min: 9.6
    typ: 10
    max: 10.4
    unit: V
    conditions: UA78L10AC; VI = 13 V to 25 V, IO = 1 mA to 40 mA
    applies_to: [µA78L10ACD, µA78L10ACDR, µA78L10ACPK, µA78L10ACLP, µA78L10ACLPR, UA78L10ACDE4, UA78L10ACDG4, UA78L10ACDRE4, UA78L10ACDRG4, UA78L10ACLPE3, UA78L10ACLPRE3, UA78L10ACPKG3]
    evidence:
      page: 7
      box: [453, 422.1, 527.6, 435.6]
      text: Output voltage | 9.6 | 10 | 10.4 | V
  - min: 11.5
    typ: 12
    max: 12.5
    unit: V
    conditions: UA78L12AC; VI = 14 V to 27 V, IO = 1 mA to 40 mA
    applies_to: [µA78L12ACD, µA78L12ACDR, µA78L12ACPK, µA78L12ACLP, µA78L12ACLPM, µA78L12ACLPR, UA78L12ACDE4, UA78L12ACDG4, UA78L12ACDRE4, UA78L12ACDRG4, UA78L12ACLPE3, UA78L12ACLPME3, UA78L12ACLPRE3, UA78L12ACPKG3]
    evidence:
      page: 8
      box: [432.1, 130.6, 506.9, 144.1]
      text: Output voltage | 11.5 | 12 | 12.5 | V
  - min: 14.4
    typ: 15
    max: 15.6
    unit: V
    conditions: UA78L15AC; VI = 17.5 V to 30 V, IO = 1 mA to 40 mA
    applies_to: [µA78L15ACD, µA78L15ACDR, µA78L15ACPK, µA78L15ACLP, µA78L15ACLPR, UA78L15ACDE4, UA78L15ACDG4, UA78L15ACDRE4, UA78L15ACDRG4, UA78L15ACLPE3, UA78L15ACLPRE3, UA78L15ACPKG3]
    evidence:
      page: 8
      box: [427, 422.1, 506.9, 435.6]
      text: Output voltage | 14.4 | 15 | 15.6 | V
  - typ: 5
    unit: V
    applies_to: [UA78L05ACDE4, UA78L05ACDG4, UA78L05ACDRE4, UA78L05ACDRG4, UA78L05ACLPE3, UA78L05ACLPME3, UA78L05ACLPRE3, UA78L05ACPKG3, UA78L05AIDE4, UA78L05AIDG4, UA78L05AIDRE4, UA78L05AIDRG4, UA78L05AILPE3, UA78L05AILPRE3, UA78L05AIPKG3, UA78L05AQD, UA78L05AQDR, UA78L05QLP, UA78L05QLPR]
    method: derived
    evidence:
      page: 11
      box: [84.7, 288.3, 198.4, 311.8]
      text: UA78L05ACDE4
  - typ: 6
    unit: V
    applies_to: [UA78L06ACLPE3, UA78L06ACLPRE3, UA78L06ACPKG3]
    method: derived
    evidence:
      page: 13
      box: [84.9, 320.4, 198.4, 343.9]
      text: UA78L06ACLPE3
  - typ: 8
    unit: V
    applies_to: [UA78L08AILP, UA78L08AQDR]
    method: derived
    evidence:
      page: 13
      box: [84.9, 441.4, 198.4, 464.9]
      text: UA78L08ACDE4
  - typ: 12
    unit: V
    applies_to: [UA78L12AQDR, UA78L12AQLPR]
    method: derived
    evidence:
      page: 16
      box: [84.9, 125.4, 198.4, 148.9]
      text: UA78L12ACDE4
- key: output.current
  max: 100
  unit: mA
  evidence:
    page: 1
    box: [94.5, 91.2, 275, 101.9]
    text: Current Up To 100 mA
  status: extracted
- key: output.dropout
  typ: 1.7
  unit: V
  conditions: UA78L02AC
  applies_to: [µA78L02ACD, TO-226, UA78L02ACDE4, UA78L02ACDG4, UA78L02ACLPE3]
  evidence:
    page: 5
    box: [65.8, 255.7, 567.8, 269.3]
    text: Dropout voltage | 1.7 | V
  status: extracted
  alternatives:
  - typ: 1.7
    unit: V
    applies_to: [µA78L05ACD, µA78L05ACDR, µA78L05ACPK, µA78L05ACLP, µA78L05ACLPM, µA78L05ACLPR, µA78L05AID, µA78L05AIDR, µA78L05AIPK, µA78L05AILP, µA78L05AILPR, UA78L05ACDE4, UA78L05ACDG4, UA78L05ACDRE4, UA78L05ACDRG4, UA78L05ACLPE3, UA78L05ACLPME3, UA78L05ACLPRE3, UA78L05ACPKG3, UA78L05AIDE4, UA78L05AIDG4, UA78L05AIDRE4, UA78L05AIDRG4, UA78L05AILPE3, UA78L05AILPRE3, UA78L05AIPKG3, UA78L05AQD, UA78L05AQDR, UA78L05QLP, UA78L05QLPR, UA78L08AILP, UA78L08AQDR, UA78L12AQDR, UA78L12AQLPR]
    evidence:
      page: 5
      box: [65.8, 557.8, 567.8, 571.4]
      text: Dropout voltage | 1.7 | V
  - typ: 1.7
    unit: V
    conditions: UA78L05C
    applies_to: [µA78L05CD, µA78L05CDR, µA78L05CPK, µA78L05CLP, µA78L05CLPR, UA78L05CDE4, UA78L05CDG4, UA78L05CDRE4, UA78L05CDRG4, UA78L05CLPE3, UA78L05CLPRE3, UA78L05CPKG3]
    evidence:
      page: 5
      box: [65.8, 557.8, 567.8, 571.4]
      text: Dropout voltage | 1.7 | V
  - typ: 1.7
    unit: V
    conditions: UA78L06AC
    applies_to: [µA78L06ACPK, µA78L06ACLP, µA78L06ACLPR, UA78L06ACLPE3, UA78L06ACLPRE3, UA78L06ACPKG3]
    evidence:
      page: 6
      box: [45, 266.3, 547, 279.8]
      text: Dropout voltage | 1.7 | V
  - typ: 1.7
    unit: V
    conditions: UA78L08AC
    applies_to: [µA78L08ACD, µA78L08ACDR, µA78L08ACPK, µA78L08ACLP, µA78L08ACLPR, UA78L08ACDE4, UA78L08ACDG4, UA78L08ACDRE4, UA78L08ACDRG4, UA78L08ACLPE3, UA78L08ACLPRE3, UA78L08ACPKG3]
    evidence:
      page: 6
      box: [45, 557.8, 547, 571.4]
      text: Dropout voltage | 1.7 | V
  - typ: 1.7
    unit: V
    conditions: UA78L08C
    applies_to: [µA78L08CD, µA78L08CDR, UA78L08CDRE4, UA78L08CDRG4, UA78L08CLP, UA78L08CPK]
    evidence:
      page: 6
      box: [45, 557.8, 547, 571.4]
      text: Dropout voltage | 1.7 | V
  - typ: 1.7
    unit: V
    conditions: UA78L09AC
    applies_to: [µA78L09ACD, µA78L09ACDR, µA78L09ACPK, µA78L09ACLP, µA78L09ACLPR, UA78L09ACDE4, UA78L09ACDG4, UA78L09ACDRE4, UA78L09ACDRG4, UA78L09ACLPE3, UA78L09ACLPRE3, UA78L09ACPKG3]
    evidence:
      page: 7
      box: [65.8, 266.3, 567.8, 279.8]
      text: Dropout voltage | 1.7 | V
  - typ: 1.7
    unit: V
    conditions: UA78L10AC
    applies_to: [µA78L10ACD, µA78L10ACDR, µA78L10ACPK, µA78L10ACLP, µA78L10ACLPR, UA78L10ACDE4, UA78L10ACDG4, UA78L10ACDRE4, UA78L10ACDRG4, UA78L10ACLPE3, UA78L10ACLPRE3, UA78L10ACPKG3]
    evidence:
      page: 7
      box: [65.8, 547.2, 567.8, 560.8]
      text: Dropout voltage | 1.7 | V
  - typ: 1.7
    unit: V
    conditions: UA78L12AC
    applies_to: [µA78L12ACD, µA78L12ACDR, µA78L12ACPK, µA78L12ACLP, µA78L12ACLPM, µA78L12ACLPR, UA78L12ACDE4, UA78L12ACDG4, UA78L12ACDRE4, UA78L12ACDRG4, UA78L12ACLPE3, UA78L12ACLPME3, UA78L12ACLPRE3, UA78L12ACPKG3]
    evidence:
      page: 8
      box: [45, 266.3, 547, 279.8]
      text: Dropout voltage | 1.7 | V
  - typ: 1.7
    unit: V
    conditions: UA78L15AC
    applies_to: [µA78L15ACD, µA78L15ACDR, µA78L15ACPK, µA78L15ACLP, µA78L15ACLPR, UA78L15ACDE4, UA78L15ACDG4, UA78L15ACDRE4, UA78L15ACDRG4, UA78L15ACLPE3, UA78L15ACLPRE3, UA78L15ACPKG3]
    evidence:
      page: 8
      box: [45, 583.7, 547, 607.9]
      text: Dropout voltage | 1.7 | V
- key: msl.level
  value: '1'
  applies_to: [µA78L02ACD, µA78L05ACD, µA78L05ACDR, µA78L05CD, µA78L05CDR, µA78L08ACD, µA78L08ACDR, µA78L08CD, µA78L08CDR, µA78L09ACD, µA78L09ACDR, µA78L10ACD, µA78L10ACDR, µA78L12ACD, µA78L12ACDR, µA78L15ACD, µA78L15ACDR, µA78L05AID, µA78L05AIDR, UA78L02ACDE4, UA78L02ACDG4, UA78L05ACDE4, UA78L05ACDG4, UA78L05ACDRE4, UA78L05ACDRG4, UA78L05AIDE4, UA78L05AIDG4, UA78L05AIDRE4, UA78L05AIDRG4, UA78L05CDE4, UA78L05CDG4, UA78L05CDRE4, UA78L05CDRG4, UA78L08ACDE4, UA78L08ACDG4, UA78L08ACDRE4, UA78L08ACDRG4, UA78L08CDRE4, UA78L08CDRG4, UA78L09ACDE4, UA78L09ACDG4, UA78L09ACDRE4, UA78L09ACDRG4, UA78L10ACDE4, UA78L10ACDG4, UA78L10ACDRE4, UA78L10ACDRG4, UA78L12ACDE4, UA78L12ACDG4, UA78L12ACDRE4, UA78L12ACDRG4, UA78L15ACDE4, UA78L15ACDG4, UA78L15ACDRE4, UA78L15ACDRG4]
  evidence:
    page: 11
    box: [568.3, 147.3, 666.1, 170.8]
    text: Level-1-260C-UNLIM
  status: extracted
  alternatives:
  - value: '2'
    applies_to: [TO-226, TO-92, UA78L05AQD, UA78L05AQDR, UA78L08AQDR, UA78L08CPK, UA78L12AQDR]
    evidence:
      page: 12
      box: [568.3, 125.4, 666.1, 148.9]
      text: Sb/Br) CU SN Level-2-260C-1 YEAR
  - value: '2'
    applies_to: [µA78L05ACPK, µA78L05CPK, µA78L06ACPK, µA78L08ACPK, µA78L09ACPK, µA78L10ACPK, µA78L12ACPK, µA78L15ACPK, µA78L05AIPK, UA78L05ACPKG3, UA78L05AIPKG3, UA78L05CPKG3, UA78L06ACPKG3, UA78L08ACPKG3, UA78L09ACPKG3, UA78L10ACPKG3, UA78L12ACPKG3, UA78L15ACPKG3]
    evidence:
      page: 11
      box: [568.3, 506.8, 666.1, 528.9]
      text: Level-2-260C-1 YEAR
  - value: '1'
    applies_to: [TO-226, TO-92, UA78L05AQD, UA78L05AQDR, UA78L08AQDR, UA78L08CPK, UA78L12AQDR]
    evidence:
      page: 12
      box: [568.3, 148.9, 666.1, 172.4]
      text: CU NIPDAU Level-1-260C-UNLIM
- key: reflow.peak
  max: 260
  unit: °C
  applies_to: [µA78L02ACD, µA78L05ACD, µA78L05ACDR, µA78L05CD, µA78L05CDR, µA78L08ACD, µA78L08ACDR, µA78L08CD, µA78L08CDR, µA78L09ACD, µA78L09ACDR, µA78L10ACD, µA78L10ACDR, µA78L12ACD, µA78L12ACDR, µA78L15ACD, µA78L15ACDR, µA78L05AID, µA78L05AIDR, UA78L02ACDE4, UA78L02ACDG4, UA78L05ACDE4, UA78L05ACDG4, UA78L05ACDRE4, UA78L05ACDRG4, UA78L05AIDE4, UA78L05AIDG4, UA78L05AIDRE4, UA78L05AIDRG4, UA78L05CDE4, UA78L05CDG4, UA78L05CDRE4, UA78L05CDRG4, UA78L08ACDE4, UA78L08ACDG4, UA78L08ACDRE4, UA78L08ACDRG4, UA78L08CDRE4, UA78L08CDRG4, UA78L09ACDE4, UA78L09ACDG4, UA78L09ACDRE4, UA78L09ACDRG4, UA78L10ACDE4, UA78L10ACDG4, UA78L10ACDRE4, UA78L10ACDRG4, UA78L12ACDE4, UA78L12ACDG4, UA78L12ACDRE4, UA78L12ACDRG4, UA78L15ACDE4, UA78L15ACDG4, UA78L15ACDRE4, UA78L15ACDRG4]
  evidence:
    page: 11
    box: [568.3, 147.3, 666.1, 170.8]
    text: Level-1-260C-UNLIM
  status: extracted
  alternatives:
  - max: 260
    unit: °C
    applies_to: [TO-226, TO-92, UA78L05AQD, UA78L05AQDR, UA78L08AQDR, UA78L08CPK, UA78L12AQDR]
    evidence:
      page: 12
      box: [568.3, 125.4, 666.1, 148.9]
      text: Sb/Br) CU SN Level-2-260C-1 YEAR Contact
  - max: 260
    unit: °C
    applies_to: [µA78L05ACPK, µA78L05CPK, µA78L06ACPK, µA78L08ACPK, µA78L09ACPK, µA78L10ACPK, µA78L12ACPK, µA78L15ACPK, µA78L05AIPK, UA78L05ACPKG3, UA78L05AIPKG3, UA78L05CPKG3, UA78L06ACPKG3, UA78L08ACPKG3, UA78L09ACPKG3, UA78L10ACPKG3, UA78L12ACPKG3, UA78L15ACPKG3]
    evidence:
      page: 11
      box: [568.3, 506.8, 666.1, 528.9]
      text: Level-2-260C-1 YEAR
findings:
- rule: sheet.conflict
  subject: msl.level
  verdict: warn
  message: Moisture sensitivity level is given as 2 (page 12) and as 1 (page 12).
  places:
  - page: 12
    box: [568.3, 125.4, 666.1, 148.9]
    text: Sb/Br) CU SN Level-2-260C-1 YEAR
  - page: 12
    box: [568.3, 148.9, 666.1, 172.4]
    text: CU NIPDAU Level-1-260C-UNLIM
- {rule: sheet.missing, subject: design.output_capacitor, verdict: warn, message: No value was found for “Capacitor at the output”.}
...
