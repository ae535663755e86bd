# Written by expected.R.
format: 1
title: "The rules of the FDA and Health Canada, and mixed models, on simulated data"
source: "Base R 4.2.2, lm, lmerTest and nlme (expected.R)"
evidence: software
expected:
  - {analysis: "rules", by: "RULE=canada; STUDY=AUC-capped", table: "primary",
     values: {estimate: "1.0999997", ci_lower: "0.85777813", ci_upper: "1.4106203", decision: "shown"}}
  - {analysis: "rules", by: "RULE=canada; STUDY=AUC-capped", table: "Acceptance",
     values: {lower_bound: "0.66666667", upper_bound: "1.5000000", interval_within: "yes", estimate_within: "yes", bound_within: ".", sd_ratio_within: "."}}
  - {analysis: "rules", by: "RULE=canada; STUDY=AUC-rounded", table: "primary",
     values: {estimate: "0.90173989", ci_lower: "0.79959994", ci_upper: "1.0169271", decision: "shown"}}
  - {analysis: "rules", by: "RULE=canada; STUDY=AUC-rounded", table: "Acceptance",
     values: {lower_bound: "0.80000000", upper_bound: "1.2500000", interval_within: "yes", estimate_within: "yes", bound_within: ".", sd_ratio_within: "."}}
  - {analysis: "rules", by: "RULE=canada; STUDY=AUC-wide", table: "primary",
     values: {estimate: "0.89999991", ci_lower: "0.76248397", ci_upper: "1.0623172", decision: "shown"}}
  - {analysis: "rules", by: "RULE=canada; STUDY=AUC-wide", table: "Acceptance",
     values: {lower_bound: "0.73786085", upper_bound: "1.3552691", interval_within: "yes", estimate_within: "yes", bound_within: ".", sd_ratio_within: "."}}
  - {analysis: "rules", by: "RULE=canada; STUDY=CMAX-in", table: "primary",
     values: {estimate: "0.79959996", ci_lower: "0.67742470", ci_upper: "0.94380985", decision: "shown"}}
  - {analysis: "rules", by: "RULE=canada; STUDY=CMAX-in", table: "Acceptance",
     values: {lower_bound: "0.80000000", upper_bound: "1.2500000", interval_within: ".", estimate_within: "yes", bound_within: ".", sd_ratio_within: "."}}
  - {analysis: "rules", by: "RULE=canada; STUDY=CMAX-out", table: "primary",
     values: {estimate: "0.79939987", ci_lower: "0.67725513", ci_upper: "0.94357373", decision: "not_shown"}}
  - {analysis: "rules", by: "RULE=canada; STUDY=CMAX-out", table: "Acceptance",
     values: {lower_bound: "0.80000000", upper_bound: "1.2500000", interval_within: ".", estimate_within: "no", bound_within: ".", sd_ratio_within: "."}}
  - {analysis: "rules", by: "RULE=nti; STUDY=bound", table: "primary",
     values: {estimate: "0.91092206", ci_lower: "0.87393328", ci_upper: "0.94947638", decision: "not_shown"}}
  - {analysis: "rules", by: "RULE=nti; STUDY=bound", table: "Acceptance",
     values: {lower_bound: "0.80000000", upper_bound: "1.2500000", interval_within: "yes", estimate_within: "yes", bound_within: "no", sd_ratio_within: "yes"}}
  - {analysis: "rules", by: "RULE=nti; STUDY=bound", table: "Scaled",
     values: {sd_reference: "0.10000012", upper_bound: "0.012687454", n: "15", df: "13", sd_ratio: "0.98740802", sd_ratio_upper: "1.5778826"}}
  - {analysis: "rules", by: "RULE=nti; STUDY=met", table: "primary",
     values: {estimate: "0.99189282", ci_lower: "0.95161615", ci_upper: "1.0338742", decision: "shown"}}
  - {analysis: "rules", by: "RULE=nti; STUDY=met", table: "Acceptance",
     values: {lower_bound: "0.80000000", upper_bound: "1.2500000", interval_within: "yes", estimate_within: "yes", bound_within: "yes", sd_ratio_within: "yes"}}
  - {analysis: "rules", by: "RULE=nti; STUDY=met", table: "Scaled",
     values: {sd_reference: "0.10000012", upper_bound: "-0.0048455309", n: "15", df: "13", sd_ratio: "0.98740822", sd_ratio_upper: "1.5778829"}}
  - {analysis: "rules", by: "RULE=nti; STUDY=spread", table: "primary",
     values: {estimate: "1.0125723", ci_lower: "0.95621378", ci_upper: "1.0722526", decision: "not_shown"}}
  - {analysis: "rules", by: "RULE=nti; STUDY=spread", table: "Acceptance",
     values: {lower_bound: "0.80000000", upper_bound: "1.2500000", interval_within: "yes", estimate_within: "yes", bound_within: "yes", sd_ratio_within: "no"}}
  - {analysis: "rules", by: "RULE=nti; STUDY=spread", table: "Scaled",
     values: {sd_reference: "0.10000012", upper_bound: "-0.0064375098", n: "15", df: "13", sd_ratio: "1.9748157", sd_ratio_upper: "3.1557646"}}
  - {analysis: "rules", by: "RULE=nti; STUDY=unscaled", table: "primary",
     values: {estimate: "1.2593191", ci_lower: "1.0669008", ci_upper: "1.4864406", decision: "not_shown"}}
  - {analysis: "rules", by: "RULE=nti; STUDY=unscaled", table: "Acceptance",
     values: {lower_bound: "0.80000000", upper_bound: "1.2500000", interval_within: "no", estimate_within: "no", bound_within: "yes", sd_ratio_within: "yes"}}
  - {analysis: "rules", by: "RULE=nti; STUDY=unscaled", table: "Scaled",
     values: {sd_reference: "0.40000003", upper_bound: "-0.021230332", n: "15", df: "13", sd_ratio: "0.98740957", sd_ratio_upper: "1.5778851"}}
  - {analysis: "rules", by: "RULE=rsabe; STUDY=above-switch", table: "primary",
     values: {estimate: "1.1100000", ci_lower: "0.96875462", ci_upper: "1.2718391", decision: "shown"}}
  - {analysis: "rules", by: "RULE=rsabe; STUDY=above-switch", table: "Acceptance",
     values: {lower_bound: "0.76912176", upper_bound: "1.3001842", interval_within: ".", estimate_within: "yes", bound_within: "yes", sd_ratio_within: "."}}
  - {analysis: "rules", by: "RULE=rsabe; STUDY=above-switch", table: "Scaled",
     values: {sd_reference: "0.29409990", upper_bound: "-0.0040428689", n: "15", df: "13", sd_ratio: "0.98740964", sd_ratio_upper: "1.5778852"}}
  - {analysis: "rules", by: "RULE=rsabe; STUDY=below-switch", table: "primary",
     values: {estimate: "1.1500571", ci_lower: "1.0181430", ci_upper: "1.2990625", decision: "not_shown"}}
  - {analysis: "rules", by: "RULE=rsabe; STUDY=below-switch", table: "Acceptance",
     values: {lower_bound: "0.80000000", upper_bound: "1.2500000", interval_within: "no", estimate_within: "yes", bound_within: ".", sd_ratio_within: "."}}
  - {analysis: "rules", by: "RULE=rsabe; STUDY=below-switch", table: "Scaled",
     values: {sd_reference: "0.29390002", upper_bound: "-0.0040055985", n: "15", df: "13", sd_ratio: "0.98740906", sd_ratio_upper: "1.5778842"}}
  - {analysis: "rules", by: "RULE=rsabe; STUDY=bound", table: "primary",
     values: {estimate: "0.81000016", ci_lower: "0.69528156", ci_upper: "0.94364687", decision: "not_shown"}}
  - {analysis: "rules", by: "RULE=rsabe; STUDY=bound", table: "Acceptance",
     values: {lower_bound: "0.74486695", upper_bound: "1.3425216", interval_within: ".", estimate_within: "yes", bound_within: "no", sd_ratio_within: "."}}
  - {analysis: "rules", by: "RULE=rsabe; STUDY=bound", table: "Scaled",
     values: {sd_reference: "0.33000021", upper_bound: "0.051728245", n: "15", df: "13", sd_ratio: "0.98740757", sd_ratio_upper: "1.5778819"}}
  - {analysis: "rules", by: "RULE=rsabe; STUDY=estimate", table: "primary",
     values: {estimate: "1.2500998", ci_lower: "0.84179670", ci_upper: "1.8564453", decision: "not_shown"}}
  - {analysis: "rules", by: "RULE=rsabe; STUDY=estimate", table: "Acceptance",
     values: {lower_bound: "0.48965232", upper_bound: "2.0422654", interval_within: ".", estimate_within: "no", bound_within: "yes", sd_ratio_within: "."}}
  - {analysis: "rules", by: "RULE=rsabe; STUDY=estimate", table: "Scaled",
     values: {sd_reference: "0.80000037", upper_bound: "-0.080218613", n: "20", df: "17", sd_ratio: ".", sd_ratio_upper: "."}}
  - {analysis: "rules", by: "RULE=rsabe; STUDY=partial", table: "primary",
     values: {estimate: "1.2499007", ci_lower: "0.84166293", ci_upper: "1.8561491", decision: "shown"}}
  - {analysis: "rules", by: "RULE=rsabe; STUDY=partial", table: "Acceptance",
     values: {lower_bound: "0.48965232", upper_bound: "2.0422654", interval_within: ".", estimate_within: "yes", bound_within: "yes", sd_ratio_within: "."}}
  - {analysis: "rules", by: "RULE=rsabe; STUDY=partial", table: "Scaled",
     values: {sd_reference: "0.80000037", upper_bound: "-0.080402296", n: "20", df: "17", sd_ratio: ".", sd_ratio_upper: "."}}
  - {analysis: "rules", by: "RULE=rsabe; STUDY=steady", table: "primary",
     values: {estimate: "1.1639559", ci_lower: "1.1166925", ci_upper: "1.2132197", decision: "shown"}}
  - {analysis: "rules", by: "RULE=rsabe; STUDY=steady", table: "Acceptance",
     values: {lower_bound: "0.80000000", upper_bound: "1.2500000", interval_within: "yes", estimate_within: "yes", bound_within: ".", sd_ratio_within: "."}}
  - {analysis: "rules", by: "RULE=rsabe; STUDY=steady", table: "Scaled",
     values: {sd_reference: "0.10000012", upper_bound: "0.026977176", n: "15", df: "13", sd_ratio: "0.98740815", sd_ratio_upper: "1.5778828"}}
  - {analysis: "rules", by: "RULE=rsabe; STUDY=unbalanced", table: "primary",
     values: {decision: "not_estimable"}}
  - {analysis: "method-b", by: "STUDY=sparse", table: "primary",
     values: {ci_lower: "0.79615", estimate: "0.91062", ci_upper: "1.0415"}}
  - {analysis: "method-b", by: "STUDY=sparse", table: "CovParms", row: "Between",
     values: {estimate: "0.22667"}}
  - {analysis: "method-b", by: "STUDY=sparse", table: "CovParms", row: "Within",
     values: {estimate: "0.033757"}}
  - {analysis: "method-b", by: "STUDY=sparse", table: "Tests3", row: "Sequence",
     values: {df: "1", denominator_df: "11", f: "0.43438"}}
  - {analysis: "method-b", by: "STUDY=sparse", table: "Tests3", row: "Period",
     values: {df: "2", denominator_df: "16", f: "1.1418"}}
  - {analysis: "method-b", by: "STUDY=sparse", table: "Tests3", row: "Treatment",
     values: {df: "1", denominator_df: "16", f: "1.4808"}}
  - {analysis: "method-b", by: "STUDY=sparse", table: "LSMeans", row: "R",
     values: {estimate: "122.95"}}
  - {analysis: "method-b", by: "STUDY=sparse", table: "LSMeans", row: "T",
     values: {estimate: "111.96"}}
  - {analysis: "method-b", by: "STUDY=risk", table: "Scaled", source: "The R package PowerTOST 1.5-7, from a million studies",
     values: {type_one_error: {printed: "0.065566", mc_se: 0.00082}}}
  - {analysis: "kenward-roger", table: "Diffs",
     values: {se: "0.077"}}
  - {analysis: "kenward-roger", table: "Acceptance",
     values: {lower_bound: "0.90000000", upper_bound: "1.1200000"}}
  - {analysis: "method-c", table: "primary",
     values: {ci_lower: "0.88586", ci_upper: "1.2253"}}
  - {analysis: "method-c", table: "CovParms", row: "Between: R",
     values: {estimate: "0.1095"}}
  - {analysis: "method-c", table: "CovParms", row: "Within: R",
     values: {estimate: "0.0470"}}
  - {analysis: "method-c", table: "CovParms", row: "Between: T",
     values: {estimate: "0.0684"}}
  - {analysis: "method-c", table: "CovParms", row: "Within: T",
     values: {estimate: "0.0247"}}
  - {analysis: "method-c", table: "CovParms", row: "Correlation",
     values: {estimate: "0.6951"}}
