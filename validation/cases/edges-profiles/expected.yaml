format: 1
title: An area wholly beyond the last sample, and a low trough between two samples
source: The simulated concentrations halve every two hours, from 0.8 at two hours in subject 1
evidence: identity
expected:
  # (0.05 − 0.0125) × 2 / ln 2
  - {analysis: late, table: Parameters, row: "1", values: {aucint: "0.10820213", aucint_extrapolated: "1.0000000"}}
  # 0.4 / √2
  - {analysis: trough, table: Parameters, row: "1", values: {ctrough: "0.28284271"}}
  # After a zero there is nothing to extrapolate.
  - {analysis: trough, table: Parameters, row: "3", values: {ctrough: "0.00000000"}}
