format: 1
title: Labels that look alike stay apart where they mean different things
source: Counted from the invented rows
evidence: identity
in_full: Levels
expected:
  - {analysis: arms, table: Subjects, row: "Excluded: ARM not among those compared", values: {n: "7", "n: Drug C": "1", "n: Actives": "2"}}
  - {analysis: arms, table: Subjects, row: "Excluded: ARM missing", values: {n: "1", "n: (missing)": "1", "n: Placebo": "0"}}
  - {analysis: arms, table: Subjects, row: "Analysed", values: {n: "30", "n: Placebo": "10", "n: (missing)": "0"}}
  - {analysis: arms, table: Data, row: "Excluded: ARM missing", values: {rows: "1", "rows: (missing)": "1", subjects: "38"}}
  - {analysis: signs, table: Subjects, row: "Population", values: {"n: A": "5", "n: B": "3"}}
  - {analysis: signs, table: Subjects, row: "Analysed", values: {"n: A": "4", "n: B": "3"}}
  - {analysis: groups, by: "HALF=2", table: Subjects, row: "Analysed", values: {n: "6"}}
  - {analysis: signs, table: Levels, row: "ARM=A", values: {order: "1"}}
  - {analysis: signs, table: Levels, row: "ARM=B", values: {order: "2"}}
  - {analysis: groups, table: Levels, row: "ARM=A", values: {order: "1"}}
  - {analysis: groups, table: Levels, row: "ARM=B", values: {order: "2"}}
  - {analysis: digits, by: "DOSE=0.1234568; CODE=1234567890125", table: Subjects, row: "Analysed", values: {n: "6"}}
  - {analysis: digits, table: Levels, row: "ARM=A", values: {order: "1"}}
  - {analysis: digits, table: Levels, row: "ARM=B", values: {order: "2"}}
