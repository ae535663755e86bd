format: 1
title: Rubin's rules, which a plan's random imputations cannot check exactly
source: PROC MIANALYZE on 500 imputations, as printed in the PHUSE CAMIS project's page on reference-based imputation
evidence: sas
given:
  pooled: Rubin(-2.384737, within=1.099816, between=0.144325, replicates=500)
calls:
  - {call: pooled.total, gives: "1.244430"}
  - {call: pooled.relative_increase, gives: "0.131489"}
  # SAS printed 0.116256. Its variances are printed rounded, which leaves the sixth decimal in doubt.
  - {call: pooled.missing_information, gives: "0.11626"}
  - {call: pooled.pivot.df, gives: "36951"}
  - {call: pooled.pivot.limits(0.025), gives: ["-4.57123", "-0.19825"]}
