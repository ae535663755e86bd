# Written by expected.R.
format: 1
title: "Crossovers with missed periods, absent sequences and variances at zero"
source: "Base R 4.2.2, lm, and REML from its formula (expected.R)"
evidence: software
expected:
  - {analysis: "fixed", by: "STUDY=early", table: "primary",
     values: {n: "8", ci_lower: "0.83369503", ci_upper: "1.3093355"}}
  - {analysis: "fixed", by: "STUDY=early", table: "ModelANOVA", row: "Period",
     values: {f: "1.1055752"}}
  - {analysis: "fixed", by: "STUDY=early", table: "Design",
     values: {evaluable: "7"}}
  - {analysis: "fixed", by: "STUDY=early", table: "Sequences", row: "TRTR",
     values: {missing: "2"}}
  - {analysis: "fixed", by: "STUDY=early", table: "Statistics", row: "T",
     values: {n: "14", mean: "198.35714", median: "201.00000"}}
  - {analysis: "fixed", by: "STUDY=early", table: "Variability", row: "R",
     values: {df: "6", sd: "0.32183672"}}
  - {analysis: "fixed", by: "STUDY=late", table: "primary",
     values: {n: "8", ci_lower: "0.67421204", ci_upper: "1.2962238"}}
  - {analysis: "fixed", by: "STUDY=late", table: "ModelANOVA", row: "Period",
     values: {f: "1.6295685"}}
  - {analysis: "fixed", by: "STUDY=late", table: "Design",
     values: {evaluable: "8"}}
  - {analysis: "fixed", by: "STUDY=late", table: "Sequences", row: "TRTR",
     values: {missing: "1"}}
  - {analysis: "fixed", by: "STUDY=late", table: "Statistics", row: "T",
     values: {n: "16", mean: "239.56250", median: "195.00000"}}
  - {analysis: "fixed", by: "STUDY=late", table: "Variability", row: "R",
     values: {df: "4", sd: "0.44555439"}}
  - {analysis: "fixed", by: "STUDY=single", table: "primary",
     values: {estimate: ".", reason: "treatment cannot be separated from period…"}}
  - {analysis: "fixed", by: "STUDY=single", table: "ModelANOVA", row: "Sequence",
     values: {df: "0", f: "."}}
  - {analysis: "fixed", by: "STUDY=single", table: "Scaled",
     values: {type_one_error: "."}}
  - {analysis: "fixed", by: "STUDY=incomplete", table: "primary",
     values: {n: "8", ci_lower: ".", reason: "the FDA's contrasts within subjects need…"}}
  - {analysis: "fixed", by: "STUDY=lacking", table: "ModelANOVA", row: "Sequence",
     values: {f: ".", reason: "a dosing group lacks one of the sequences"}}
  - {analysis: "mixed", tolerance: "1e-5", table: "Diffs",
     values: {estimate: "0.041515842", se: "0.052319556", df: "12.581215"}}
