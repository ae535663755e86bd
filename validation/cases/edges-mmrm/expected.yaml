# Written by expected.R.
format: 1
title: "The MMRM on tiny, collinear and badly scaled data"
source: "Base R 4.2.2, nlme's gls, lm and the formulas of Kenward and Roger (1997) (expected.R)"
evidence: software
expected:
  - {analysis: "compound_symmetry", by: "DATA=tiny", tolerance: "1e-5", table: "Tests3", row: "ARM",
     values: {num_df: "2", den_df: "0.56659928", f: "4.0230058", p_value: "0.46257252"}}
  - {analysis: "compound_symmetry", by: "DATA=twice", tolerance: "1e-5", table: "Diffs", row: "B vs A",
     values: {estimate: "0.27802752", se: "0.37799692", df: "161.20053"}}
  - {analysis: "compound_symmetry", by: "DATA=twice", tolerance: "1e-5", table: "ParameterEstimates", row: "U",
     values: {estimate: "."}}
  - {analysis: "compound_symmetry", by: "DATA=twice", tolerance: "1e-5", table: "ParameterEstimates", row: "V",
     values: {estimate: "."}}
  - {analysis: "compound_symmetry", by: "DATA=exact", tolerance: "1e-5", table: "primary",
     values: {reason: "the model fits the data exactly, so the standard error is zero"}}
  - {analysis: "compound_symmetry", by: "DATA=steady", tolerance: "1e-5", table: "Tests3", row: "ARM*T",
     values: {den_df: "12.000000", f: "1.7967543"}}
  - {analysis: "compound_symmetry", by: "DATA=locked", tolerance: "1e-5", table: "primary",
     values: {estimate: ".", reason: "with a compound-symmetry covariance, the visits are too closely correlated for the Kenward-Roger adjustment"}}
  - {analysis: "compound_symmetry", by: "DATA=ended", tolerance: "1e-5", table: "Tests3", row: "ARM",
     values: {num_df: "0", f: "."}}
  - {analysis: "compound_symmetry", by: "DATA=ended", tolerance: "1e-5", table: "Tests3", row: "ARM*T",
     values: {num_df: "3"}}
  - {analysis: "heterogeneous", by: "DATA=untestable", tolerance: "1e-5", table: "Tests3", row: "ARM*T",
     values: {num_df: "4", den_df: ".", f: "."}}
  - {analysis: "heterogeneous", by: "DATA=uneven", tolerance: "1e-5", table: "Diffs", row: "B vs A",
     values: {estimate: "-1.1400000", se: "1.0031129", df: "6.8565187"}}
  - {analysis: "satterthwaite", by: "DATA=six", tolerance: "1e-5", table: "Tests3", row: "ARM",
     values: {num_df: "2", den_df: "2.3432880", f: "0.35564255", p_value: "0.73301803"}}
  - {analysis: "satterthwaite", by: "DATA=apart", tolerance: "1e-5", table: "Notes", row: "covariance",
     values: {note: "The model has a compound-symmetry covariance, the first in the plan's list that could be fitted: with an unstructured covariance, the data say nothing of UN(3,1) and 1 more of its parameters."}}
